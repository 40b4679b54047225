package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Binding;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.WorkClasses;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.codes.BookFormatType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Writes what identifies a resource or a copy. */
final class WebIdentifiers {
  // An Offer that names no function is one to sell.
  private static final IRI PROVIDE_SERVICE = iri("http://purl.org/goodrelations/v1#ProvideService");

  private WebIdentifiers() {}

  static void addTo(FlatRules rules) {
    rules.add(BF.IDENTIFIED_BY, Identifier::allOf, WebIdentifiers::identifier);
    rules.add(BF.BOOK_FORMAT_PROP, WebIdentifiers::statedFormat);
    rules.add(BF.SHELF_MARK_PROP, (mark, to) -> propertyValue(mark, "Shelf mark", to));
    rules.add(BF.HELD_BY, WebIdentifiers::holder);
    rules.add(OWL.SAMEAS, WebIdentifiers::sameAs);
  }

  private static void identifier(Identifier identifier, FlatResource to) {
    StandardNumber number = StandardNumber.of(identifier.toString());
    boolean isIsbn = identifier.hasScheme(BF.ISBN);
    Optional<String> checked =
        isIsbn ? number.isbn() : identifier.hasScheme(BF.ISSN) ? number.issn() : Optional.empty();
    boolean isValid = identifier.isValid() && (checked.isPresent() || !isIsbn);
    // Where nothing else tells what a resource is, its ISBN does.
    boolean isBook = isIsbn && WebPlanner.classOf(to).equals(SCHEMA.CREATIVE_WORK);
    if (isValid
        && checked.isPresent()
        && (isBook || WebPlanner.mayHave(to, isIsbn ? SCHEMA.ISBN : SCHEMA.ISSN))) {
      if (isBook) {
        to.out().add(to.id(), RDF.TYPE, SCHEMA.BOOK);
      }
      boolean isExact = number.leadingDigits().equals(Optional.of(number.text()));
      to.say(identifier, isIsbn ? SCHEMA.ISBN : SCHEMA.ISSN, literal(checked.get()), isExact);
      bookFormat(identifier, to);
      return;
    }
    if (identifier.isValid() && !isValid) {
      Records.notUnderstood("ISBN", identifier, "it was kept as a plain identifier", to.out());
    }
    Optional<RecordValue> source =
        identifier.link().parent().stream()
            .filter(node -> identifier.scheme().isEmpty())
            .flatMap(node -> node.follow(BF.SOURCE_PROP).stream())
            .map(RecordValue::of)
            .filter(each -> each.plainText().isPresent())
            .findFirst();
    String scheme =
        identifier
            .scheme()
            .flatMap(Bibframe.ontology()::term)
            .map(Term::label)
            .or(() -> source.flatMap(RecordValue::plainText).map(Literal::getLabel))
            .orElse("");
    String objection = Ascii.toLowerCase(identifier.objection().orElse(""));
    String kind =
        objection.contains("invalid")
            ? "Invalid " + scheme
            : objection.isEmpty() ? scheme : scheme + " (" + objection + ")";
    propertyValue(identifier, kind.strip(), source, to);
  }

  private static void statedFormat(RecordValue format, FlatResource to) {
    BookFormatType.find(format.value())
        .filter(known -> WebPlanner.classOf(to).equals(SCHEMA.BOOK))
        .ifPresent(known -> to.say(format, SCHEMA.BOOK_FORMAT, known.iri(), true));
  }

  /** A record may list the ISBNs of several bindings, and an e-book's those of the printed book. */
  private static void bookFormat(Identifier isbn, FlatResource to) {
    Binding binding = isbn.binding().filter(each -> each != Binding.ELECTRONIC).orElse(null);
    if (binding != null
        && WebPlanner.classOf(to).equals(SCHEMA.BOOK)
        && to.out().facts(BF.CARRIER_PROP).stream()
            .noneMatch(each -> WorkClasses.isOnline(each.value()))
        && to.out().facts(BF.IDENTIFIED_BY).stream()
            .flatMap(each -> Identifier.allOf(each).stream())
            .filter(each -> each.hasScheme(BF.ISBN) && each.isValid())
            .allMatch(each -> each.binding().equals(Optional.of(binding)))) {
      BookFormatType format =
          binding == Binding.PAPERBACK ? BookFormatType.PAPERBACK : BookFormatType.HARDCOVER;
      to.say(isbn, SCHEMA.BOOK_FORMAT, format.iri(), false);
    }
  }

  static void propertyValue(RecordValue value, String kind, FlatResource to) {
    propertyValue(value, kind, Optional.empty(), to);
  }

  private static void propertyValue(
      RecordValue value, String kind, Optional<RecordValue> sourceOfKind, FlatResource to) {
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
      Written written = to.out().add(node, SCHEMA.PROPERTY_ID, literal(kind));
      sourceOfKind.ifPresent(
          source ->
              Stream.of(source, value)
                  .forEach(each -> Records.cite(each, written, Outcome.MAPPED, to.out())));
    }
    to.at(node).sayText(value, SCHEMA.VALUE, true);
  }

  private static void holder(RecordValue holder, FlatResource to) {
    WebNodes.thing(holder, to, SCHEMA.ORGANIZATION)
        .ifPresent(
            library -> {
              Resource offer =
                  to.out().addNode(to.id(), SCHEMA.OFFERS, SCHEMA.OFFER, List.of(library));
              to.out().add(offer, SCHEMA.BUSINESS_FUNCTION_PROP, PROVIDE_SERVICE);
              to.at(offer).say(holder, SCHEMA.OFFERED_BY, library, true);
            });
  }

  private static void sameAs(RecordValue same, FlatResource to) {
    if (to.entity().equals(to.id())) {
      WebAddresses.of(same.value()).ifPresent(url -> to.say(same, SCHEMA.SAME_AS, url, true));
    }
  }
}
