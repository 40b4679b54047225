package org.bibmodels.mapping.frbr.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.spi.terms.TermNumbers;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrmoo.CRM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Finds the types that data gives to a link. RDF has no place for them, so they sit on a node that
 * names both ends: an {@code rdf:Statement}, an Attribute Assignment, or one of CRM's property
 * classes.
 */
final class Typings {
  /** A type, which is said of the link read from the other end if {@code isReversed}. */
  record Typing(Value type, boolean isReversed, boolean namesProperty, List<Statement> evidence) {}

  private static final Set<String> SUBJECTS = Set.of("subject", "P140", "P01");
  private static final Set<String> OBJECTS = Set.of("object", "P141", "P02");
  // U31 is the function of an activity in DOREMUS, the extension of FRBRoo for music.
  private static final Pattern CATEGORIES =
      Pattern.compile("E1A1|E9A1|P2|P177|P\\d+\\.1(_.*)?|U31");
  private static final Set<String> NAMESPACES =
      Set.of(RDF.NAMESPACE, CRM.NAMESPACE, LRMER.NAMESPACE, "http://data.doremus.org/ontology#");

  private Typings() {}

  private static String number(IRI stated, Input source) {
    IRI property = source.ontology().canonical(stated);
    return NAMESPACES.contains(property.getNamespace())
        ? TermNumbers.numberOf(property.getLocalName())
        : "";
  }

  static boolean isCategory(Statement statement, Input source) {
    return CATEGORIES.matcher(number(statement.getPredicate(), source)).matches();
  }

  static boolean namesSubject(IRI property, Input source) {
    return SUBJECTS.contains(number(property, source));
  }

  static List<Statement> objectsOf(Resource node, Input source) {
    return source.data().about(node, stated -> OBJECTS.contains(number(stated, source)));
  }

  /** The categories of a node. */
  static List<Typing> on(Value value, Input source) {
    List<Typing> typings = new ArrayList<>();
    if (value instanceof Resource node) {
      for (Statement each : source.data().about(node)) {
        if (isCategory(each, source)) {
          List<Statement> evidence = new ArrayList<>(List.of(each));
          if (each.getObject() instanceof Resource type) {
            source.textOf(type).ifPresent(text -> evidence.addAll(text.evidence()));
          }
          typings.add(new Typing(each.getObject(), false, false, evidence));
        }
      }
    }
    return typings;
  }

  /** The types of the link from a subject to a value, stated from either end. */
  static List<Typing> of(Resource subject, IRI property, Value value, Input source) {
    List<Typing> typings = new ArrayList<>();
    collect(subject, Optional.of(property), value, false, source, typings);
    if (value instanceof Resource other) {
      collect(other, source.ontology().inverse(property), subject, true, source, typings);
    }
    return typings;
  }

  private static void collect(
      Resource subject,
      Optional<IRI> property,
      Value value,
      boolean isReversed,
      Input source,
      List<Typing> typings) {
    Dataset data = source.data();
    // A Work may have thousands of typed links, and so may a language.
    boolean fromSubject = data.pointingTo(subject).size() <= data.pointingTo(value).size();
    Set<String> near = fromSubject ? SUBJECTS : OBJECTS;
    for (Statement pointer :
        data.pointingTo(
            fromSubject ? subject : value, stated -> near.contains(number(stated, source)))) {
      Resource node = pointer.getSubject();
      List<Value> predicates = data.values(node, RDF.PREDICATE);
      if (has(node, SUBJECTS, subject, source)
          && has(node, OBJECTS, value, source)
          && predicates.stream()
              .allMatch(
                  each ->
                      each instanceof IRI stated
                          && property.equals(Optional.of(source.ontology().canonical(stated))))) {
        for (Typing category : on(node, source)) {
          typings.add(
              new Typing(
                  category.type(),
                  isReversed,
                  !predicates.isEmpty(),
                  frame(node, category, source)));
        }
      }
    }
  }

  /** The statements that make a node the type of a link. */
  static List<Statement> frame(Resource node, Typing category, Input source) {
    return Stream.concat(
            category.evidence().stream(),
            source
                .data()
                .about(
                    node,
                    stated ->
                        stated.equals(RDF.TYPE)
                            || stated.equals(RDF.PREDICATE)
                            || namesSubject(stated, source)
                            || OBJECTS.contains(number(stated, source)))
                .stream())
        .toList();
  }

  private static boolean has(Resource node, Set<String> properties, Value value, Input source) {
    return source.data().about(node).stream()
        .anyMatch(
            each ->
                each.getObject().equals(value)
                    && properties.contains(number(each.getPredicate(), source)));
  }
}
