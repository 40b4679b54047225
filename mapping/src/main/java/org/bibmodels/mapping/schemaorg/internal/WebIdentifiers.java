package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.OWL;

/** Writes what identifies a resource or a copy. */
final class WebIdentifiers {
  private WebIdentifiers() {}

  static void addTo(FlatRules rules) {
    rules.add(BF.IDENTIFIED_BY, Identifier::allOf, WebIdentifiers::identifier);
    rules.add(BF.SHELF_MARK_PROP, (mark, to) -> propertyValue(mark, "Shelf mark", to));
    rules.add(BF.HELD_BY, WebIdentifiers::holder);
    rules.add(OWL.SAMEAS, WebIdentifiers::sameAs);
  }

  private static void identifier(Identifier identifier, FlatResource to) {
    boolean isIsbn = identifier.hasScheme(BF.ISBN);
    String text = identifier.plainText().map(Literal::getLabel).orElse("");
    Optional<String> digits = StandardNumber.of(text).leadingDigits();
    if (identifier.isValid()
        && (isIsbn || identifier.hasScheme(BF.ISSN))
        && digits.isPresent()
        && WebPlanner.mayHave(to, isIsbn ? SCHEMA.ISBN : SCHEMA.ISSN)) {
      to.say(
          identifier,
          isIsbn ? SCHEMA.ISBN : SCHEMA.ISSN,
          literal(isIsbn ? CharMatcher.anyOf("- ").removeFrom(digits.get()) : digits.get()),
          digits.get().equals(text));
    } else {
      String scheme =
          identifier.scheme().flatMap(Bibframe.ontology()::term).map(Term::label).orElse("");
      propertyValue(identifier, identifier.isValid() ? scheme : ("Invalid " + scheme).strip(), to);
    }
  }

  private static void propertyValue(RecordValue value, String kind, FlatResource to) {
    if (value.plainText().isEmpty()) {
      return;
    }
    Resource node =
        to.out()
            .addNode(
                to.id(),
                SCHEMA.IDENTIFIER,
                SCHEMA.PROPERTY_VALUE,
                List.of(literal(kind), value.plainText().get()));
    if (!kind.isEmpty()) {
      to.out().add(node, SCHEMA.PROPERTY_ID, literal(kind));
    }
    to.at(node).sayText(value, SCHEMA.VALUE, true);
  }

  private static void holder(RecordValue holder, FlatResource to) {
    WebNodes.thing(holder, to, SCHEMA.ORGANIZATION)
        .ifPresent(
            library ->
                to.at(to.out().addNode(to.id(), SCHEMA.OFFERS, SCHEMA.OFFER, List.of(library)))
                    .say(holder, SCHEMA.OFFERED_BY, library, true));
  }

  private static void sameAs(RecordValue same, FlatResource to) {
    if (to.entity().equals(to.id())) {
      WebAddresses.of(same.value()).ifPresent(url -> to.say(same, SCHEMA.SAME_AS, url, true));
    }
  }
}
