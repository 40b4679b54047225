package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.OptionalInt;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.Classification;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Extent;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.core.values.RightsStatements;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.WorkClasses;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.codes.BookFormatType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Writes titles, the rows of the table's values, and the values that a row cannot describe. */
final class WebValues {
  private WebValues() {}

  static void addTo(FlatRules rules, Table table) {
    rules.addRows(
        table.rows("values"),
        rows ->
            (value, to) ->
                rows.stream()
                    .filter(row -> WebPlanner.fits(row, to))
                    .findFirst()
                    .ifPresent(row -> write(value, row, to)));
    rules.add(BF.TITLE_PROP, Title::allOf, WebValues::title);
    rules.add(RDFS.LABEL, WebValues::label);
    rules.add(BF.LANGUAGE_PROP, Language::allOf, WebValues::language);
    rules.add(BF.CLASSIFICATION_PROP, FlatRules::validClasses, WebValues::classification);
    rules.add(BF.GENRE_FORM_PROP, WebValues::genre);
    rules.add(BF.CONTENT_PROP, WebValues::content);
    rules.add(BF.CARRIER_PROP, WebValues::carrier);
    rules.add(BF.EXTENT_PROP, WebValues::extent);
    rules.add(BF.DURATION, (value, to) -> {});
  }

  private static void write(RecordValue value, Row row, FlatResource to) {
    IRI property = row.right().term();
    // A note says itself which institution it is for.
    if (!(value instanceof Note)
        && !value.link().follow(BFLC.APPLICABLE_INSTITUTION).isEmpty()
        && !to.out().entityIs(BF.ITEM)) {
      to.out().suppress(Records.fact(value.link(), to.out()), WebRelations.OF_ONE_COPY);
    } else if (row.is("node")) {
      WebNodes.say(value, to, property, row.term("node").orElseThrow(), !row.loose());
    } else if (row.is("date")) {
      value
          .text()
          .map(CatalogueDate::of)
          .ifPresent(date -> WebPublication.date(value, property, to, date));
    } else if (property.equals(SCHEMA.CONDITIONS_OF_ACCESS) && value.is(BF.USE_POLICY)) {
      // Terms of reuse say nothing of access.
      to.sayProse(
          value,
          RightsStatements.claimsRights(value.toString())
              ? SCHEMA.COPYRIGHT_NOTICE
              : SCHEMA.DESCRIPTION,
          false);
    } else if (row.is("prose")) {
      to.sayProse(value, property, !row.loose());
    } else {
      to.sayText(value, property, !row.loose());
    }
  }

  /** A secondary Instance is titled with words for its kind, such as "[booklet]". */
  private static void title(Title title, FlatResource to) {
    if (WebPlanner.accompanies(to.entity(), Records.in(to.out()))) {
      to.sayText(title, SCHEMA.DESCRIPTION, false);
    } else {
      to.sayTitle(title, to.id(), SCHEMA.NAME, SCHEMA.ALTERNATE_NAME);
    }
  }

  private static void label(RecordValue label, FlatResource to) {
    if (to.out().facts(BF.TITLE_PROP).isEmpty() && to.entity().equals(to.id())) {
      to.sayText(label, SCHEMA.NAME, true);
    }
  }

  private static void language(Language language, FlatResource to) {
    if (!to.understands(language)) {
      return;
    }
    language
        .code()
        .ifPresentOrElse(
            known ->
                to.say(
                    language,
                    SCHEMA.IN_LANGUAGE,
                    literal(LanguageCode.of(known.code()).tag()),
                    true),
            () -> WebNodes.say(language, to, SCHEMA.IN_LANGUAGE, SCHEMA.LANGUAGE, true));
  }

  private static void classification(Classification number, FlatResource to) {
    if (!number.hasFormOfScheme()) {
      Records.notUnderstood("class number", number, "it was left out", to.out());
      return;
    } else if (!number.tellsSubject()) {
      WebIdentifiers.propertyValue(number, "Classification", to);
      return;
    }
    number
        .plainText()
        .map(code -> to.out().addNode(to.id(), SCHEMA.ABOUT, SCHEMA.CATEGORY_CODE, List.of(code)))
        .ifPresent(node -> to.at(node).sayText(number, SCHEMA.CODE_VALUE, false));
  }

  private static void genre(RecordValue genre, FlatResource to) {
    genre
        .plainText()
        .<Value>map(text -> text)
        .or(() -> WebAddresses.of(genre.value()))
        .ifPresent(value -> to.say(genre, SCHEMA.GENRE, value, true));
  }

  private static void content(RecordValue content, FlatResource to) {
    if (!WebPlanner.classOf(to).equals(SCHEMA.CREATIVE_WORK)) {
      to.say(content, RDF.TYPE, WebPlanner.classOf(to), false);
    }
  }

  private static void carrier(RecordValue carrier, FlatResource to) {
    if (WebPlanner.classOf(to).equals(SCHEMA.BOOK) && WorkClasses.isOnline(carrier.value())) {
      to.say(carrier, SCHEMA.BOOK_FORMAT, BookFormatType.E_BOOK.iri(), true);
    }
  }

  private static void extent(RecordValue extent, FlatResource to) {
    to.sayProse(extent, SCHEMA.MATERIAL_EXTENT, true);
    OptionalInt pages = pagesOf(extent);
    // Of a book with a booklet, the data does not say which extent is whose.
    if (pages.isPresent()
        && WebPlanner.classOf(to).equals(SCHEMA.BOOK)
        && to.out().facts(BF.EXTENT_PROP).stream()
            .map(each -> pagesOf(RecordValue.of(each)))
            .allMatch(pages::equals)) {
      to.say(
          extent,
          SCHEMA.NUMBER_OF_PAGES,
          literal(String.valueOf(pages.getAsInt()), XSD.INTEGER),
          true);
    }
  }

  private static OptionalInt pagesOf(RecordValue extent) {
    return Extent.of(extent.text().map(Literal::getLabel).orElse("")).pages();
  }
}
