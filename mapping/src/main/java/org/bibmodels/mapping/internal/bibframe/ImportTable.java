package org.bibmodels.mapping.internal.bibframe;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Code;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Languages;
import org.bibmodels.mapping.internal.Tables;
import org.bibmodels.mapping.internal.Urls;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The rules of a table of {@link ImportRow}s. Thread-safe. */
public final class ImportTable {
  private final ListMultimap<IRI, ImportRow> rows =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final Map<IRI, IRI> classes = new LinkedHashMap<>();
  private final Ontology model;

  public ImportTable(Ontology model, Class<?> neighbour, String name) {
    this.model = model;
    for (List<String> line : Tables.rows(neighbour, name)) {
      if (line.size() == 2) {
        classes.put(ImportRow.term(line.get(0), model), Bibframe.ontology().expand(line.get(1)));
      } else {
        ImportRow row = ImportRow.parse(line, model);
        rows.put(row.property(), row);
      }
    }
  }

  public List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    rules.add(Rule.forEntities("structure", RDFS.RESOURCE, (entity, out) -> linkLevels(out)));
    rules.add(Rule.forProperty("classes", RDF.TYPE, this::mapClass));
    rows.keySet()
        .forEach(
            property ->
                rules.add(
                    Rule.forProperty(
                        model.abbreviate(property),
                        property,
                        (fact, out) -> map(rows.get(property), fact, out))));
    rules.add(
        Rule.forProperties(
            "relators",
            property -> Relator.find(property).isPresent(),
            (fact, out) -> contribute(fact, Relator.find(fact.property()), out)));
    return rules;
  }

  /** Joins the Work, Instance and Item that one flat description becomes. */
  private static void linkLevels(Output out) {
    for (Resource instance : out.counterparts(BF.INSTANCE)) {
      out.counterparts(BF.WORK).forEach(work -> link(work, BF.HAS_INSTANCE, instance, out));
      out.counterparts(BF.ITEM).forEach(item -> link(instance, BF.HAS_ITEM, item, out));
    }
  }

  @CanIgnoreReturnValue
  private static Written link(Resource subject, IRI property, Resource object, Output out) {
    if (Bibframe.ontology().isA(property, BF.RELATED_TO) && !Relationships.isDirect(property)) {
      Bibframe.ontology().inverse(property).ifPresent(inverse -> out.add(object, inverse, subject));
    }
    return out.add(subject, property, object);
  }

  /** The BIBFRAME class for a class, or for its nearest ancestor. */
  public Optional<IRI> classFor(IRI type, Ontology spellings) {
    return spellings.lineage(type).stream()
        .flatMap(
            each ->
                Optional.ofNullable(classes.get(each))
                    .or(
                        () ->
                            current(each)
                                .filter(
                                    term -> Bibframe.ontology().term(term).orElseThrow().isClass()))
                    .stream())
        .findFirst();
  }

  /** The current form of a term that BIBFRAME itself defines. */
  public static Optional<IRI> current(IRI name) {
    return Bibframe.ontology()
        .term(Bibframe.ontology().canonical(name))
        .filter(term -> !term.isDeprecated())
        .map(Term::iri);
  }

  /** The narrowest BIBFRAME class of a node. */
  public Optional<IRI> classOf(Resource node, Dataset data, Ontology spellings) {
    return data.values(node, RDF.TYPE).stream()
        .filter(Value::isIRI)
        .flatMap(type -> classFor((IRI) type, spellings).stream())
        .max(Comparator.comparing(type -> Bibframe.ontology().lineage(type).size()));
  }

  private void mapClass(Fact fact, Output out) {
    if (fact.value() instanceof IRI stated) {
      classFor(stated, out.ontology())
          .ifPresent(
              type -> {
                boolean isExact =
                    classes.containsKey(out.ontology().canonical(stated))
                        || current(stated).isPresent();
                Optional<IRI> level =
                    Bibframe.ontology().coreClasses().stream()
                        .filter(core -> Bibframe.ontology().isA(type, core))
                        .findFirst();
                for (Counterpart each : out.counterparts()) {
                  if (level.isPresent()
                      ? each.type().equals(level.get())
                      : !Bibframe.ontology().coreClasses().contains(each.type())) {
                    out.add(each.id(), RDF.TYPE, type)
                        .from(fact, isExact ? Outcome.MAPPED : Outcome.GENERALIZED);
                  }
                }
              });
    }
  }

  private void map(List<ImportRow> candidates, Fact fact, Output out) {
    if (fact.value().isLiteral() && fact.value().stringValue().isBlank()) {
      out.suppress(fact, "empty-values");
      return;
    }
    for (ImportRow row : candidates) {
      Route route = row.route();
      List<Counterpart> subjects =
          row.subjects(out.counterparts()).stream()
              .filter(
                  each ->
                      !row.is(ImportRow.Flag.OWN)
                          || each.equals(out.counterparts().get(0))
                          || !out.plan().isEntity(each.id()))
              .toList();
      if (subjects.isEmpty()
          || (row.is(ImportRow.Flag.SOLE) && fact.siblings(fact.property()).size() > 1)
          || (row.is(ImportRow.Flag.TEXT) && !fact.value().isLiteral())) {
        continue;
      }
      if (route == null) {
        out.suppress(fact, model.abbreviate(row.property()));
        return;
      }
      if (row.is(ImportRow.Flag.INLINE) && inline(fact, route, subjects, out)) {
        return;
      }
      boolean isWritten = false;
      for (Counterpart subject : subjects) {
        isWritten |= write(row, route, subject, fact, out);
      }
      if (isWritten) {
        return;
      }
    }
  }

  private boolean inline(Fact fact, Route route, List<Counterpart> subjects, Output out) {
    // A node that names its BIBFRAME class stays a node.
    for (Fact detail : fact.details()) {
      if (detail.value() instanceof IRI named
          && Bibframe.ontology().isA(named, BF.PROVISION_ACTIVITY)) {
        out.include((Resource) fact.value(), RDFS.RESOURCE, named);
        subjects.forEach(
            subject ->
                out.add(subject.id(), route.path().firstProperty(), fact.value()).from(detail));
        return true;
      }
    }
    // Only what is written in the same place: an event's name is no title.
    fact.details().stream()
        .filter(
            detail ->
                rows.get(detail.property()).stream()
                    .anyMatch(
                        row ->
                            !row.is(ImportRow.Flag.INLINE)
                                && row.route() != null
                                && row.route()
                                    .path()
                                    .firstProperty()
                                    .equals(route.path().firstProperty())))
        .forEach(detail -> map(rows.get(detail.property()), detail, out));
    return fact.isUsed();
  }

  private boolean write(ImportRow row, Route route, Counterpart subject, Fact fact, Output out) {
    Outcome outcome = row.is(ImportRow.Flag.LOOSE) ? Outcome.GENERALIZED : Outcome.MAPPED;
    List<Counterpart> linked = out.plan().counterparts(fact.value());
    IRI wanted = row.to();
    if (wanted != null
        || (!linked.isEmpty()
            && route.hops().size() == 1
            && !route.endsInNode()
            && takesNode(route))) {
      Optional<Counterpart> target =
          linked.stream()
              .filter(
                  each ->
                      wanted != null
                          ? each.type().equals(wanted)
                          : each.type().equals(subject.type()))
              .findFirst()
              .or(() -> linked.stream().filter(each -> wanted == null).findFirst());
      target.ifPresent(
          other -> {
            if (other.id().equals(subject.id())) {
              out.cover(fact, outcome);
            } else if (row.is(ImportRow.Flag.REVERSE)) {
              link(other.id(), route.path().firstProperty(), subject.id(), out).from(fact, outcome);
            } else {
              link(subject.id(), route.path().firstProperty(), other.id(), out).from(fact, outcome);
            }
          });
      return target.isPresent();
    }
    if (row.is(ImportRow.Flag.REVERSE)) {
      return false;
    }
    if (row.is(ImportRow.Flag.URL)) {
      Optional<IRI> url = Urls.of(fact.value());
      url.ifPresent(found -> route.path().write(out, subject.id(), found).from(fact, outcome));
      return url.isPresent();
    }
    Optional<Code> language =
        row.is(ImportRow.Flag.LANGUAGE)
            ? Languages.find(fact.value())
                .or(() -> out.ontology().label(fact.value(), out.source()).flatMap(Languages::find))
            : Optional.empty();
    if (language.isPresent()) {
      route
          .path()
          .write(out, subject.id(), language.get().iri())
          .from(
              fact,
              fact.value().stringValue().matches("[a-z]{2,3}-.*") ? Outcome.GENERALIZED : outcome);
      out.add(language.get().iri(), RDF.TYPE, BF.LANGUAGE);
      out.add(language.get().iri(), RDFS.LABEL, literal(language.get().label()));
      return true;
    }
    return route.endsInNode()
        ? writeNode(route, subject.id(), fact, outcome, out)
        : writeText(route, subject.id(), fact, outcome, out);
  }

  private static boolean takesNode(Route route) {
    return !Bibframe.ontology()
            .term(route.last().property())
            .map(Term::range)
            .orElse(List.of())
            .contains(RDFS.LITERAL)
        && !route.last().property().equals(RDFS.LABEL);
  }

  private boolean writeNode(Route route, Resource subject, Fact fact, Outcome outcome, Output out) {
    IRI expected = requireNonNull(route.last().type());
    boolean isDescribed =
        fact.details().stream().anyMatch(detail -> !detail.property().equals(RDF.TYPE));
    if (Bibframe.ontology().isA(expected, BF.IDENTIFIER)
        && !isDescribed
        && !fact.value().isBNode()) {
      Value text =
          fact.value() instanceof IRI name && !expected.equals(BF.IDENTIFIER)
              ? literal(name.getLocalName())
              : fact.value();
      Optional<IdentifierSchemes.Parsed> parsed =
          expected.equals(BF.IDENTIFIER)
              ? IdentifierSchemes.parse(text.stringValue().replaceFirst("(?i)^urn:(?=is[bs]n)", ""))
                  .filter(found -> found.qualifier().isEmpty())
              : Optional.empty();
      Resource node =
          out.addNode(
              subject,
              route.path().firstProperty(),
              parsed.map(IdentifierSchemes.Parsed::type).orElse(expected),
              List.of(text));
      out.add(node, RDF.VALUE, parsed.<Value>map(found -> literal(found.value())).orElse(text))
          .from(fact, outcome);
      return true;
    }
    List<Counterpart> linked = out.plan().counterparts(fact.value());
    Value value =
        linked.stream()
            .filter(each -> ImportRow.fits(each, BF.WORK))
            .findFirst()
            .or(() -> linked.stream().findFirst())
            .<Value>map(Counterpart::id)
            .orElse(plain(fact.value()));
    route.path().write(out, subject, value).from(fact, outcome);
    if (linked.isEmpty() && value instanceof Resource node) {
      describe(node, expected, out);
      route
          .last()
          .conditions()
          .forEach(condition -> out.add(node, condition.getKey(), condition.getValue()));
    }
    return true;
  }

  /** Gives a linked node its own class if that is known, and has its facts mapped. */
  public void describe(Resource node, IRI expected, Output out) {
    IRI type =
        classOf(node, out.source(), out.ontology())
            .filter(
                own ->
                    !Bibframe.ontology().isA(expected, own)
                        && !Bibframe.ontology().coreClasses().contains(own))
            .orElse(expected);
    if (Bibframe.ontology().isA(type, BF.AGENT)) {
      out.add(node, RDF.TYPE, BF.AGENT);
    }
    out.include(node, RDFS.RESOURCE, type);
  }

  private static boolean writeText(
      Route route, Resource subject, Fact fact, Outcome outcome, Output out) {
    if (fact.value().isResource()
        && takesNode(route)
        && !route.last().property().equals(RDF.VALUE)) {
      if (fact.value().isIRI()) {
        route.path().write(out, subject, fact.value()).from(fact, outcome);
      }
      return fact.value().isIRI();
    }
    Optional<Literal> text = out.ontology().label(fact.value(), out.source());
    text.ifPresent(
        found -> {
          Written written = route.path().write(out, subject, plain(found)).from(fact, outcome);
          fact.details().stream()
              .filter(detail -> detail.value().equals(found))
              .forEach(written::from);
        });
    return text.isPresent();
  }

  /** Text without the datatypes that only mark it as unparsed or as a date of some kind. */
  public static Value plain(Value value) {
    return value instanceof Literal text
            && text.getDatatype().stringValue().matches("https?://(bibliotek-o|schema)\\.org/.*")
        ? literal(text.getLabel())
        : value;
  }

  /** Writes a contribution for the agent that a fact leads to. */
  public void contribute(Fact agent, Optional<Relator> role, Output out) {
    PropertyPath contribution = PropertyPath.onAny().via(BF.CONTRIBUTION_PROP, BF.CONTRIBUTION);
    for (Counterpart subject : out.counterparts().stream().limit(1).toList()) {
      role.map(relator -> contribution.where(BF.ROLE_PROP, relator.iri()))
          .orElse(contribution)
          .via(BF.AGENT_PROP, BF.AGENT)
          .write(out, subject.id(), plain(agent.value()))
          .from(agent);
      if (agent.value() instanceof Resource node) {
        describe(node, BF.AGENT, out);
      }
    }
  }

  /** A rule that keeps what the source already says in terms that BIBFRAME shares. */
  public Rule copying() {
    return Rule.fallback(
        "bibframe-terms",
        (fact, out) -> {
          Optional<IRI> property =
              Set.of(RDFS.LABEL, RDF.VALUE, RDF.FIRST, RDF.REST, OWL.SAMEAS)
                      .contains(fact.property())
                  ? Optional.of(fact.property())
                  : current(fact.property());
          for (Counterpart subject :
              property.isPresent()
                  ? out.counterparts().stream().limit(1).toList()
                  : List.<Counterpart>of()) {
            out.add(
                subject.id(),
                property.get(),
                out.plan().counterparts(fact.value()).stream()
                    .<Value>map(Counterpart::id)
                    .findFirst()
                    .orElse(plain(fact.value())));
            if (fact.value() instanceof Resource node && !fact.details().isEmpty()) {
              out.include(
                  node,
                  RDFS.RESOURCE,
                  classOf(node, out.source(), out.ontology()).orElse(RDFS.RESOURCE));
            }
          }
        });
  }
}
