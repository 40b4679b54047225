package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.LcVocabularies;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** What has no construct of its own in BIBFRAME. */
final class FallbackRules {
  private static final Ontology BIBFRAME = Bibframe.ontology();

  private final Choices choices;
  private final RelationshipRules relationships;

  FallbackRules(Choices choices, RelationshipRules relationships) {
    this.choices = choices;
    this.relationships = relationships;
  }

  List<Rule> rules() {
    return List.of(
        Rule.fallback("other-relationships", this::relate),
        Rule.fallback("notes", this::note),
        Rule.fallback("bibframe-terms", this::copy));
  }

  private static List<Counterpart> subjects(Fact fact, Output out) {
    IRI domain = Elements.domain(fact.property());
    List<Counterpart> fitting = Nodes.forDomain(out, domain);
    return fitting.isEmpty() || !Elements.LEVELS.contains(domain)
        ? Nodes.own(fact.subject(), out.counterparts())
        : fitting;
  }

  /** A link to any other entity, such as one between two agents. */
  private void relate(Fact fact, Output out) {
    boolean linksEntities =
        Elements.range(fact.property()).isPresent() || out.plan().isEntity(fact.value());
    if (Elements.named(fact.property()).isEmpty() || fact.value().isLiteral() || !linksEntities) {
      return;
    }
    if (out.entityIs(RDAC.NOMEN) && out.plan().isEntity(fact.value())) {
      // The entity at the other end maps the inverse.
      return;
    }
    Value target = Nodes.target(out, fact.value());
    Nodes.describe(out, fact.value(), RDFS.RESOURCE);
    for (Counterpart subject : subjects(fact, out)) {
      if (choices.current() && BIBFRAME.coreClasses().contains(subject.type())) {
        relationships.name(out, subject.id(), fact.property(), target).from(fact);
      } else if (choices.namesElements()) { // An agent or a place cannot have a bf:Relation.
        out.add(subject.id(), BF.RELATED_TO, target).from(fact);
        Origins.markValue(out, subject.id(), fact.property(), fact.value());
      } else {
        out.add(subject.id(), BF.RELATED_TO, target).generalizing(fact);
      }
    }
  }

  private void note(Fact fact, Output out) {
    if (Elements.named(fact.property()).isEmpty()
        || (out.entityIs(RDAC.NOMEN) && out.plan().isEntity(fact.value()))) {
      return;
    }
    Value value = fact.value();
    Nodes.describe(out, value, RDFS.RESOURCE);
    for (Counterpart subject : subjects(fact, out)) {
      Resource note =
          out.addNode(subject.id(), BF.NOTE_PROP, BF.NOTE, List.of(fact.property(), value));
      out.add(note, BF.NOTE_TYPE, literal(Elements.label(fact.property())));
      out.add(note, value.isLiteral() ? RDFS.LABEL : RDF.VALUE, value).generalizing(fact);
      out.ontology()
          .label(value, out.source())
          .ifPresent(label -> out.add(note, RDFS.LABEL, label));
      if (choices.namesElements()) {
        Origins.markNode(out, note, fact.property());
      }
    }
  }

  /** RDA data made in BIBFRAME editors keeps its administrative metadata in BIBFRAME's terms. */
  private void copy(Fact fact, Output out) {
    if (fact.property().equals(RDF.TYPE) || !BIBFRAME.ownsNamespaceOf(fact.property())) {
      return;
    }
    Nodes.own(fact.subject(), out.counterparts())
        .forEach(subject -> copyOne(subject.id(), fact, out));
    Set<Value> seen = new HashSet<>(Set.of(fact.subject()));
    Deque<Fact> links = new ArrayDeque<>(fact.isUsed() ? List.of(fact) : List.of());
    for (Fact link = links.poll(); link != null; link = links.poll()) {
      if (link.value() instanceof BNode node && !out.plan().isEntity(node) && seen.add(node)) {
        for (Fact detail : out.factsAbout(node)) {
          copyOne(node, detail, out);
          if (detail.isUsed()) {
            links.add(detail);
          }
        }
      }
    }
  }

  private void copyOne(Resource subject, Fact fact, Output out) {
    Value term = fact.property().equals(RDF.TYPE) ? fact.value() : fact.property();
    boolean general = term.equals(RDFS.LABEL) || term.equals(RDF.VALUE);
    if (general
        || (term instanceof IRI name
            && choices.allows(name)
            && BIBFRAME
                .term(name)
                .filter(known -> known.iri().equals(name) && !known.isDeprecated())
                .isPresent())) {
      // Until BIBFRAME had an assigner, the agency of a record was its source.
      boolean isAgency =
          term.equals(BF.SOURCE_PROP)
              && choices.current()
              && LcVocabularies.codeIn("organizations", fact.value()).isPresent();
      out.add(subject, isAgency ? BF.ASSIGNER : fact.property(), Nodes.target(out, fact.value()))
          .from(fact);
    }
  }
}
