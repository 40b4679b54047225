package org.bibmodels.mapping.browse;

import static java.util.function.Predicate.not;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.mapping.wemi.Manifestation;
import org.bibmodels.mapping.wemi.Work;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Collects the {@link EditionField}s of an edition. */
final class EditionFields {
  private static final Ontology RDA = Rda.ontology();
  private static final ImmutableSet<IRI> PAIRED =
      ImmutableSet.of(
          RDAM.TITLE_PROPER,
          RDAW.PREFERRED_TITLE_OF_WORK,
          RDAM.STATEMENT_OF_RESPONSIBILITY_RELATING_TO_TITLE_PROPER,
          RDAM.NAME_OF_PUBLISHER,
          RDAM.TITLE_OF_SERIES);

  private EditionFields() {}

  static List<EditionField> of(Manifestation edition) {
    List<Work> works =
        edition.expressions().stream().flatMap(each -> each.works().stream()).distinct().toList();
    List<Level<?>> levels =
        Stream.of(List.of(edition), edition.expressions(), works)
            .<Level<?>>flatMap(List::stream)
            .toList();
    List<String> workTitles =
        works.stream()
            .flatMap(work -> Labels.of(work, RDAW.PREFERRED_TITLE_OF_WORK).stream().limit(1))
            .toList();
    List<String> credits =
        Lists.reverse(levels).stream()
            .flatMap(each -> Labels.credits(each).stream())
            .distinct()
            .toList();
    boolean isOneText = works.size() == 1 && works.get(0).expressions().size() == 1;
    List<String> series = isOneText ? Labels.of(works.get(0), RDAW.ISSUE_OF) : List.of();
    List<EditionField> fields =
        Lists.newArrayList(
            paired("Title", edition, RDAM.TITLE_PROPER, workTitles),
            paired(
                "Responsibility",
                edition,
                RDAM.STATEMENT_OF_RESPONSIBILITY_RELATING_TO_TITLE_PROPER,
                credits),
            paired(
                "Publisher",
                edition,
                RDAM.NAME_OF_PUBLISHER,
                Labels.of(edition, RDAM.PUBLISHER_AGENT)),
            paired("Series", edition, RDAM.TITLE_OF_SERIES, series));
    levels.forEach(level -> addAttributes(level, fields));
    return fields.stream()
        .filter(each -> !each.transcribed().isEmpty() || !each.controlled().isEmpty())
        .toList();
  }

  private static EditionField paired(
      String label, Manifestation edition, IRI transcribed, List<String> controlled) {
    return new EditionField(label, edition, Labels.of(edition, transcribed), controlled);
  }

  /** Such as "ISBN ", before an identifier. */
  private static String schemeOf(Value value, Description near) {
    return value instanceof Resource nomen
        ? PropertyValues.of(near.follow(nomen), RDA, RDAN.SCHEME_OF_NOMEN).stream()
            .findFirst()
            .map(
                scheme ->
                    (scheme instanceof IRI code
                            ? Ascii.toUpperCase(code.getLocalName())
                            : Labels.name(scheme, near).orElse(""))
                        + " ")
            .orElse("")
            .stripLeading()
        : "";
  }

  private static void addAttributes(Level<?> level, List<EditionField> fields) {
    Description facts = level.rda().description();
    ListMultimap<String, Value> byLabel = MultimapBuilder.treeKeys().arrayListValues().build();
    for (IRI stated : facts.properties()) {
      IRI element = RDA.canonical(stated);
      boolean isSubject = RDA.isA(element, RDAW.SUBJECT);
      if (RDA.ownsNamespaceOf(element)
          && !PAIRED.contains(element)
          && !Elements.isRole(element)
          && (isSubject || !Elements.isRelationship(element))) {
        byLabel.putAll(
            isSubject
                ? "Subject"
                : Texts.capitalized(
                    Elements.label(element)
                        .replaceFirst(" (of|for|on) (work|expression|manifestation)$", "")),
            facts.values(stated));
      }
    }
    for (String label : byLabel.keySet()) {
      List<Value> values = byLabel.get(label);
      fields.add(
          new EditionField(
              label,
              level,
              names(values.stream().filter(Value::isLiteral), facts),
              names(values.stream().filter(not(Value::isLiteral)), facts)));
    }
  }

  private static List<String> names(Stream<Value> values, Description near) {
    return values
        .map(
            value ->
                Labels.name(value, near)
                    .map(name -> schemeOf(value, near) + name)
                    .orElse(value.isIRI() ? value.stringValue() : ""))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }
}
