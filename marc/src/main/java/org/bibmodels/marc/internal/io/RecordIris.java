package org.bibmodels.marc.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.escape.Escaper;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.BiConsumer;
import org.bibmodels.marc.internal.MarcRecord;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.RecordStatements;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Names the records of a run by their control numbers. Not thread-safe. */
public final class RecordIris {
  /** What the Library of Congress's converter uses too. */
  static final String DEFAULT_BASE = "http://example.org/";

  private static final Escaper SEGMENT = new PercentEscaper("-._~!$&'()*+,;=:@", false);

  private final SeenNames used = new SeenNames();
  private final Multiset<String> copies = HashMultiset.create();
  private @Nullable IRI last;

  /** Takes the statements of records. */
  public interface Statements {
    void add(Resource subject, IRI property, Value value);
  }

  /**
   * Writes a record as statements, unless it is the holdings of no record, and returns whether it
   * did.
   *
   * @param warnings takes a code and a message
   */
  @CanIgnoreReturnValue
  public boolean write(
      MarcRecord record, String base, Statements out, BiConsumer<String, String> warnings) {
    IRI id;
    if (record.isHoldings()) {
      String number = record.control("004").strip();
      IRI held = number.isEmpty() ? last : named(base + SEGMENT.escape(number));
      if (held == null) {
        warnings.accept(
            "record-skipped",
            "it is a holdings record that names no bibliographic record in a 004; skipped it");
        return false;
      }
      id = name(record, held + "#Item-", warnings);
      out.add(id, MarcTerms.HOLDINGS_OF, held);
    } else {
      id = name(record, base, warnings);
      last = id;
    }
    out.add(id, RDF.TYPE, record.isHoldings() ? MarcTerms.HOLDINGS : MarcTerms.RECORD);
    RecordStatements.write(record, (property, value) -> out.add(id, property, value));
    return true;
  }

  /** Holdings without a 004 belong to the record before them only within one file. */
  void startFile() {
    last = null;
  }

  private IRI name(MarcRecord record, String base, BiConsumer<String, String> warnings) {
    String number = SEGMENT.escape(record.control("001").strip());
    if (!number.isEmpty() && used.add(base + number)) {
      return named(base + number);
    }
    Hasher content = Hashing.murmur3_128().newHasher();
    RecordStatements.write(
        record,
        (property, value) -> content.putString(property.getLocalName() + value.getLabel(), UTF_8));
    String stem =
        base + (number.isEmpty() ? "" : number + "-") + content.hash().toString().substring(0, 16);
    String name = used.add(stem) ? stem : stem + "-" + (copies.add(stem, 1) + 2);
    warnings.accept(
        number.isEmpty() ? "no-control-number" : "repeated-control-number",
        (number.isEmpty() ? "it has no 001" : "an earlier record has the same 001")
            + ", so it is named by its content: "
            + name);
    return named(name);
  }

  private static IRI named(String name) {
    return SimpleValueFactory.getInstance().createIRI(name);
  }
}
