package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.rdabibframe.internal.Attribute;
import org.bibmodels.mapping.rdabibframe.internal.TypedNote;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * A text that BIBFRAME words otherwise than RDA: an identifier or a note that starts with its type,
 * and a person's name, which takes the dates.
 *
 * @param identity what tells its node from others, as several texts may say the same
 * @param details writes the rest on the node that holds the text
 */
record Rewording(Value text, List<Value> identity, Consumer<Resource> details) {
  static Optional<Rewording> of(
      Attribute row, Fact fact, Value value, Choices choices, Output out) {
    if (!(value instanceof Literal text)) {
      return Optional.empty();
    }
    Hop first = row.place.hops().get(0);
    if (BF.IDENTIFIER.equals(first.type()) && row.place.last().property().equals(RDF.VALUE)) {
      return ofIdentifier(StandardNumber.of(text.getLabel()).withoutUrn(), choices, out);
    }
    if (BF.NOTE.equals(first.type())
        && first.conditions().isEmpty()
        && choices.current()
        && Elements.LEVELS.contains(row.domain)
        && fact.property().equals(row.element)) {
      return TypedNote.of(text)
          .map(
              note ->
                  new Rewording(
                      note.text(),
                      List.of(note.text(), note.type().iri()),
                      node -> out.add(node, RDF.TYPE, note.type().iri())));
    }
    return first.property().equals(RDFS.LABEL) && HeadingRule.isName(fact, out)
        ? HeadingRule.withDates(text, out)
            .map(heading -> new Rewording(heading, List.of(), node -> {}))
        : Optional.empty();
  }

  private static Optional<Rewording> ofIdentifier(
      StandardNumber number, Choices choices, Output out) {
    return IdentifierSchemes.classOf(number)
        .filter(choices::allows)
        .map(
            type -> {
              Literal digits = literal(number.number().orElseThrow());
              List<Value> identity =
                  List.of(
                      type,
                      digits,
                      literal(number.qualifier().orElse("")),
                      literal(number.isRejected()));
              return new Rewording(digits, identity, node -> describe(number, type, node, out));
            });
  }

  private static void describe(StandardNumber number, IRI type, Resource node, Output out) {
    out.add(node, RDF.TYPE, type);
    number.qualifier().ifPresent(qualifier -> out.add(node, BF.QUALIFIER, literal(qualifier)));
    number.price().ifPresent(price -> out.add(node, BF.ACQUISITION_TERMS, literal(price)));
    if (number.isRejected()) {
      Nodes.addStatus(out, node, LcStatus.CANCELED_OR_INVALID);
    }
  }
}
