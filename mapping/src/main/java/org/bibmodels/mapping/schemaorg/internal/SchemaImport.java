package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.StatementPath;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds the levels of Schema.org's creative works, which it does not tell apart itself. */
public final class SchemaImport {
  public static final Table TABLE =
      Table.builtIn(SchemaImport.class, "schemaorg.txt", SchemaOrg.ontology(), Bibframe.ontology());
  private static final ImmutableSet<String> OF_PUBLICATIONS =
      ImmutableSet.of(
          "isbn",
          "publisher",
          "datePublished",
          "bookFormat",
          "bookEdition",
          "numberOfPages",
          "publication",
          "oclcnum",
          "placeOfPublication",
          "materialExtent",
          "url");
  private static final ImmutableSet<String> UPWARDS =
      ImmutableSet.of("exampleOfWork", "isInstanceOf", "model");
  private static final ImmutableSet<String> DOWNWARDS =
      ImmutableSet.of("workExample", "hasInstance");

  private final Dataset data;
  private final Ontology ontology;
  private final SetMultimap<Resource, Resource> parents = LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> children = LinkedHashMultimap.create();
  private final Map<Resource, IRI> levels = new LinkedHashMap<>();

  private SchemaImport(Dataset data, Ontology ontology) {
    this.data = data;
    this.ontology = ontology;
  }

  public static List<Rule> rules(Table table) {
    return new ImportRules(table).all();
  }

  public static void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    new SchemaImport(data, ontology).run(plan);
  }

  private String name(IRI property) {
    IRI canonical = ontology.canonical(property);
    return canonical.getNamespace().equals(SCHEMA.NAMESPACE) ? canonical.getLocalName() : "";
  }

  private boolean is(Resource node, IRI type) {
    return data.values(node, RDF.TYPE).stream()
        .anyMatch(each -> each instanceof IRI stated && ontology.isA(stated, type));
  }

  private boolean has(Resource node, Set<String> properties) {
    return !data.about(node, stated -> properties.contains(name(stated))).isEmpty();
  }

  private void run(Plan.Builder plan) {
    Set<Resource> wholes = new LinkedHashSet<>();
    for (Resource node : data.subjects()) {
      linked(node, UPWARDS).forEach(other -> parents.put(node, other));
      linked(node, DOWNWARDS).forEach(other -> parents.put(other, node));
      wholes.addAll(linked(node, Set.of("isPartOf")));
    }
    Multimaps.invertFrom(parents, children);
    for (Resource node : Iterables.concat(data.subjects(), parents.keySet(), children.keySet())) {
      if (wholes.contains(node) && isNumber(node)) {
        plan.decide(node, Numbering.IS_NUMBER, literal(true));
      } else {
        levelOf(node).ifPresent(level -> levels.put(node, level));
      }
    }
    levels.replaceAll((node, level) -> level.equals(BF.WORK) && isHub(node) ? BF.HUB : level);
    levels.forEach((node, level) -> addCounterparts(node, level, plan));
  }

  private List<Resource> linked(Resource node, Set<String> properties) {
    return StatementPath.from(
            data.describe(node), ontology, stated -> properties.contains(name(stated)))
        .stream()
        .flatMap(each -> Wrappers.members(each).stream())
        .map(StatementPath::value)
        .filter(other -> other.isResource() && !other.equals(node))
        .map(Resource.class::cast)
        .toList();
  }

  /** Whether a whole is a volume or an issue of which little but its number is said. */
  private boolean isNumber(Resource node) {
    return (is(node, SCHEMA.PUBLICATION_VOLUME) || is(node, SCHEMA.PUBLICATION_ISSUE))
        && !has(node, Set.of("name", "headline", "isbn", "issn", "hasPart"))
        && !parents.containsKey(node)
        && !children.containsKey(node);
  }

  private Optional<IRI> levelOf(Resource node) {
    boolean isLinked = parents.containsKey(node) || children.containsKey(node);
    boolean isCreative =
        (is(node, SCHEMA.CREATIVE_WORK) || is(node, iri(SCHEMA.NAMESPACE, "PublicationSeries")))
            && !is(node, SCHEMA.REVIEW)
            && !is(node, SCHEMA.COMMENT);
    if (!isLinked && !isCreative && !has(node, Set.of("isbn"))) {
      return Optional.empty();
    }
    if (is(node, SCHEMA.INDIVIDUAL_PRODUCT) || is(node, SCHEMA.SOME_PRODUCTS)) {
      return Optional.of(BF.ITEM);
    }
    // WorldCat calls a library's holdings a Collection.
    if (!isLinked && has(node, Set.of("managedBy"))) {
      return Optional.empty();
    }
    if (!isLinked
        && node.isBNode()
        && is(node, SCHEMA.WEB_PAGE)
        && !data.pointingTo(node, stated -> name(stated).equals("subjectOf")).isEmpty()) {
      return Optional.empty();
    }
    // An article whose editions are described has its pages as part of a citation.
    boolean hasOwnPages =
        has(node, Set.of("pageStart", "pagination")) && !children.containsKey(node);
    return Optional.of(
        is(node, SCHEMA.PRODUCT_MODEL) || has(node, OF_PUBLICATIONS) || hasOwnPages
            ? BF.INSTANCE
            : BF.WORK);
  }

  /**
   * A Work all of whose examples are Works, or editions that are described as Works too, only
   * groups them.
   */
  private boolean isHub(Resource work) {
    return children.containsKey(work)
        && children.get(work).stream().allMatch(each -> isWork(each) || isFlat(each));
  }

  private boolean isWork(Resource node) {
    return BF.WORK.equals(levels.get(node)) || BF.HUB.equals(levels.get(node));
  }

  private boolean isFlat(Resource node) {
    return BF.INSTANCE.equals(levels.get(node))
        && !is(node, SCHEMA.PRODUCT_MODEL)
        && (has(node, Set.of("author", "creator", "about", "inLanguage", "contributor"))
            || parents.get(node).stream().allMatch(each -> data.about(each).isEmpty()));
  }

  private void addCounterparts(Resource node, IRI level, Plan.Builder plan) {
    plan.entity(
        node,
        level.equals(BF.ITEM)
            ? SCHEMA.INDIVIDUAL_PRODUCT
            : is(node, SCHEMA.PRODUCT_MODEL) ? SCHEMA.PRODUCT_MODEL : SCHEMA.CREATIVE_WORK);
    if (!level.equals(BF.INSTANCE)) {
      plan.counterpart(node, node, level);
      return;
    }
    Optional<Resource> edition =
        parents.get(node).stream().filter(each -> BF.INSTANCE.equals(levels.get(each))).findFirst();
    // WorldCat gives each ISBN of one edition a nameless node.
    plan.counterpart(
        node, edition.filter(each -> !has(node, Set.of("name"))).orElse(node), BF.INSTANCE);
    worksOf(edition.orElse(node)).forEach(work -> plan.counterpart(node, work, BF.WORK));
  }

  private List<Resource> worksOf(Resource instance) {
    List<Resource> works =
        parents.get(instance).stream().filter(each -> BF.WORK.equals(levels.get(each))).toList();
    // Another edition's description may already refer to this very Work.
    Resource usual = Identifiers.derive(instance, "work", Dataset.empty());
    return !works.isEmpty()
        ? works
        : List.of(data.about(usual).isEmpty() ? usual : Identifiers.derive(instance, "work", data));
  }
}
