package org.bibmodels.marc.internal.tobibframe;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcRecord;
import org.bibmodels.marc.internal.RecordStatements;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.bibmodels.marc.internal.table.Level;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** One record on its way to BIBFRAME: its main resources, and which subfields have been used. */
final class Conversion {
  final MarcRecord record;
  final Crosswalk rows;
  final Output out;
  final Node work;
  final Node instance;

  /** The kind of material, as the rows for the 008 name it. */
  final String material;

  /** The 008, filled up if it is short. */
  final String coded;

  private final String id;
  private final List<Fact> facts;
  private final BitSet used = new BitSet();
  private final Map<String, Node> copies = new HashMap<>();
  private final TreeMap<Integer, Node> locations = new TreeMap<>();
  private final Map<Resource, String> barcodes = new HashMap<>();
  private @Nullable Node lastCopy;
  private @Nullable Node metadata;

  /** For a holdings record, the IRI is that of its bibliographic record. */
  Conversion(Resource recordId, RecordStatements.Read<Fact> read, Crosswalk rows, Output out) {
    this.id = recordId.stringValue();
    this.record = read.record();
    this.facts = read.sources();
    this.rows = rows;
    this.out = out;
    this.work = new Node(this, MarcRules.partOf(recordId, "#Work"), true);
    this.instance = new Node(this, MarcRules.partOf(recordId, "#Instance"), true);
    this.material = Vocabularies.materialOf(type(), level());
    this.coded = Strings.padEnd(fullest008(record), 40, '|');
  }

  /** Some exports put a nearly blank 008 before the real one. */
  private static String fullest008(MarcRecord record) {
    return record.fields().stream()
        .filter(each -> each.tag().equals("008") && each.isControl())
        .map(Field::data)
        .max(Comparator.comparingInt(CharMatcher.noneOf(" |")::countIn))
        .orElse("");
  }

  /** Leader/06. */
  char type() {
    return record.leader().charAt(6);
  }

  /** Leader/07. */
  char level() {
    return record.leader().charAt(7);
  }

  /** A resource of this record alone, whose IRI goes on with a suffix. */
  Node named(String suffix) {
    return new Node(
        this,
        MarcRules.partOf(
            instance.id.isIRI() ? SimpleValueFactory.getInstance().createIRI(id) : instance.id,
            suffix),
        true);
  }

  /** A further Instance of the Work: a web address, or another format. */
  Node secondary(String suffix) {
    Node other =
        named(suffix + "#Instance")
            .is(BF.INSTANCE)
            .is(BFLC.SECONDARY_INSTANCE)
            .put(BF.INSTANCE_OF, work.id);
    work.put(BF.HAS_INSTANCE, other.id);
    return other;
  }

  /** The administrative metadata that is of no one event. */
  Node metadata() {
    if (metadata == null) {
      metadata = work.child(BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA, "");
    }
    return metadata;
  }

  /** Makes a node a copy of the Instance, which later fields find by any of some keys. */
  Node addCopy(Node item, List<String> keys) {
    item.is(BF.ITEM).put(BF.ITEM_OF, instance.id);
    instance.put(BF.HAS_ITEM, item.id);
    keys.stream().filter(key -> !key.isEmpty()).forEach(key -> copies.putIfAbsent(key, item));
    lastCopy = item;
    return item;
  }

  /**
   * The copy that a field is about: that of its link, or of its institution, or else the one before
   * it. A local field is a copy of its own.
   */
  Node copyFor(Field field) {
    if (field.tag().startsWith("9") && !record.isHoldings()) {
      return addCopy(
          named("#Item" + field.tag() + "-" + SourceField.plain(field).identity), List.of());
    }
    Node copy = locationFor(field);
    if (!field.tag().equals("876") || !field.has('p')) {
      return copy;
    }
    // A location may hold several pieces, each with its barcode.
    String barcode = field.text('p');
    if (barcodes.computeIfAbsent(copy.id, id -> barcode).equals(barcode)) {
      return copy;
    }
    Node further =
        named("#Item876-" + SourceField.digest(barcode)).is(BF.ITEM).put(BF.ITEM_OF, instance.id);
    instance.put(BF.HAS_ITEM, further.id);
    return further;
  }

  /** Says which field the copy that was added last is made of. */
  void locate(Field location) {
    locations.put(location.subfields().get(0).number(), requireNonNull(lastCopy));
  }

  private Node locationFor(Field field) {
    boolean isHoldings = field.tag().startsWith("8");
    String institution = field.text('5');
    for (Subfield link : field.all(isHoldings ? "085" : "85")) {
      Node known = copies.get(link.text().strip());
      if (known != null) {
        field.all(isHoldings ? "08" : "8").stream()
            .filter(each -> copies.containsKey(each.text().strip()))
            .forEach(each -> cover(each, Outcome.MAPPED));
        return known;
      }
    }
    Map.Entry<Integer, Node> before = locations.floorEntry(field.subfields().get(0).number());
    if (before != null && isHoldings && institution.isEmpty()) {
      return before.getValue();
    }
    if (lastCopy != null
        && (record.isHoldings() || (institution.isEmpty() && (isHoldings || copies.size() < 2)))) {
      return lastCopy;
    }
    Node item = addCopy(named("#Item-" + SourceField.digest(institution)), List.of(institution));
    // The subfield stays free for the field's own node, which names the institution too.
    field
        .find('5')
        .filter(code -> code.number() >= 0)
        .ifPresent(
            code ->
                out.add(item.child(BF.HELD_BY, BF.AGENT, "").id, BF.CODE, literal(institution))
                    .from(facts.get(code.number())));
    return item;
  }

  Node at(Level level, Field field) {
    return switch (level) {
      case WORK -> work;
      case INSTANCE -> instance;
      case ITEM -> copyFor(field);
      case METADATA -> metadata();
    };
  }

  boolean isUsed(Subfield subfield) {
    return subfield.number() >= 0 && used.get(subfield.number());
  }

  void cite(Written written, Subfield subfield, Outcome outcome) {
    if (subfield.number() >= 0) {
      used.set(subfield.number());
      written.from(facts.get(subfield.number()), outcome);
    }
  }

  /** For a subfield that the output expresses without a statement of its own. */
  void cover(Subfield subfield, Outcome outcome) {
    if (subfield.number() >= 0) {
      used.set(subfield.number());
      out.cover(facts.get(subfield.number()), outcome);
    }
  }

  void suppress(Subfield subfield, String reason) {
    if (subfield.number() >= 0) {
      used.set(subfield.number());
      out.suppress(facts.get(subfield.number()), reason);
    }
  }

  void notUnderstood(String kind, String text) {
    warn("not-understood", "the " + kind + " \"" + text + "\" was left out");
  }

  void warn(String code, String message) {
    out.report(Problem.warning(code, message).about(instance.id));
  }
}
