package org.bibmodels.validation;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.graph.Traverser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DASH;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.sail.shacl.ShaclSail;

/** Finds what the SHACL engine would pass over in silence. */
final class UncheckedShapes {
  static final String CODE = "unsupported-shape";

  private static final ImmutableSet<String> DASH_FORM_HINTS =
      ImmutableSet.of(
          "editor",
          "viewer",
          "hidden",
          "readOnly",
          "propertyRole",
          "abstract",
          "applicableToClass",
          "defaultViewForRole");
  private static final ImmutableSet<IRI> TAKE_A_SHAPE =
      ImmutableSet.of(SHACL.NODE, SHACL.PROPERTY, SHACL.NOT, SHACL.QUALIFIED_VALUE_SHAPE);
  private static final ImmutableSet<IRI> SELECTORS =
      ImmutableSet.of(
          SHACL.TARGET_CLASS, SHACL.TARGET_SUBJECTS_OF, SHACL.TARGET_OBJECTS_OF, SHACL.PATH);
  private static final ImmutableSet<IRI> TAKE_SHAPES = ImmutableSet.of(SHACL.AND, SHACL.OR);
  private static final ImmutableListMultimap<IRI, IRI> NEEDS_ONE_OF =
      ImmutableListMultimap.<IRI, IRI>builder()
          .put(SHACL.MIN_COUNT, SHACL.PATH)
          .put(SHACL.MAX_COUNT, SHACL.PATH)
          .put(SHACL.UNIQUE_LANG, SHACL.PATH)
          .put(SHACL.LESS_THAN, SHACL.PATH)
          .put(SHACL.LESS_THAN_OR_EQUALS, SHACL.PATH)
          .put(SHACL.QUALIFIED_MIN_COUNT, SHACL.QUALIFIED_VALUE_SHAPE)
          .put(SHACL.QUALIFIED_MAX_COUNT, SHACL.QUALIFIED_VALUE_SHAPE)
          .putAll(SHACL.QUALIFIED_VALUE_SHAPE, SHACL.QUALIFIED_MIN_COUNT, SHACL.QUALIFIED_MAX_COUNT)
          .build();

  private final Dataset shapes;
  private final Ontology ontology;
  private final Set<Problem> problems = new LinkedHashSet<>();

  private UncheckedShapes(Dataset shapes, Ontology ontology) {
    this.shapes = shapes;
    this.ontology = ontology;
  }

  static Set<Problem> in(Dataset shapes, Ontology ontology) {
    UncheckedShapes search = new UncheckedShapes(shapes, ontology);
    shapes.propertyCounts().keySet().forEach(search::checkTerm);
    shapes.forEach(search::check);
    return search.problems;
  }

  /** A target or path that is not spelt as the data spells it would select nothing, and pass. */
  static Set<Problem> misspeltIn(Dataset shapes, Dataset data, Ontology ontology) {
    UncheckedShapes search = new UncheckedShapes(shapes, ontology);
    for (Statement each : shapes) {
      if (SELECTORS.contains(each.getPredicate())
          && each.getObject() instanceof IRI term
          && !data.propertyCounts().containsKey(term)
          && !data.classCounts().containsKey(term)) {
        search.checkSpelling(each.getPredicate(), term);
      }
    }
    return search.problems;
  }

  private void checkSpelling(IRI selector, IRI term) {
    IRI canonical = ontology.canonical(term);
    if (ontology.term(term).isEmpty()) {
      // A path may be there to forbid an obsolete property.
      if (!selector.equals(SHACL.PATH) && ontology.ownsNamespaceOf(canonical)) {
        report("the target <" + term + "> is no term of " + ontology.name());
      }
    } else if (!canonical.equals(term) && !selector.equals(SHACL.TARGET_CLASS)) {
      report("<" + term + "> matches nothing: write <" + canonical + ">");
    }
  }

  private void checkTerm(IRI term) {
    boolean isDash = term.getNamespace().equals(DASH.NAMESPACE);
    if ((isDash || term.stringValue().contains("://www.w3.org/ns/shacl"))
        && !ShaclSail.getSupportedShaclPredicates().contains(term)
        // The engine checks this one, but does not list it.
        && !term.equals(SHACL.DISJOINT)
        && !(isDash && DASH_FORM_HINTS.contains(term.getLocalName()))) {
      report("the SHACL engine does not check " + name(term));
    }
  }

  private void check(Statement each) {
    IRI term = each.getPredicate();
    Value value = each.getObject();
    List<IRI> needed = NEEDS_ONE_OF.get(term);
    if (!needed.isEmpty() && shapes.about(each.getSubject(), needed::contains).isEmpty()) {
      report(name(term) + " is not checked in a shape without " + name(needed.get(0)));
    }
    if (TAKE_A_SHAPE.contains(term)) {
      checkDefined(value);
    } else if (term.equals(SHACL.OR) && value.equals(RDF.NIL)) {
      report("the SHACL engine does not check an empty sh:or");
    } else if (TAKE_SHAPES.contains(term) && value instanceof Resource list) {
      Traverser.<Value>forGraph(cell -> valuesOf(cell, RDF.REST))
          .breadthFirst(list)
          .forEach(cell -> valuesOf(cell, RDF.FIRST).forEach(this::checkDefined));
    } else if (term.equals(SHACL.TARGET_PROP)
        && !valuesOf(value, RDF.TYPE).contains(SHACL.SPARQL_TARGET)) {
      report(
          "the SHACL engine knows no sh:target but sh:SPARQLTarget and DASH's for all subjects or objects");
    } else if (term.equals(OWL.IMPORTS) && !isDescribed(value) && !isBuiltIn(value)) {
      report(
          "<"
              + value
              + "> is imported, but never fetched: give it as further shapes that declare it an owl:Ontology, or remove the import");
    }
  }

  private List<Value> valuesOf(Value node, IRI term) {
    return node instanceof Resource subject ? shapes.values(subject, term) : List.of();
  }

  private void checkDefined(Value shape) {
    if (shape.isIRI() && !isDescribed(shape)) {
      report("the shape <" + shape + "> is used but not defined: give its file as further shapes");
    }
  }

  private boolean isDescribed(Value value) {
    return value instanceof Resource node && !shapes.about(node).isEmpty();
  }

  private boolean isBuiltIn(Value imported) {
    CharMatcher ending = CharMatcher.anyOf("#/");
    return Stream.concat(
            Stream.of(SHACL.NAMESPACE, DASH.NAMESPACE), ontology.namespaces().values().stream())
        .map(ending::trimTrailingFrom)
        .anyMatch(ending.trimTrailingFrom(imported.stringValue())::equals);
  }

  private static String name(IRI term) {
    return ("<" + term + ">")
        .replaceFirst("<" + SHACL.NAMESPACE + "(.*)>", "sh:$1")
        .replaceFirst("<" + DASH.NAMESPACE + "(.*)>", "dash:$1");
  }

  private void report(String message) {
    problems.add(Problem.error(CODE, message));
  }
}
