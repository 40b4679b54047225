package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.internal.Attribute;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * An identifier is a Nomen if it has a scheme, a status or a qualifier, and otherwise plain text.
 */
final class IdentifierRule {
  private IdentifierRule() {}

  static Rule rule(Crosswalk table) {
    List<Attribute> rows =
        table.reading(BF.IDENTIFIED_BY).stream()
            .filter(row -> row.is("nomen") && !row.isLocal)
            .toList();
    return Rule.forProperty("identifiers", BF.IDENTIFIED_BY, (fact, out) -> map(rows, fact, out));
  }

  private static void map(List<Attribute> rows, Fact fact, Output out) {
    if (fact.isUsed()) {
      return;
    }
    for (Attribute row : rows) {
      IRI type = requireNonNull(row.place.hops().get(0).type());
      List<Resource> subjects = Levels.own(out, row.domain);
      if (!subjects.isEmpty()
          && (fact.valueIs(type) || type.equals(BF.IDENTIFIER))
          && !out.counterparts().get(0).type().equals(SKOS.CONCEPT)) {
        IRI element = row.elementFor(out.counterparts().get(0).type(), RDAC.NOMEN);
        values(fact, type, out)
            .forEach(value -> value.write(out, subjects, element, Outcome.MAPPED));
        return;
      }
    }
  }

  private static List<NodeValues.Converted> values(Fact fact, IRI impliedType, Output out) {
    boolean plain =
        fact.details().stream()
            .allMatch(
                each ->
                    each.property().equals(RDF.VALUE)
                        || each.value().equals(impliedType)
                        || each.value().equals(BF.IDENTIFIER));
    if (fact.details().isEmpty()
        || (fact.value().isBNode() && (plain || fact.follow(RDF.VALUE).isEmpty()))) {
      return NodeValues.of(fact, out);
    }
    out.include((Resource) fact.value(), BF.IDENTIFIER, RDAC.NOMEN);
    return List.of(new NodeValues.Converted(fact.value(), RDAC.NOMEN, List.of(fact)));
  }
}
