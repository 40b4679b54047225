package org.bibmodels.mapping.frbr.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.spi.terms.TermNumbers;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrmoo.CRM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * A type that data gives to a link. RDF has no place for it, so it sits on a node that names both
 * ends: an {@code rdf:Statement}, an Attribute Assignment, or one of CRM's property classes.
 *
 * @param isReversed whether it is said of the link read from the other end
 * @param namesProperty whether the node also says which of the links between the two it is for
 */
record LinkType(Value type, boolean isReversed, boolean namesProperty, List<Statement> evidence) {
  private static final Set<String> SUBJECTS = Set.of("subject", "P140", "P01");
  private static final Set<String> OBJECTS = Set.of("object", "P141", "P02");
  // U31 is the function of an activity in DOREMUS, the extension of FRBRoo for music.
  private static final Set<String> CATEGORIES = Set.of("E1A1", "E9A1", "P2", "P177", "U31");
  private static final Set<String> NAMESPACES =
      Set.of(RDF.NAMESPACE, CRM.NAMESPACE, LRMER.NAMESPACE, "http://data.doremus.org/ontology#");

  private static String number(IRI stated, Input source) {
    IRI property = source.ontology().canonical(stated);
    return NAMESPACES.contains(property.getNamespace())
        ? TermNumbers.numberOf(property.getLocalName())
        : "";
  }

  static boolean isCategory(Statement statement, Input source) {
    String number = number(statement.getPredicate(), source);
    // CRM numbers the type of a property as that property with ".1".
    return CATEGORIES.contains(number)
        || (number.startsWith("P") && (number + "_").contains(".1_"));
  }

  static boolean namesSubject(IRI property, Input source) {
    return SUBJECTS.contains(number(property, source));
  }

  static List<Statement> objectsOf(Resource node, Input source) {
    return source.data().about(node, stated -> OBJECTS.contains(number(stated, source)));
  }

  /** The categories of a node. */
  static List<LinkType> on(Value value, Input source) {
    List<LinkType> types = new ArrayList<>();
    for (Statement each :
        value instanceof Resource node ? source.data().about(node) : List.<Statement>of()) {
      if (isCategory(each, source)) {
        List<Statement> evidence = new ArrayList<>(List.of(each));
        source.textOf(each.getObject()).ifPresent(text -> evidence.addAll(text.evidence()));
        types.add(new LinkType(each.getObject(), false, false, evidence));
      }
    }
    return types;
  }

  /** The types of the link from a subject to a value, stated from either end. */
  static List<LinkType> of(Resource subject, IRI property, Value value, Input source) {
    List<LinkType> types = stated(subject, property, value, false, source);
    if (value instanceof Resource other) {
      IRI inverse = source.ontology().inverse(property).orElse(null);
      types.addAll(stated(other, inverse, subject, true, source));
    }
    return types;
  }

  private static List<LinkType> stated(
      Resource subject, @Nullable IRI property, Value value, boolean isReversed, Input source) {
    Dataset data = source.data();
    // A Work may have thousands of typed links, and so may a language.
    boolean fromSubject = data.pointingTo(subject).size() <= data.pointingTo(value).size();
    Set<String> near = fromSubject ? SUBJECTS : OBJECTS;
    Predicate<Value> isProperty =
        each -> each instanceof IRI name && source.ontology().canonical(name).equals(property);
    List<LinkType> types = new ArrayList<>();
    for (Statement pointer :
        data.pointingTo(
            fromSubject ? subject : value, name -> near.contains(number(name, source)))) {
      Resource node = pointer.getSubject();
      List<Value> predicates = data.values(node, RDF.PREDICATE);
      if (has(node, SUBJECTS, subject, source)
          && has(node, OBJECTS, value, source)
          && predicates.stream().allMatch(isProperty)) {
        for (LinkType each : on(node, source)) {
          types.add(
              new LinkType(each.type, isReversed, !predicates.isEmpty(), each.frame(node, source)));
        }
      }
    }
    return types;
  }

  /** The statements that make this category of a node the type of a link. */
  List<Statement> frame(Resource node, Input source) {
    List<Statement> frame = new ArrayList<>(evidence);
    frame.addAll(objectsOf(node, source));
    frame.addAll(
        source
            .data()
            .about(
                node,
                name ->
                    name.equals(RDF.TYPE)
                        || name.equals(RDF.PREDICATE)
                        || namesSubject(name, source)));
    return frame;
  }

  private static boolean has(Resource node, Set<String> properties, Value value, Input source) {
    return source.data().about(node).stream()
        .anyMatch(
            each ->
                each.getObject().equals(value)
                    && properties.contains(number(each.getPredicate(), source)));
  }
}
