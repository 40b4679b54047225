package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.marc.internal.ControlNumber;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The {@code $0} and {@code $1} of a heading, or of a part of one. */
final class Authorities {
  private static final String NAMES = "id.loc.gov/authorities/names/";

  private final List<Subfield> subfields;
  private final List<ControlNumber> numbers = new ArrayList<>(0);
  private final List<Optional<IRI>> addresses = new ArrayList<>(0);

  Authorities(List<Subfield> subfields) {
    this.subfields = subfields;
    for (Subfield each : subfields) {
      numbers.add(ControlNumber.of(each.text()));
      addresses.add(numbers.get(numbers.size() - 1).address());
    }
  }

  /**
   * Those that stand between a heading's first part and a further one, and so are of the first
   * alone.
   */
  static List<Subfield> before(Field field, List<Subfield> first, List<Subfield> further) {
    List<Subfield> found = field.all("01");
    found.removeIf(
        each ->
            first.isEmpty()
                || further.isEmpty()
                || each.number() < first.get(0).number()
                || each.number() > further.get(further.size() - 1).number());
    return found;
  }

  /** The others, which are of the whole heading. */
  static List<Subfield> after(Field field, List<Subfield> first, List<Subfield> further) {
    List<Subfield> found = field.all("01");
    if (!found.isEmpty()) {
      found.removeAll(before(field, first, further));
    }
    return found;
  }

  /** The IRI of the agent itself, which that of an authority record is not. */
  Optional<IRI> agent() {
    return subfields.isEmpty()
        ? Optional.empty()
        : addressIn('0')
            .filter(address -> address.stringValue().contains(NAMES))
            .map(
                address ->
                    SimpleValueFactory.getInstance()
                        .createIRI(address.stringValue().replace(NAMES, "id.loc.gov/rwo/agents/")))
            .or(() -> addressIn('1'))
            .or(this::published);
  }

  /** The IRI of a concept or a Hub. */
  Optional<IRI> concept() {
    return subfields.isEmpty()
        ? Optional.empty()
        : addressIn('0').or(this::published).or(() -> addressIn('1'));
  }

  private Optional<IRI> addressIn(char code) {
    return IntStream.range(0, subfields.size())
        .filter(i -> subfields.get(i).code() == code)
        .mapToObj(addresses::get)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<IRI> published() {
    return numbers.stream().flatMap(number -> number.published().stream()).findFirst();
  }

  void describe(Node node, Conversion conversion) {
    for (int i = 0; i < subfields.size(); i++) {
      Subfield each = subfields.get(i);
      ControlNumber number = numbers.get(i);
      Optional<IRI> address = addresses.get(i);
      if (address.filter(node.id::equals).isPresent()) {
        conversion.cover(each, Outcome.MAPPED);
      } else if (address.isPresent()) {
        node.put(
            each.code() == '0' ? MADSRDF.IS_IDENTIFIED_BY_AUTHORITY : OWL.SAMEAS,
            address.get(),
            each);
      } else if (!number.value().isEmpty()) {
        Node identifier =
            node.child(BF.IDENTIFIED_BY, BF.IDENTIFIER, number.toString())
                .put(RDF.VALUE, literal(number.value()), each);
        if (!number.agency().isEmpty()) {
          identifier.child(BF.SOURCE_PROP, BF.SOURCE, "").put(BF.CODE, literal(number.agency()));
        }
      }
    }
  }
}
