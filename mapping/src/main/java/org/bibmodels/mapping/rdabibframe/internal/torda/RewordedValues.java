package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.TypedNote;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Recognizes a text of RDA in the identifier, the typed note or the heading that it became. */
final class RewordedValues {
  private RewordedValues() {}

  /**
   * What else the text says of the node, if the value at the end of a route still agrees with it.
   */
  static Optional<List<Fact>> partsOf(Value original, Fact start, Fact end, Output out) {
    if (!(original instanceof Literal text) || !(end.value() instanceof Literal found)) {
      return Optional.empty();
    }
    if (start.property().equals(BF.IDENTIFIED_BY)) {
      return ofIdentifier(StandardNumber.of(text.getLabel()).withoutUrn(), start, found);
    }
    if (start.property().equals(BF.NOTE_PROP)) {
      return TypedNote.of(text)
          .filter(note -> note.text().equals(found) && start.valueIs(note.type().iri()))
          .map(
              note ->
                  start.follow(RDF.TYPE).stream()
                      .filter(type -> type.value().equals(note.type().iri()))
                      .toList());
    }
    return start.property().equals(RDFS.LABEL)
            && addsOwnDates(text.getLabel(), found.getLabel(), start, out)
        ? Optional.of(List.of())
        : Optional.empty();
  }

  private static Optional<List<Fact>> ofIdentifier(
      StandardNumber number, Fact node, Literal found) {
    List<Fact> qualifiers = node.follow(BF.QUALIFIER);
    List<Fact> statuses = node.follow(BF.STATUS_PROP);
    boolean agrees =
        number.number().equals(Optional.of(found.getLabel()))
            && IdentifierSchemes.classOf(number).filter(node::valueIs).isPresent()
            && number.qualifier().stream()
                .toList()
                .equals(Lists.transform(qualifiers, each -> each.value().stringValue()))
            && number.isRejected() != statuses.isEmpty();
    return agrees
        ? Optional.of(
            ImmutableList.copyOf(
                Iterables.concat(
                    qualifiers,
                    statuses,
                    Iterables.filter(
                        node.follow(BF.ACQUISITION_TERMS),
                        each -> number.price().equals(Optional.of(each.value().stringValue()))))))
        : Optional.empty();
  }

  private static boolean addsOwnDates(String name, String heading, Fact label, Output out) {
    String dates = heading.substring(heading.lastIndexOf(',') + 1).strip();
    String stated =
        Stream.of(MADSRDF.BIRTH_DATE, MADSRDF.DEATH_DATE, BF.DATE)
            .flatMap(property -> label.siblings(property).stream())
            .flatMap(each -> Records.in(out).label(each.value()).stream())
            .map(Literal::getLabel)
            .collect(joining(" "));
    return AgentName.of(name).withLifeDates(dates).equals(Optional.of(AgentName.of(heading)))
        && Splitter.on('-').splitToStream(dates).allMatch(stated::contains);
  }
}
