package org.bibmodels.mapping.biblioteko.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.biblioteko.BIB;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Code;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Subclasses;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * Writes bibliotek-o: its own patterns where it has them, and otherwise the BIBFRAME 2.0 terms that
 * it keeps.
 */
public final class ToBibliotekO {
  // bibliotek-o takes RDA's unconstrained properties for these relationships.
  private static final ImmutableList<IRI> LEFT_TO_RDA =
      ImmutableList.of(
          BF.HAS_DERIVATIVE, BF.DERIVATIVE_OF, BF.HAS_EQUIVALENT, BF.PRECEDED_BY, BF.SUCCEEDED_BY);

  private final Map<IRI, Row> terms;
  private final Map<IRI, Row> provisions;
  private final Map<IRI, Row> titleElements;
  private final Map<IRI, Row> annotations;

  public ToBibliotekO(Table table) {
    terms = byBibframeTerm(table, "from-bibframe", "classes", "properties");
    provisions = byBibframeTerm(table, "provisions");
    titleElements = byBibframeTerm(table, "title-elements");
    annotations = byBibframeTerm(table, "annotations");
  }

  private static Map<IRI, Row> byBibframeTerm(Table table, String... sections) {
    Map<IRI, Row> rows = new HashMap<>();
    for (String section : sections) {
      for (Row row : table.rows(section).stream().filter(Row::backward).toList()) {
        row.require(
            row.right().hops().size() == 1
                && row.right().last().conditions().isEmpty()
                && !row.is("reverse"),
            "this row cannot be followed from BIBFRAME: end it with ->");
        rows.putIfAbsent(row.right().term(), row);
      }
    }
    return rows;
  }

  public static void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    Records.structureOf(data, ontology, plan)
        .classes()
        .forEach(
            (entity, type) ->
                plan.entity(entity, type)
                    .counterpart(entity, entity, type.equals(BF.HUB) ? BF.WORK : type));
  }

  public List<Rule> rules() {
    return List.of(
        Rule.forProperty("classes", RDF.TYPE, this::type),
        Rule.forProperty(
            "titles",
            BF.TITLE_PROP,
            (fact, out) -> Title.allOf(fact).forEach(text -> title(fact, text, out))),
        Rule.forProperties(
            "activities",
            Set.of(BF.CONTRIBUTION_PROP, BF.PROVISION_ACTIVITY_PROP)::contains,
            this::activities),
        Rule.forProperties("content-and-carrier", Vocabulary.CODE_LISTS::containsKey, this::code),
        Rule.forProperties("annotations", annotations::containsKey, this::annotation),
        Rule.forProperties("relationships", Relationship::isStatedBy, this::relationship),
        Rule.forProperties("other-terms", property -> termFor(property).isPresent(), this::copy));
  }

  private static Optional<IRI> left(Map<IRI, Row> rows, IRI term) {
    return Optional.ofNullable(rows.get(term)).map(row -> row.left().term());
  }

  /** The term in the table, or else the same one if bibliotek-o keeps it. */
  private Optional<IRI> termFor(IRI term) {
    boolean isKept =
        term.getNamespace().equals(BF.NAMESPACE) && Vocabulary.MODEL.term(term).isPresent();
    return left(terms, term).or(() -> isKept ? Optional.of(term) : Optional.empty());
  }

  private Optional<IRI> nearestTermFor(IRI term, Ontology spellings) {
    return spellings.lineage(term).stream().flatMap(each -> termFor(each).stream()).findFirst();
  }

  private Optional<IRI> classFor(IRI type) {
    return nearestTermFor(type, Bibframe.ontology());
  }

  private boolean isLoose(IRI term) {
    return terms.containsKey(term) && terms.get(term).loose();
  }

  private void type(Fact fact, Output out) {
    if (fact.value() instanceof IRI stated) {
      Outcome outcome = Records.outcome(termFor(stated).isPresent() && !isLoose(stated));
      classFor(stated)
          .ifPresent(type -> out.add(fact.subject(), RDF.TYPE, type).from(fact, outcome));
    }
  }

  private void title(Fact title, Title text, Output out) {
    Literal whole = text.text().orElseThrow();
    Resource node =
        out.addNode(
            title.subject(),
            text.isVariant() ? BF.TITLE_PROP : BIB.HAS_PREFERRED_TITLE,
            BF.TITLE,
            List.of(whole));
    RecordValue.of(title)
        .classes()
        .forEach(each -> classFor(each).ifPresent(type -> out.add(node, RDF.TYPE, type)));
    Written written = out.add(node, RDF.VALUE, whole);
    Records.cite(text, written, Outcome.MAPPED, out);
    title.follow(RDFS.LABEL).stream()
        .filter(label -> label.value().equals(whole))
        .forEach(written::from);
    // Taken, so that the old pattern is not copied beside the new.
    out.cover(title, Outcome.MAPPED);
    int rank = 0;
    for (StatementPath part : text.sources()) {
      IRI type = left(titleElements, part.property()).orElse(null);
      if (type != null) {
        Resource element = out.addNode(node, DCTERMS.HAS_PART, type, List.of(part.value()));
        out.add(element, RDF.VALUE, part.value());
        out.add(element, Vocabulary.RANK, literal(++rank));
      }
    }
  }

  private void activities(Fact fact, Output out) {
    if (fact.property().equals(BF.PROVISION_ACTIVITY_PROP)) {
      Provision provision = Provision.of(fact);
      IRI type = left(provisions, provision.kind()).orElse(BIB.ACTIVITY);
      boolean isExact = provisions.containsKey(provision.kind());
      provision.agents().forEach(each -> activity(fact, type, BIB.HAS_AGENT, each, isExact, out));
      provision.places().forEach(each -> activity(fact, type, BIB.AT_LOCATION, each, isExact, out));
      provision.dates().forEach(each -> activity(fact, type, DCTERMS.DATE, each, isExact, out));
      return;
    }
    for (Contributor agent : Contributor.allOf(fact)) {
      List<Relator> roles = Credits.relatorsOf(agent);
      List<IRI> types =
          roles.stream().flatMap(role -> Vocabulary.activityFor(role).stream()).toList();
      IRI general = Credits.isCreator(agent) ? BIB.CREATOR_ACTIVITY : BIB.CONTRIBUTOR_ACTIVITY;
      for (IRI type : types.isEmpty() ? List.of(general) : types) {
        activity(fact, type, BIB.HAS_AGENT, agent, types.size() == roles.size(), out);
      }
    }
  }

  private static void activity(
      Fact fact, IRI type, IRI property, RecordValue part, boolean isExact, Output out) {
    FlatResource activity =
        new FlatResource(
            out.addNode(fact.subject(), BIB.HAS_ACTIVITY, type, List.of(fact.value())),
            fact.subject(),
            out);
    boolean isPlace = property.equals(BIB.AT_LOCATION);
    if (part.value() instanceof Literal text && !property.equals(DCTERMS.DATE)) {
      Resource node =
          out.addNode(
              activity.id(), property, isPlace ? Vocabulary.LOCATION : FOAF.AGENT, List.of(text));
      activity.at(node).say(part, isPlace ? RDFS.LABEL : FOAF.NAME, legacy(text), isExact);
    } else {
      activity.say(
          part,
          property,
          part.value() instanceof Literal text ? legacy(text) : part.value(),
          isExact);
      include(part.value(), out);
    }
    out.cover(fact, Outcome.MAPPED);
  }

  /** Transcribed text is marked as not yet parsed. */
  private static Literal legacy(Literal text) {
    return text.getDatatype().equals(XSD.STRING)
        ? literal(text.getLabel(), Vocabulary.LEGACY_TEXT)
        : text;
  }

  private static void include(Value value, Output out) {
    if (value instanceof Resource node && !out.source().about(node).isEmpty()) {
      boolean isAgent = Records.in(out).is(node, BF.AGENT);
      out.include(node, isAgent ? BF.AGENT : RDFS.RESOURCE, isAgent ? FOAF.AGENT : RDFS.RESOURCE);
    }
  }

  private void code(Fact fact, Output out) {
    IRI level = fact.property().equals(BF.CONTENT_PROP) ? BF.WORK : BF.INSTANCE;
    Vocabulary.CODE_LISTS
        .getOrDefault(fact.property(), CodeList.named("RdaMediaType"))
        .forRda(fact.value())
        .flatMap(code -> Vocabulary.classNamed(code.label(), level).or(() -> workClassFor(code)))
        .ifPresent(type -> out.add(fact.subject(), RDF.TYPE, type));
  }

  /** The class of Work that says just what a content type says. */
  private Optional<IRI> workClassFor(Code code) {
    return code instanceof RdaContentType content
        ? Subclasses.ofWork(content).stream()
            .findFirst()
            .filter(type -> Subclasses.contentOf(type).equals(Optional.of(content)))
            .flatMap(this::classFor)
        : Optional.empty();
  }

  private void annotation(Fact fact, Output out) {
    IRI motivation = left(annotations, fact.property()).orElse(Vocabulary.DESCRIBING);
    for (Fact text : fact.value().isLiteral() ? List.of(fact) : fact.follow(RDFS.LABEL)) {
      List<Value> identity = List.of(fact.property(), text.value());
      Resource node =
          out.addNode(fact.subject(), BIB.IS_TARGET_OF, Vocabulary.ANNOTATION, identity);
      Resource body = out.addNode(node, Vocabulary.HAS_BODY, Vocabulary.TEXTUAL_BODY, List.of());
      out.add(node, Vocabulary.MOTIVATED_BY, motivation);
      out.add(body, RDF.VALUE, text.value()).from(text).from(fact);
    }
  }

  private void relationship(Fact fact, Output out) {
    for (Relationship related : Relationship.allOf(fact)) {
      IRI direct = RdaRelationship.of(related.type()).direct();
      IRI property =
          left(terms, direct)
              .or(() -> unconstrained(direct))
              .or(() -> termFor(direct).filter(term -> describes(term, out)))
              .orElse(BF.RELATED_TO);
      boolean isExact =
          (!property.equals(BF.RELATED_TO) || direct.equals(property)) && !isLoose(direct);
      Written written = out.add(fact.subject(), property, related.value());
      Records.cite(related, written, Records.outcome(isExact), out);
      include(related.value(), out);
    }
  }

  private static Optional<IRI> unconstrained(IRI direct) {
    boolean isLeftToRda =
        LEFT_TO_RDA.stream().anyMatch(each -> Bibframe.ontology().isA(direct, each));
    return Relationships.BUILT_IN.elementsFor(direct).stream()
        .filter(match -> isLeftToRda && match.exact())
        .flatMap(match -> Rda.ontology().term(match.term()).flatMap(Term::unconstrained).stream())
        .findFirst();
  }

  /** Whether the entity in hand may have a property: BIBFRAME 2.0 had narrower domains. */
  private static boolean describes(IRI property, Output out) {
    List<IRI> then = Vocabulary.MODEL.term(property).map(Term::domain).orElse(List.of());
    List<IRI> now = Bibframe.ontology().term(property).map(Term::domain).orElse(then);
    return then.isEmpty()
        || then.equals(now)
        || then.stream()
            .anyMatch(type -> out.entityIs(type) || (type.equals(BF.WORK) && out.entityIs(BF.HUB)));
  }

  /** Only an Item has a locator, so an Instance gets an online one. */
  private static void locate(Fact fact, Output out) {
    if (out.entityIs(BF.INSTANCE)) {
      Resource item = out.addNode(fact.subject(), BF.HAS_ITEM, BF.ITEM, List.of(fact.value()));
      out.add(item, BF.ELECTRONIC_LOCATOR, fact.value()).from(fact);
    } else {
      out.add(fact.subject(), RDFS.SEEALSO, fact.value()).generalizing(fact);
    }
    include(fact.value(), out);
  }

  private void copy(Fact fact, Output out) {
    IRI property = nearestTermFor(fact.property(), out.ontology()).orElseThrow();
    if (!describes(property, out)) {
      if (property.equals(BF.ELECTRONIC_LOCATOR)) {
        locate(fact, out);
      }
      return;
    }
    boolean isName = property.equals(RDFS.LABEL) && out.entityIs(BF.AGENT);
    boolean isAddress = property.equals(BF.DERIVED_FROM) && fact.value().isIRI();
    Value value = isAddress ? literal(fact.value().stringValue()) : fact.value();
    out.add(fact.subject(), isName ? FOAF.NAME : property, value)
        .from(fact, Records.outcome(!isLoose(fact.property())));
    include(fact.value(), out);
  }
}
