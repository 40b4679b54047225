package org.bibmodels.marc.internal.tomarc;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.Vocabularies;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Uniform titles, series, added entries for Works, and linking entries. */
final class RelatedWorkFields {
  private static final ImmutableSet<String> SUCCESSION = ImmutableSet.of("780", "785");

  private RelatedWorkFields() {}

  static void add(Source source, List<Fact> statements) {
    for (Fact statement : statements) {
      if (statement.property().equals(BF.EXPRESSION_OF)) {
        addUniformTitle(source, statement);
      } else if (!source.isUsed(statement)
          && (Relationship.isStatedBy(statement.property())
              || statement.property().equals(BF.SERIES_STATEMENT))) {
        for (Relationship each : Relationship.allOf(statement)) {
          fieldOf(source, statement, each)
              .ifPresent(
                  draft -> {
                    each.type().names().forEach(source::cover);
                    source.add(draft);
                  });
        }
      }
    }
  }

  /**
   * RDA relates Works, which are Hubs here, and says each relationship plainly and then exactly.
   */
  static void addOfRdaWork(Source source) {
    for (Fact hub : source.ofWorks(BF.EXPRESSION_OF)) {
      List<Fact> links =
          hub.follow(RdaMarks.STANDS_FOR).isEmpty()
              ? List.of()
              : hub.details().stream()
                  .filter(each -> Relationship.isStatedBy(each.property()))
                  .toList();
      Set<Value> direct =
          links.stream()
              .filter(each -> !each.property().equals(BF.RELATED_TO))
              .map(Fact::value)
              .collect(toSet());
      Set<Value> named =
          links.stream()
              .flatMap(each -> each.follow(BF.ASSOCIATED_RESOURCE).stream())
              .map(Fact::value)
              .collect(toSet());
      add(
          source,
          links.stream()
              .filter(
                  each ->
                      each.property().equals(BF.RELATED_TO)
                          ? !named.contains(each.value())
                          : each.follow(BF.ASSOCIATED_RESOURCE).stream()
                              .noneMatch(target -> direct.contains(target.value())))
              .toList());
    }
  }

  private static void addUniformTitle(Source source, Fact hub) {
    if (source.works.size() > 1 || source.hasField(tag -> tag.equals("130") || tag.equals("240"))) {
      WorkHeadings.of(source, hub, '7')
          .ifPresent(
              draft -> {
                draft.indicators =
                    draft.indicators.charAt(0) + (source.works.size() > 1 ? "2" : " ");
                source.add(draft);
              });
      return;
    }
    boolean hasName = source.hasField(tag -> tag.startsWith("1"));
    Set<Value> agents =
        source.ofWorks(BF.CONTRIBUTION_PROP).stream()
            .flatMap(each -> Contributor.allOf(each).stream())
            .filter(Contributor::isPrimary)
            .map(Contributor::value)
            .collect(toSet());
    // The main entry is the Hub's creator too.
    hub.follow(BF.CONTRIBUTION_PROP).stream()
        .flatMap(each -> Contributor.allOf(each).stream())
        .filter(each -> agents.contains(each.value()))
        .forEach(each -> each.sources().forEach(source::cover));
    Draft draft = new Draft(hasName ? "240" : "130", "  ");
    WorkHeadings.addTitle(source, draft, hub, 'a')
        .ifPresent(
            filing -> {
              String title =
                  Texts.squeeze(
                      draft.main.stream().map(part -> part.text().value()).collect(joining()));
              boolean isTitleProper =
                  hub.follow(BFLC.MARC_KEY).isEmpty()
                      && source.data.titles(source.instance).stream()
                          .anyMatch(own -> Texts.squeeze(own.proper().getLabel()).equals(title));
              if (isTitleProper) {
                draft.main.forEach(part -> part.text().sources().forEach(source::cover));
              } else {
                draft.indicators = hasName ? "1" + filing : filing + " ";
                NameFields.addIdentities(draft, hub, false);
                source.add(draft);
              }
            });
  }

  private static Optional<Draft> fieldOf(Source source, Fact statement, Relationship related) {
    StatementPath target = related.link();
    IRI kind = related.type().property();
    if (kind.equals(BF.HAS_SERIES)) {
      return series(source, statement, related);
    }
    boolean isPart = kind.equals(BF.HAS_PART);
    Optional<Draft> entry;
    if (target.valueIs(BFLC.UNCONTROLLED) && (isPart || kind.equals(BF.RELATED_TO))) {
      Draft draft = new Draft("740", "  ");
      entry =
          target.follow(BF.TITLE_PROP).stream()
              .filter(title -> !title.follow(BF.MAIN_TITLE).isEmpty())
              .findFirst()
              .map(
                  title -> {
                    TitleStatement.addParts(
                        draft.addOne("", 'a', Text.allOf(title.follow(BF.MAIN_TITLE)), " = "),
                        title);
                    draft.indicators =
                        TitleStatement.nonFiling(source, title, related.toString()) + " ";
                    return draft.closed();
                  });
    } else if (source.rows.links.stream()
        .anyMatch(row -> SUCCESSION.contains(row.field().tag()) && isNamedBy(row, related))) {
      return linkingEntry(source, related);
    } else if (target.valueIs(BF.HUB)
        || (isPart && !target.valueIs(BF.INSTANCE) && target.follow(BF.HAS_INSTANCE).isEmpty())) {
      entry =
          WorkHeadings.of(source, target, '7')
              .map(
                  draft -> {
                    addWords(draft, related, !isPart && !kind.equals(BF.RELATED_TO));
                    addIssns(draft, target);
                    NameFields.addIdentities(draft, target, false);
                    return draft;
                  });
    } else {
      return linkingEntry(source, related);
    }
    entry.ifPresent(
        draft -> {
          draft.indicators = draft.indicators.charAt(0) + (isPart ? "2" : " ");
          RowFields.addDetails(
              source,
              draft,
              property ->
                  Relationship.leadsToNode(statement.property())
                      ? statement.follow(property)
                      : List.of());
        });
    return entry;
  }

  private static Optional<Draft> series(Source source, Fact statement, Relationship series) {
    StatementPath target = series.link();
    Optional<Draft> found;
    if (target.value().isLiteral() || target.valueIs(BFLC.UNCONTROLLED)) {
      List<? extends StatementPath> statuses = target.follow(BF.STATUS_PROP);
      statuses.forEach(source::cover);
      Draft draft =
          new Draft(
              "490",
              statuses.stream().anyMatch(each -> each.value().equals(LcStatus.TRACED.iri()))
                  ? "1 "
                  : "0 ");
      List<Text> titles =
          target.follow(BF.TITLE_PROP).stream()
              .flatMap(each -> Title.allOf(each).stream())
              .map(Text::ofWhole)
              .toList();
      found =
          Optional.of(
                  titles.isEmpty()
                      ? draft.add('a', series.toString(), series.sources())
                      : draft.addOne("", 'a', titles, " = "))
              .filter(any -> series.text().isPresent());
    } else {
      found = WorkHeadings.of(source, target, '8');
    }
    found.ifPresent(
        draft -> {
          addIssns(draft, target);
          if (Relationship.leadsToNode(statement.property())) {
            RowFields.addDetails(source, draft, statement::follow);
          } else {
            series
                .numbers()
                .forEach(
                    number ->
                        draft.addEach(
                            " ;", 'v', List.of(Text.of(number.toString(), number.sources()))));
          }
          if (!draft.tag.equals("490")) {
            addControlNumbers(
                draft.at(Integer.MAX_VALUE), target, BF.LOCAL, BF.OCLC_NUMBER, BF.LCCN);
            NameFields.addIdentities(draft, target, false);
          }
        });
    return found;
  }

  private static Optional<Draft> linkingEntry(Source source, Relationship related) {
    StatementPath target = related.link();
    Optional<Crosswalk.LinkRow> row =
        source.rows.links.stream()
            .filter(Crosswalk.LinkRow::isBackward)
            .filter(each -> isNamedBy(each, related))
            .findFirst();
    Draft draft =
        new Draft(
            row.map(each -> each.field().tag()).orElse("787"),
            row.map(each -> each.field().indicators("0 ")).orElse("0 "));
    StatementPath edition =
        target.follow(BF.HAS_INSTANCE).size() == 1 ? target.follow(BF.HAS_INSTANCE).get(0) : target;
    target.follow(BF.CONTRIBUTION_PROP).stream()
        .flatMap(each -> Contributor.allOf(each).stream())
        .filter(Contributor::isPrimary)
        .findFirst()
        .ifPresent(creator -> draft.addOne("", 'a', Text.namesOf(creator.link()), " = "));
    List<Text> ofWork = titleOf(target);
    List<Text> ofEdition = titleOf(edition);
    boolean differ =
        !ofEdition.isEmpty()
            && !Lists.transform(ofWork, Text::value)
                .equals(Lists.transform(ofEdition, Text::value));
    draft
        .addOne(".", 's', differ ? ofWork : List.of(), " = ")
        .addOne(".", 't', ofEdition.isEmpty() ? ofWork : ofEdition, " = ");
    ofWork.forEach(each -> each.sources().forEach(source::cover));
    if (draft.main.isEmpty()) {
      draft.addOne(
          "",
          'a',
          Text.allOf(target.value().isLiteral() ? List.of(target) : target.follow(RDFS.LABEL)),
          " = ");
    }
    // A full record of the other edition has more than a citation needs.
    boolean isCitation = !source.out.plan().isEntity(edition.value());
    RowFields.addDetails(
        source,
        draft,
        property ->
            isCitation || property.equals(BF.IDENTIFIED_BY) ? edition.follow(property) : List.of());
    addIssns(draft.at(Integer.MAX_VALUE), target);
    addControlNumbers(draft, edition, BF.LOCAL, BF.OCLC_NUMBER, BF.LCCN, BF.IDENTIFIER);
    if (draft.main.isEmpty() && target.value().isIRI()) {
      return Optional.of(
          new Draft("758", "  ")
              .add('4', related.type().property().stringValue(), List.of())
              .add('1', target.value().stringValue(), List.of(target)));
    } else if (draft.main.isEmpty()) {
      return Optional.empty();
    }
    edition.follow(BF.INSTANCE_OF).stream()
        .filter(each -> isCitation && each.value().equals(target.value()))
        .forEach(source::cover);
    addWords(draft, related, row.isEmpty());
    draft.indicators = draft.has('i') && draft.indicators.endsWith(" ") ? "08" : draft.indicators;
    return Optional.of(draft);
  }

  /** By the code itself, or by the property that it means. */
  private static boolean isNamedBy(Crosswalk.LinkRow row, Relationship related) {
    boolean hasCode =
        related.type().names().stream()
            .anyMatch(name -> name.value().stringValue().startsWith(Vocabularies.BASE));
    String code = row.relationship().getLocalName();
    return hasCode
        ? related.type().names().stream().anyMatch(name -> name.value().equals(row.relationship()))
        : RelationshipType.propertyNamed(code)
            .filter(related.type().property()::equals)
            .isPresent();
  }

  private static List<Text> titleOf(StatementPath resource) {
    return resource.follow(BF.TITLE_PROP).stream()
        .filter(each -> !each.valueIs(BF.VARIANT_TITLE))
        .limit(1)
        .flatMap(each -> Title.allOf(each).stream())
        .map(each -> Text.allOf(List.of(each.link())).get(0).with(each.proper().getLabel()))
        .toList();
  }

  /**
   * The {@code $i}: what the data calls the relationship, or its name if the tag does not tell it.
   */
  private static void addWords(Draft draft, Relationship related, boolean needsName) {
    List<Text> words =
        related.type().names().stream()
            .filter(name -> !name.value().isIRI())
            .flatMap(name -> Text.namesOf(name).stream())
            .toList();
    if (words.isEmpty() && needsName) {
      words =
          List.of(
              Text.of(
                  Texts.capitalized(Bibframe.ontology().inWords(related.type().property())),
                  List.of()));
    }
    draft
        .at(-2)
        .addEach("", 'i', words.stream().map(each -> each.with(each.value() + ":")).toList())
        .at(0);
  }

  private static void addIssns(Draft draft, StatementPath target) {
    RecordValue.of(target).identifiers().stream()
        .filter(each -> each.hasScheme(BF.ISSN) && each.isValid() && each.text().isPresent())
        .findFirst()
        .ifPresent(
            issn ->
                draft.addEach(
                    draft.tag.startsWith("7") ? "" : ",",
                    'x',
                    List.of(Text.of(issn.toString(), issn.sources()))));
  }

  private static void addControlNumbers(Draft draft, StatementPath target, IRI... schemes) {
    for (StatementPath each : target.follow(BF.IDENTIFIED_BY)) {
      for (Identifier number : Identifier.allOf(each)) {
        if (number.isValid()
            && each.follow(BF.QUALIFIER).isEmpty()
            && List.of(schemes).contains(number.scheme().orElse(BF.IDENTIFIER))) {
          DescriptionFields.controlNumber(each, number)
              .ifPresent(text -> draft.addEach("", 'w', List.of(text)));
        }
      }
    }
  }
}
