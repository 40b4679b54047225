package org.bibmodels.bibframe.record;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.SubjectHeading;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Looks things up in BIBFRAME data, in any spelling that an ontology knows. Immutable. */
public final class BibframeData {
  private static final IRI ORIGINAL_TEXT =
      iri("http://id.loc.gov/vocabulary/resourceComponents/otx");

  private final Dataset dataset;
  private final Ontology ontology;

  private BibframeData(Dataset dataset, Ontology ontology) {
    this.dataset = dataset;
    this.ontology = ontology;
  }

  /** With BIBFRAME's spellings and the {@linkplain Ontology#withLocalTermsOf dataset's own}. */
  public static BibframeData of(Dataset dataset) {
    return of(dataset, Bibframe.ontology().withLocalTermsOf(dataset));
  }

  public static BibframeData of(Dataset dataset, Ontology ontology) {
    return new BibframeData(dataset, ontology);
  }

  /** The data that an entity came from, with BIBFRAME's own spellings. */
  public static BibframeData around(Entity entity) {
    return of(entity.description().dataset(), Bibframe.ontology());
  }

  public Dataset dataset() {
    return dataset;
  }

  public Ontology ontology() {
    return ontology;
  }

  /** See {@link StatementPath#from}. */
  public List<StatementPath> statements(Resource subject, IRI property) {
    return StatementPath.from(dataset.describe(subject), ontology, property);
  }

  /** The statements of a resource whose canonical property passes a test. */
  public List<StatementPath> statements(Resource subject, Predicate<IRI> property) {
    return StatementPath.from(dataset.describe(subject), ontology, property);
  }

  public List<Title> titles(Resource resource) {
    return statements(resource, BF.TITLE_PROP).stream()
        .flatMap(each -> Title.allOf(each).stream())
        .distinct()
        .toList();
  }

  public List<Contributor> contributors(Resource resource) {
    return statements(resource, Contributor::isStatedBy).stream()
        .flatMap(each -> Contributor.allOf(each).stream())
        .toList();
  }

  public List<Relationship> relationships(Resource resource) {
    return statements(resource, Relationship::isStatedBy).stream()
        .flatMap(each -> Relationship.allOf(each).stream())
        .toList();
  }

  /** The web addresses of an Instance or an Item, and of what accompanies it. */
  public List<Link> links(Resource resource) {
    return Link.allOf(resource, this);
  }

  public List<Link> links(Resource resource, LinkPurpose purpose) {
    return links(resource).stream().filter(link -> link.purpose() == purpose).toList();
  }

  /** Of a Work's Instances, those that are not secondary, or all if all are. */
  public Collection<Resource> mainAmong(Collection<Resource> instances) {
    List<Resource> main = new ArrayList<>(instances);
    main.removeIf(each -> instances.size() > 1 && is(each, BFLC.SECONDARY_INSTANCE));
    return main.isEmpty() ? instances : main;
  }

  /** Whether a Work gives a language of its original that is not one of its own. */
  public boolean hasOriginalInOtherLanguage(Resource work) {
    return values(work, BF.NOTE_PROP).stream()
        .anyMatch(
            note ->
                is(note, ORIGINAL_TEXT)
                    && !values(work, BF.LANGUAGE_PROP).containsAll(values(note, BF.LANGUAGE_PROP)));
  }

  /** The values of one property, without those of narrower ones. */
  public List<Value> values(Value subject, IRI property) {
    List<Value> values = new ArrayList<>(2);
    if (subject instanceof Resource node) {
      for (Statement statement : dataset.about(node, stated -> spells(stated, property))) {
        values.add(statement.getObject());
      }
    }
    return values;
  }

  private boolean spells(IRI spelling, IRI property) {
    IRI stated = ontology.canonical(spelling);
    return stated.hashCode() == property.hashCode() && stated.equals(property);
  }

  /** The resources at the other end of a property or of its inverse. */
  public Set<Resource> linked(Resource node, IRI property) {
    Set<Resource> linked = new LinkedHashSet<>();
    values(node, property).stream()
        .filter(Value::isResource)
        .forEach(value -> linked.add((Resource) value));
    IRI inverse = ontology.inverse(property).orElseThrow();
    dataset
        .pointingTo(node, stated -> spells(stated, inverse))
        .forEach(incoming -> linked.add(incoming.getSubject()));
    return linked;
  }

  /** The stated classes, as they are spelt today. */
  public List<IRI> types(Value node) {
    List<IRI> types = new ArrayList<>(2);
    for (Value type : values(node, RDF.TYPE)) {
      if (type instanceof IRI name) {
        types.add(ontology.canonical(name));
      }
    }
    return types;
  }

  /** Whether a node is stated to be of a class or one of its subclasses. */
  public boolean is(Value node, IRI type) {
    for (IRI stated : types(node)) {
      if (ontology.isA(stated, type)) {
        return true;
      }
    }
    return false;
  }

  public boolean describes(Value node) {
    return node instanceof Resource resource && !dataset.about(resource).isEmpty();
  }

  public Optional<Literal> label(Value value) {
    return ontology.label(value, dataset);
  }

  /**
   * Whether a node is a series as transcribed from an item, which is a statement and not a Work.
   */
  public boolean isTranscribedSeries(Value node) {
    return node.isBNode()
        && is(node, BF.SERIES)
        && is(node, BFLC.UNCONTROLLED)
        && values(node, BF.HAS_INSTANCE).isEmpty();
  }

  /** Whether a node is a Work only in form, and gives the language of a summary or the like. */
  boolean isPartWithLanguage(Value node) {
    return node.isBNode()
        && types(node).stream().anyMatch(type -> ResourcePart.nameOf(type).isPresent())
        && values(node, BF.TITLE_PROP).isEmpty();
  }

  /** Whether a node is a subject heading with subdivisions, and so no agent or place. */
  public boolean isSubdivided(Resource node) {
    return is(node, MADSRDF.COMPLEX_SUBJECT)
        || (label(node)
                .filter(text -> SubjectHeading.of(text.getLabel()).isSubdivided())
                .isPresent()
            && !is(node, MADSRDF.HIERARCHICAL_GEOGRAPHIC)
            && dataset.pointingTo(node).stream()
                .allMatch(link -> spells(link.getPredicate(), BF.SUBJECT)));
  }

  /**
   * Whether a mark, or administrative metadata as in version 1, gives a resource a class of RDA.
   */
  public boolean isMarkedAs(Resource node, IRI rdaClass) {
    return !dataset.pointingTo(rdaClass).isEmpty()
        && (dataset.contains(node, RdaMarks.STANDS_FOR, rdaClass)
            || values(node, BF.ADMIN_METADATA_PROP).stream()
                .anyMatch(record -> values(record, BF.SOURCE_PROP).contains(rdaClass)));
  }
}
