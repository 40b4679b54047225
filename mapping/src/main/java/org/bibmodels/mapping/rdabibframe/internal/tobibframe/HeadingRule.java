package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static java.util.stream.Collectors.toSet;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.MarcKey;
import org.bibmodels.core.values.SubjectHeading;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.rdabibframe.internal.Components;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAP;
import org.bibmodels.rda.RDAT;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * What other systems need of an agent or a subject in place: dates, a MARC key, a scheme and
 * components.
 */
final class HeadingRule {
  // From the best source of a heading to the worst.
  private static final ImmutableList<IRI> HEADINGS =
      ImmutableList.of(
          RDAA.AUTHORIZED_ACCESS_POINT_FOR_AGENT,
          RDAP.AUTHORIZED_ACCESS_POINT_FOR_PLACE,
          RDAT.AUTHORIZED_ACCESS_POINT_FOR_TIMESPAN,
          RDAA.ACCESS_POINT_FOR_AGENT,
          RDAP.ACCESS_POINT_FOR_PLACE,
          RDAT.ACCESS_POINT_FOR_TIMESPAN,
          RDAW.PREFERRED_TITLE_OF_WORK,
          RDAW.TITLE_OF_WORK,
          RDAA.PREFERRED_NAME_OF_AGENT,
          RDAP.PREFERRED_NAME_OF_PLACE,
          RDAA.NAME_OF_AGENT,
          RDAP.NAME_OF_PLACE,
          RDAT.NAME_OF_TIMESPAN,
          SKOS.PREF_LABEL,
          RDFS.LABEL);
  private static final ImmutableSet<IRI> NAMES =
      ImmutableSet.of(
          RDAA.PREFERRED_NAME_OF_AGENT, RDAA.NAME_OF_AGENT, SKOS.PREF_LABEL, RDFS.LABEL);
  private static final ImmutableSet<IRI> LIFE_SPANS =
      ImmutableSet.of(
          RDAA.RELATED_TIMESPAN_OF_AGENT, Elements.general(RDAA.DATE_ASSOCIATED_WITH_PERSON));

  private final Choices choices;

  HeadingRule(Choices choices) {
    this.choices = choices;
  }

  Rule rule() {
    return Rule.forEntities("headings", RDFS.RESOURCE, this::describe);
  }

  static Rule components() {
    return Rule.forProperty("subject-components", SKOS.NOTE, HeadingRule::writeComponents);
  }

  /** Whether a fact gives the bare name of an agent that may be a person. */
  static boolean isName(Fact fact, Output out) {
    return NAMES.contains(Elements.general(fact.property()))
        && (!out.counterparts(BF.PERSON).isEmpty()
            || (!out.counterparts(BF.AGENT).isEmpty() && !out.entityIs(RDAC.COLLECTIVE_AGENT)));
  }

  /** A name of the agent in hand with the dates of life, if the data agrees on them. */
  static Optional<Literal> withDates(Literal name, Output out) {
    Set<String> births = years(RDAA.DATE_OF_BIRTH, out);
    Set<String> deaths = years(RDAA.DATE_OF_DEATH, out);
    Set<String> spans =
        births.isEmpty() && deaths.isEmpty()
            ? texts(
                out.facts().stream()
                    .filter(each -> LIFE_SPANS.contains(Elements.general(each.property()))),
                out)
            : Sets.cartesianProduct(
                    births.isEmpty() ? Set.of("") : births, deaths.isEmpty() ? Set.of("") : deaths)
                .stream()
                .map(both -> String.join("-", both))
                .collect(toSet());
    return spans.size() != 1
        ? Optional.empty()
        : AgentName.of(name.getLabel())
            .withLifeDates(spans.iterator().next())
            .map(heading -> Texts.like(name, heading.text()));
  }

  /** A date that gives no one year stays as it is, and so makes no span. */
  private static Set<String> years(IRI element, Output out) {
    return texts(out.facts(element).stream(), out).stream()
        .map(
            date ->
                CatalogueDate.of(date)
                    .edtf()
                    .filter(edtf -> !edtf.contains("/"))
                    .flatMap(edtf -> yearOf(date, edtf))
                    .orElse(date))
        .collect(toSet());
  }

  private static Optional<String> yearOf(String date, String edtf) {
    String year =
        CharMatcher.is('0').trimLeadingFrom(edtf.substring(0, Math.min(4, edtf.length())));
    boolean isCertain = CharMatcher.anyOf("?~%X[").matchesNoneOf(edtf) && !edtf.startsWith("-");
    return Optional.of(year)
        .filter(each -> isCertain && date.contains(each) && !date.contains(" or "));
  }

  private static Set<String> texts(Stream<Fact> facts, Output out) {
    return facts
        .flatMap(each -> out.ontology().label(each.value(), out.source()).stream())
        .map(text -> text.getLabel().strip())
        .collect(toSet());
  }

  private void describe(Resource entity, Output out) {
    if (out.counterparts().isEmpty() || !choices.allows(BFLC.MARC_KEY)) {
      return;
    }
    IRI type = out.counterparts().get(0).type();
    boolean isTerm = type.equals(BF.TOPIC) || type.equals(BF.GENRE_FORM);
    boolean isAgent = out.entityIs(RDAC.AGENT);
    boolean isSubject = isTerm || (!type.equals(BF.WORK) && isSubject(entity, out));
    Optional<Fact> source = isAgent || isSubject ? headingOf(out) : Optional.empty();
    Optional<Literal> label =
        source.flatMap(each -> out.ontology().label(each.value(), out.source()));
    if (label.isEmpty() || label.get().getLabel().isBlank()) {
      return;
    }
    String heading =
        label
            .filter(name -> isName(source.get(), out))
            .flatMap(name -> withDates(name, out))
            .orElse(label.get())
            .getLabel();
    Optional<MarcKey> key =
        isAgent
            ? HeadingKeys.ofAgent(heading, type, isSubject)
            : type.equals(BF.HUB)
                ? keyOfWork(entity, heading, out)
                : keyOfTerm(entity, heading, type, out);
    key.ifPresent(each -> addKey(out, entity, each));
    if (isSubject && Nodes.isNomen(out, source.get().value())) {
      for (Fact scheme : source.get().follow(RDAN.SCHEME_OF_NOMEN)) {
        if (scheme.value() instanceof IRI named) {
          out.add(entity, BF.SOURCE_PROP, named);
          out.add(named, RDF.TYPE, BF.SOURCE);
        }
      }
    }
  }

  /** A blank node needs no key, and converters to MARC would read one instead of its scheme. */
  private static Optional<MarcKey> keyOfTerm(Resource term, String heading, IRI type, Output out) {
    if (term.isBNode()) {
      return Optional.empty();
    }
    return out.facts(SKOS.NOTE).stream()
        .flatMap(note -> Components.in(note.value()).stream())
        .filter(components -> components.fit(heading))
        .findFirst()
        .map(components -> HeadingKeys.of(heading, components))
        .orElseGet(() -> HeadingKeys.of(heading, type));
  }

  /**
   * A Work is entered under its creator, if it has one; a creator without a name leaves it no key.
   */
  private static Optional<MarcKey> keyOfWork(Resource work, String title, Output out) {
    Optional<Value> creator = new AgentLinks(work, out).primary();
    if (creator.isEmpty()) {
      return HeadingKeys.of(title, BF.HUB);
    }
    IRI type =
        out.plan().counterparts(creator.get()).stream()
            .map(Counterpart::type)
            .findFirst()
            .orElse(BF.AGENT);
    return out.ontology()
        .label(creator.get(), out.source())
        .flatMap(name -> HeadingKeys.ofAgent(name.getLabel(), type, true))
        .flatMap(name -> MarcKey.of(name.text(), List.of("t" + title)));
  }

  private static boolean isSubject(Resource entity, Output out) {
    Ontology rda = out.ontology();
    return !out.source().pointingTo(entity, property -> rda.isA(property, RDAW.SUBJECT)).isEmpty()
        || !out.source()
            .about(
                entity,
                property ->
                    rda.inverse(property).filter(each -> rda.isA(each, RDAW.SUBJECT)).isPresent())
            .isEmpty();
  }

  private static Optional<Fact> headingOf(Output out) {
    return out.facts().stream()
        .filter(each -> HEADINGS.contains(Elements.general(each.property())))
        .filter(each -> out.ontology().label(each.value(), out.source()).isPresent())
        .min(
            Comparator.<Fact>comparingInt(
                    each -> HEADINGS.indexOf(Elements.general(each.property())))
                .thenComparing(
                    each ->
                        out.ontology().label(each.value(), out.source()).orElseThrow().getLabel()));
  }

  static void addKey(Output out, Resource node, MarcKey key) {
    out.add(node, BFLC.MARC_KEY, literal(key.text()));
  }

  private static void writeComponents(Fact note, Output out) {
    Optional<Components> components = Components.in(note.value());
    Optional<Literal> heading =
        components.flatMap(each -> out.ontology().label(note.subject(), out.source()));
    if (heading.isEmpty()
        || !out.entityIs(SKOS.CONCEPT)
        || !components.get().fit(heading.get().getLabel())) {
      return;
    }
    List<String> parts = SubjectHeading.of(heading.get().getLabel()).parts();
    out.add(note.subject(), RDF.TYPE, MADSRDF.COMPLEX_SUBJECT);
    out.add(note.subject(), MADSRDF.AUTHORITATIVE_LABEL, heading.get());
    Resource owner = note.subject();
    IRI link = MADSRDF.COMPONENT_LIST;
    for (int i = 0; i < parts.size(); i++) {
      Resource cell = Identifiers.blankNode(List.of(owner, link, note.value()));
      out.add(owner, link, cell);
      Resource part =
          out.addNode(cell, RDF.FIRST, components.get().kinds().get(i).madsClass, List.of());
      out.add(part, MADSRDF.AUTHORITATIVE_LABEL, Texts.like(heading.get(), parts.get(i)));
      owner = cell;
      link = RDF.REST;
    }
    out.add(owner, link, RDF.NIL);
  }
}
