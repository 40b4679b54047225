package org.bibmodels.mapping.browse;

import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Texts;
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
    List<EditionField> fields =
        new ArrayList<>(
            List.of(
                new EditionField(
                    "Title",
                    edition,
                    Labels.of(edition, RDAM.TITLE_PROPER),
                    works.stream()
                        .flatMap(
                            work -> Labels.of(work, RDAW.PREFERRED_TITLE_OF_WORK).stream().limit(1))
                        .toList()),
                new EditionField(
                    "Responsibility",
                    edition,
                    Labels.of(edition, RDAM.STATEMENT_OF_RESPONSIBILITY_RELATING_TO_TITLE_PROPER),
                    Lists.reverse(levels).stream()
                        .flatMap(each -> Labels.credits(each).stream())
                        .distinct()
                        .toList()),
                new EditionField(
                    "Publisher",
                    edition,
                    Labels.of(edition, RDAM.NAME_OF_PUBLISHER),
                    Labels.of(edition, RDAM.PUBLISHER_AGENT)),
                new EditionField(
                    "Series",
                    edition,
                    Labels.of(edition, RDAM.TITLE_OF_SERIES),
                    works.size() == 1 && works.get(0).expressions().size() == 1
                        ? Labels.of(works.get(0), RDAW.ISSUE_OF)
                        : List.of())));
    levels.forEach(level -> addAttributes(level, fields));
    return fields.stream()
        .filter(each -> !each.transcribed().isEmpty() || !each.controlled().isEmpty())
        .toList();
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
    byLabel
        .asMap()
        .forEach(
            (label, values) -> {
              Map<Boolean, List<String>> forms =
                  values.stream()
                      .collect(
                          partitioningBy(
                              Value::isLiteral,
                              Collectors.flatMapping(
                                  value ->
                                      Labels.name(value, facts)
                                          .map(name -> schemeOf(value, facts) + name)
                                          .or(
                                              () ->
                                                  Optional.of(value)
                                                      .filter(Value::isIRI)
                                                      .map(Value::stringValue))
                                          .stream(),
                                  toList())));
              fields.add(
                  new EditionField(
                      label,
                      level,
                      ImmutableSet.copyOf(forms.getOrDefault(true, List.of())).asList(),
                      ImmutableSet.copyOf(forms.getOrDefault(false, List.of())).asList()));
            });
  }
}
