package org.bibmodels.core.io;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;

/** Parses the unpacked documents of a reader, and turns each way of failing into a problem. */
final class Documents {
  /**
   * Where a document or an archive is.
   *
   * @param isMember whether it was found in a folder or an archive, and not named by the caller
   */
  record Place(String name, String base, boolean isMember) {
    BibmodelsException refusal(String code, String message) {
      return new BibmodelsException(Problem.error(code, message).in(name));
    }
  }

  private static final int START = 1 << 16;

  private final ReadSettings settings;
  private final Destination dataset;
  private final OwnNames ownNames = new OwnNames();
  private final OtherFormats otherFormats = new OtherFormats();
  private long count;
  private boolean hasReadRdf;

  Documents(ReadSettings settings, Destination dataset) {
    this.settings = settings;
    this.dataset = dataset;
  }

  /** How many have been read, without the empty ones. */
  long count() {
    return count;
  }

  /** Refuses a folder or an archive that gave no document. One within another is only skipped. */
  void requireMoreThan(long earlierCount, Place place) {
    if (count == earlierCount && place.isMember()) {
      skip(place, "empty-input", "it holds no RDF files", "it");
    } else if (count == earlierCount) {
      throw place.refusal("empty-input", "it holds no RDF files, or only empty ones");
    }
  }

  /** Whether a member of a folder or an archive is to be read. If not, that is noted. */
  boolean isWanted(String memberName, Place place) {
    // Beside RDF, records in another format are most likely what it was made from.
    boolean isWanted =
        InputFileNames.holdsRdf(memberName) || (!hasReadRdf && otherFormats.mayBeIn(memberName));
    if (!isWanted && !InputFileNames.isHousekeeping(memberName)) {
      skipForName(place);
    }
    return isWanted;
  }

  private void skipForName(Place place) {
    skip(
        place,
        "file-skipped",
        "its extension names no RDF syntax",
        "it, but it is read if it is named as an input");
  }

  void skip(Place place, String code, String fault, String what) {
    new Reading(place.name(), settings, dataset).skipped(code, fault, what);
  }

  void read(InputStream in, Place place) throws IOException {
    dataset.startDocument();
    Reading reading = new Reading(place.name(), settings, dataset);
    if (otherFormats.read(in, reading, place.isMember())) {
      count++;
      return;
    }
    if (place.isMember() && otherFormats.mayBeIn(place.name())) {
      skipForName(place);
      return;
    }
    Optional<String> labels =
        dataset.keepsRecordsApart() ? Optional.of(lastingLabels(in)) : Optional.empty();
    DocumentStart start = new DocumentStart(in, reading);
    if (start.isEmpty()) {
      // An empty graph is valid in Turtle and its relatives, though more often a failed export.
      String fault = "the file is empty: if it should not be, fetch or export it again";
      if (settings.isStrict || (!place.isMember() && start.namedTurtleFamily().isEmpty())) {
        throw place.refusal("empty-input", fault);
      }
      reading.note(Problem.warning("empty-input", fault));
      return;
    }
    count++;
    hasReadRdf = true;
    String base = requireNonNullElse(settings.base, place.base());
    RdfSyntax syntax = start.syntax();
    DocumentValues values = new DocumentValues(base, reading, ownNames, labels);
    values.startRecord();
    Reader decoded = new StrictDecoder(in, start.charset(), reading);
    Reader text = start.isDeclaredLatin1() ? new Latin1Text(decoded, reading) : decoded;
    RDFParser parser =
        switch (syntax) {
          case TURTLE, TRIG -> new LenientTurtleParser(text, reading, values, syntax);
          case NTRIPLES, NQUADS -> new LenientLineParser(reading, values, syntax);
          case RDFXML -> new LenientXmlParser(reading, values);
          case JSONLD -> new LenientJsonParser(reading, values);
        };
    parser.setValueFactory(values);
    parser.setRDFHandler(reading);
    parser.set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
    parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    parser.set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false);
    // Otherwise Rio supplies hundreds of prefixes that the file never declared.
    parser.set(BasicParserSettings.NAMESPACES, Set.of());
    try (reading) {
      parser.parse(new BufferedReader(text, 1 << 16), base);
    } catch (RuntimeException e) {
      for (Throwable cause : Throwables.getCausalChain(e)) {
        Throwables.throwIfInstanceOf(cause, BibmodelsException.class);
        Throwables.throwIfInstanceOf(cause, IOException.class);
        Throwables.throwIfInstanceOf(cause, OutOfMemoryError.class);
      }
      throw new BibmodelsException(
          reading
              .refusal("syntax-error", "not valid " + syntax.label() + ": " + Reading.causeOf(e))
              .problem(),
          e);
    } catch (StackOverflowError e) {
      throw reading.refusal(
          "limit-exceeded",
          "nodes are nested too deeply for Java's stack: give it more, as with -Xss64m");
    }
    reading.finish();
  }

  /** Records are written with their blank nodes' labels, so those must be the same in every run. */
  private String lastingLabels(InputStream in) throws IOException {
    in.mark(START);
    HashCode start = Hashing.farmHashFingerprint64().hashBytes(in.readNBytes(START));
    in.reset();
    return "d" + start + "-" + count;
  }
}
