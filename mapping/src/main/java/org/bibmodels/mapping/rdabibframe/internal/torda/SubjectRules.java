package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.MarcKeys;
import org.bibmodels.core.values.SubjectHeading;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.Components;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The parts of subject headings, for which RDA has no elements. */
final class SubjectRules {
  private SubjectRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperty("subject-components", BF.SUBJECT, SubjectRules::linkComponents),
        Rule.forProperties(
            "subject-components",
            Set.of(MADSRDF.COMPONENT_LIST, MADSRDF.ELEMENT_LIST)::contains,
            SubjectRules::coverComponents));
  }

  /**
   * The facts that lead to the members of a list, and in {@code cells} those that hold it together.
   */
  private static List<Fact> members(Fact list, List<Fact> cells, Output out) {
    List<Fact> members = new ArrayList<>();
    Set<Value> seen = new HashSet<>();
    for (Fact link = list;
        link != null && link.value() instanceof Resource cell && seen.add(cell); ) {
      cells.add(link);
      link = null;
      for (Fact fact : out.factsAbout(cell)) {
        if (fact.property().equals(RDF.FIRST)) {
          members.add(fact);
        } else if (fact.property().equals(RDF.REST)) {
          link = fact;
        } else if (fact.value().equals(RDF.LIST)) {
          cells.add(fact);
        }
      }
    }
    return members;
  }

  /**
   * The name, title or place that a heading starts with is a subject in its own right. Its
   * subdivisions are not: a place among them may be where a manuscript was copied.
   */
  private static void linkComponents(Fact subject, Output out) {
    BibframeData source = Records.in(out);
    if (!(subject.value() instanceof Resource heading)
        || MarkReader.isFromRda(out)
        || !(subject.valueIs(MADSRDF.COMPLEX_SUBJECT) || subject.valueIs(BF.PERSON))
        || source
            .label(heading)
            .filter(text -> SubjectHeading.of(text.getLabel()).namesSource())
            .isPresent()) {
      return;
    }
    List<Resource> works = Levels.across(out, subject.subject(), RDAC.WORK);
    if (subject.follow(MADSRDF.COMPONENT_LIST).isEmpty()) {
      linkMainHeading(heading, works, out);
    }
    // Fresh facts, so that the heading itself is left to its own rule.
    for (Fact list : out.factsAbout(heading)) {
      List<Fact> members =
          list.property().equals(MADSRDF.COMPONENT_LIST)
              ? members(list, new ArrayList<>(), out)
              : List.of();
      // In "Gulf of Mexico--Havana Bay" the first place only locates the second.
      if (members.isEmpty()
          || (members.size() > 1
              && members.stream().limit(2).allMatch(each -> each.valueIs(MADSRDF.GEOGRAPHIC)))) {
        continue;
      }
      Fact first = members.get(0);
      if (out.plan().isEntity(first.value())
          || Classes.deciding(source.types(first.value())).isPresent()) {
        NodeValues.of(first, out)
            .forEach(
                value ->
                    value.write(
                        out, works, Elements.fitted(RDAW.SUBJECT, value.type()), Outcome.MAPPED));
      }
    }
  }

  /** Without components, only the words before the first subdivision name the agent. */
  private static void linkMainHeading(Resource heading, List<Resource> works, Output out) {
    BibframeData source = Records.in(out);
    IRI kind = Classes.deciding(source.types(heading)).map(Classes::toRda).orElse(SKOS.CONCEPT);
    for (Fact label :
        Elements.isAgent(kind) && source.isSubdivided(heading)
            ? out.factsAbout(heading)
            : List.<Fact>of()) {
      if (label.value() instanceof Literal text
          && source.label(heading).equals(Optional.of(text))) {
        Literal name = Texts.like(text, SubjectHeading.of(text.getLabel()).mainHeading());
        works.forEach(
            work -> out.add(work, Elements.fitted(RDAW.SUBJECT, kind), name).generalizing(label));
      }
    }
  }

  /** The heading's label spells out its components in order. */
  private static void coverComponents(Fact list, Output out) {
    BibframeData source = Records.in(out);
    List<Fact> cells = new ArrayList<>();
    List<Fact> members = members(list, cells, out);
    Optional<Literal> stated = source.label(list.subject());
    Literal heading =
        stated.orElseGet(
            () ->
                literal(
                    members.stream()
                        .flatMap(each -> source.label(each.value()).stream())
                        .map(Literal::getLabel)
                        .collect(joining("--"))));
    if (heading.getLabel().isEmpty()) {
      return;
    }
    Counterpart concept = out.counterparts().get(0);
    Written label =
        stated.isPresent()
            ? null
            : out.add(
                concept.id(),
                Levels.element("accessPointFor", concept.type()).orElse(SKOS.PREF_LABEL),
                heading);
    if (list.property().equals(MADSRDF.COMPONENT_LIST) && concept.type().equals(SKOS.CONCEPT)) {
      Components kinds =
          new Components(
              members.stream()
                  .flatMap(each -> Components.Kind.of(source.types(each.value())).stream())
                  .toList());
      if (kinds.kinds().size() == members.size() && kinds.fit(heading.getLabel())) {
        out.add(concept.id(), SKOS.NOTE, kinds.note()).generalizing(list);
      }
    }
    List<Fact> covered = new ArrayList<>(cells);
    String folded = Texts.fold(heading.getLabel());
    Set<Value> seen = new HashSet<>();
    for (int i = 0; i < members.size(); i++) {
      Fact member = members.get(i);
      List<Fact> texts = member.details().stream().filter(each -> restates(each, folded)).toList();
      if (!texts.isEmpty() && seen.add(member.value())) {
        covered.add(member);
        for (Fact detail :
            out.plan().isEntity(member.value()) ? List.<Fact>of() : member.details()) {
          if (texts.contains(detail)
              || detail.property().equals(MADSRDF.IS_MEMBER_OF_MADS_SCHEME)
              || detail.property().equals(BF.SOURCE_PROP)) {
            covered.add(detail);
          } else if (detail.property().equals(MADSRDF.ELEMENT_LIST)
              || detail.property().equals(MADSRDF.COMPONENT_LIST)) {
            members.addAll(members(detail, covered, out));
          }
        }
      }
    }
    for (Fact fact : covered) {
      if (label == null) {
        out.cover(fact, Outcome.GENERALIZED);
      } else {
        label.generalizing(fact);
      }
    }
  }

  private static boolean restates(Fact fact, String foldedHeading) {
    return fact.value().isLiteral() && foldedHeading.contains(Texts.fold(MarcKeys.textOf(fact)));
  }
}
