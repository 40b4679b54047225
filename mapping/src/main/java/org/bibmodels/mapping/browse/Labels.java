package org.bibmodels.mapping.browse;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.core.Code;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.wemi.Expression;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.mapping.wemi.Manifestation;
import org.bibmodels.mapping.wemi.Work;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.RDAX;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The words by which people know things in a catalogue. */
final class Labels {
  private static final Ontology RDA = Rda.ontology();
  private static final ImmutableList<String> CODE_LISTS =
      ImmutableList.of(
          "LcLanguage",
          "RdaContentType",
          "RdaCarrierType",
          "RdaMediaType",
          "RdaModeOfIssuance",
          "RdaFrequency",
          "RdaExtensionPlan",
          "RdaIllustrativeContent",
          "RdaColourContent");

  private static final ImmutableList<IRI> NAMES =
      ImmutableList.of(
          RDAX.AUTHORIZED_ACCESS_POINT_FOR_RDA_ENTITY,
          RDAX.PREFERRED_NAME_OF_RDA_ENTITY,
          RDAX.ACCESS_POINT_FOR_RDA_ENTITY,
          RDAX.NAME_OF_RDA_ENTITY,
          RDAN.NOMEN_STRING,
          SKOS.PREF_LABEL,
          RDFS.LABEL);

  private Labels() {}

  static String ofRelationship(IRI element) {
    return Elements.label(element)
        .replaceFirst("^related \\w+ of \\w+$", "related to")
        .replaceFirst("^subject \\w+$", "about")
        .replaceFirst("^subject \\w+ of$", "subject of")
        .replaceFirst("^(source (work|expression)|expression of source work)$", "based on")
        .replaceFirst("^(derivative (work|expression)|expression of derivative work)$", "basis for")
        .replaceFirst("^part \\w+$(?<! of)", "contains")
        .replaceFirst(" (work|expression|manifestation|item)$", "");
  }

  static PropertyValues<Value> values(Level<?> level, IRI element) {
    return PropertyValues.of(level.rda().description(), RDA, element);
  }

  /** The names of an element's values, where they have one. */
  static List<String> of(Level<?> level, IRI element) {
    return names(values(level, element), level);
  }

  private static List<String> names(List<Value> values, Level<?> near) {
    return values.stream()
        .flatMap(value -> name(value, near.rda().description()).stream())
        .distinct()
        .toList();
  }

  static Optional<String> name(Value value, Description near) {
    Optional<String> name =
        value instanceof Resource node
            ? nameOf(near.follow(node))
            : Optional.of(value.stringValue());
    return name.map(Labels::tidy).filter(text -> !text.isEmpty());
  }

  private static String tidy(String text) {
    return Normalizer.normalize(Isbd.strip(text), Normalizer.Form.NFC);
  }

  private static Stream<String> strings(Description node, IRI element) {
    return PropertyValues.of(node, RDA, element).strings().stream();
  }

  private static Optional<String> nameOf(Description node) {
    Optional<Code> code =
        CODE_LISTS.stream()
            .flatMap(list -> CodeList.named(list).forRda(node.id()).stream())
            .findFirst();
    return code.map(Code::label)
        .or(() -> NAMES.stream().flatMap(element -> strings(node, element)).findFirst());
  }

  /** Every name and access point of a resource. */
  static Stream<String> allNames(Value value, Description near) {
    return Stream.concat(
        name(value, near).stream(),
        value instanceof Resource node
            ? Stream.of(RDAX.NAME_OF_RDA_ENTITY, RDAX.ACCESS_POINT_FOR_RDA_ENTITY, SKOS.ALT_LABEL)
                .flatMap(element -> strings(near.follow(node), element))
            : Stream.empty());
  }

  /** A Work without a title of its own goes by that of an Expression or an edition. */
  static String title(Level<?> level) {
    Stream<? extends Level<?>> below =
        level instanceof Work work
            ? Stream.concat(
                work.expressions().stream(),
                Stream.of(work).flatMap(each -> each.manifestations().stream()))
            : Stream.empty();
    return Stream.<Level<?>>concat(Stream.of(level), below)
        .flatMap(
            each ->
                Stream.of(
                        of(each, RDAM.TITLE_PROPER),
                        each.titles(),
                        of(each, RDAX.ACCESS_POINT_FOR_RDA_ENTITY))
                    .flatMap(List::stream))
        .map(Labels::tidy)
        .findFirst()
        .orElse("[no title]");
  }

  /** A Work's creators or, as converted records often give no role, the agents related to it. */
  static List<String> creatorNames(Work work) {
    List<Value> creators = new ArrayList<>(values(work, RDAW.CREATOR_AGENT_OF_WORK));
    if (creators.isEmpty()) {
      creators.addAll(values(work, RDAW.RELATED_AGENT_OF_WORK));
      creators.removeAll(values(work, RDAW.SUBJECT));
    }
    return names(creators, work);
  }

  /** Names with their roles, such as "Fagles, Robert (translator)". */
  static List<String> credits(Level<?> level) {
    Description facts = level.rda().description();
    SetMultimap<String, String> roles = LinkedHashMultimap.create();
    for (IRI stated : facts.properties()) {
      IRI element = RDA.canonical(stated);
      if (Elements.isRole(element)) {
        String role =
            Elements.label(Elements.general(element))
                .replaceFirst("^related .*", "")
                .replaceFirst(" agent( of (work|expression|manifestation))?", "");
        names(facts.values(stated), level).forEach(name -> roles.put(name, role));
      }
    }
    return roles.keySet().stream().map(name -> withRoles(name, roles.get(name))).toList();
  }

  private static String withRoles(String name, Set<String> roles) {
    String named = roles.stream().filter(role -> !role.isEmpty()).collect(joining(", "));
    return named.isEmpty() ? name : name + " (" + named + ")";
  }

  /** Whether it is known only from another record's mention of it. */
  static boolean isMentioned(Level<?> level) {
    return Elements.isOnlyMentioned(level.id(), level.rda().description().dataset());
  }

  /** The coded languages, or else those in words. */
  static List<String> languages(Level<?> text) {
    List<String> coded =
        values(text, RDAE.LANGUAGE_OF_EXPRESSION).stream()
            .flatMap(each -> Language.find(each).stream())
            .map(Code::label)
            .distinct()
            .toList();
    return coded.isEmpty() ? of(text, RDAE.LANGUAGE_OF_EXPRESSION) : coded;
  }

  /** The year and publisher of an edition. */
  static String imprint(Manifestation edition) {
    return Stream.of(RDAM.EDITION_STATEMENT, RDAM.NAME_OF_PUBLISHER, RDAM.DATE_OF_PUBLICATION)
        .flatMap(element -> of(edition, element).stream().limit(1))
        .collect(joining(", "));
  }

  /** One line that tells something from its siblings. */
  static String caption(Level<?> level) {
    Stream<String> parts =
        level instanceof Work work
            ? Stream.concat(Stream.of(title(work)), creatorNames(work).stream().limit(1))
            : level instanceof Manifestation edition
                ? Stream.of(title(edition), imprint(edition))
                : level instanceof Expression
                    ? Stream.of(
                        String.join(", ", languages(level)),
                        String.join(", ", of(level, RDAE.CONTENT_TYPE)),
                        credits(level).stream().limit(3).collect(joining("; ")))
                    : Stream.of("Copy");
    String caption = parts.filter(each -> !each.isEmpty()).collect(joining(" · "));
    return caption.isEmpty() ? "Unspecified version" : caption;
  }
}
