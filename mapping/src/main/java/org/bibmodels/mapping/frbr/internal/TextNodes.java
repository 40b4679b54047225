package org.bibmodels.mapping.frbr.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.mapping.internal.Elements;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Blank nodes that only wrap text, because the model needs a node where RDA allows a literal. They
 * are read as that text, so that a date does not come back as a Timespan with a Nomen.
 */
final class TextNodes {
  private TextNodes() {}

  static Optional<Input.Text> textOf(Value value, Input source) {
    if (!(value instanceof BNode node)
        || isStatedLevel(node, source)
        || !(hasOneOwner(node, source)
            || (source.kinds(node).isEmpty() && isAgent(node, source)))) {
      return Optional.empty();
    }
    return wrappedText(node, source);
  }

  static boolean isOnlyNamedAgent(Resource resource, Input source) {
    return resource instanceof BNode node
        && isAgent(node, source)
        && wrappedText(node, source).isPresent();
  }

  private static boolean isAgent(BNode node, Input source) {
    return source.kindsOf(source.data().values(node, RDF.TYPE)).anyMatch(Elements::isAgent);
  }

  /** The texts of a blank time-span that only holds the dates of one event; none for any other. */
  static List<Statement> datesOf(Value value, Input source) {
    if (!(value instanceof BNode node)
        || !hasOneOwner(node, source)
        || !source.isStatedToBe(node, CRM.E52_TIME_SPAN)) {
      return List.of();
    }
    List<Statement> dates = source.data().about(node, stated -> !stated.equals(RDF.TYPE));
    boolean areAlike =
        dates.stream()
            .allMatch(
                each ->
                    each.getObject().isLiteral()
                        && each.getPredicate().equals(dates.get(0).getPredicate())
                        && source.table().names(source.ontology().canonical(each.getPredicate())));
    boolean isOfEvent =
        source.data().pointingTo(node).stream()
            .allMatch(each -> source.ontology().isA(each.getPredicate(), CRM.P4_HAS_TIME_SPAN));
    return areAlike && isOfEvent && dates.size() > 1 ? dates : List.of();
  }

  private static Optional<Input.Text> wrappedText(BNode node, Input source) {
    List<Statement> evidence = new ArrayList<>();
    Optional<Value> name = onlyName(node, true, source, evidence);
    if (name.orElse(null) instanceof BNode nomen && hasOneOwner(nomen, source)) {
      name = onlyName(nomen, false, source, evidence);
    }
    return name.filter(Value::isLiteral).map(text -> new Input.Text((Literal) text, evidence));
  }

  private static boolean isStatedLevel(BNode node, Input source) {
    return Kinds.isLevel(source.kind(node)) && !source.data().values(node, RDF.TYPE).isEmpty();
  }

  private static Optional<Value> onlyName(
      BNode node, boolean mayBeTyped, Input source, List<Statement> evidence) {
    Value name = null;
    for (Statement each : source.data().about(node)) {
      boolean typesTheLink =
          mayBeTyped
              && LinkType.isCategory(each, source)
              && Elements.named(each.getObject()).isPresent();
      if (!each.getPredicate().equals(RDF.TYPE) && !typesTheLink) {
        if (name != null
            || !source.table().names(source.ontology().canonical(each.getPredicate()))) {
          return Optional.empty();
        }
        name = each.getObject();
      }
      evidence.add(each);
    }
    return Optional.ofNullable(name);
  }

  /** A node that several resources share has an identity that text would lose. */
  private static boolean hasOneOwner(BNode node, Input source) {
    List<Statement> pointers = source.data().pointingTo(node);
    return pointers.size() == 1
        || (!pointers.isEmpty()
            && pointers.stream()
                    .filter(each -> !isQualifier(each.getSubject(), source))
                    .limit(2)
                    .count()
                < 2);
  }

  private static boolean isQualifier(Resource node, Input source) {
    return node.isBNode()
        && !Kinds.isLevel(source.kind(node))
        && !LinkType.on(node, source).isEmpty();
  }
}
