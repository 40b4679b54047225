package org.bibmodels.frbr.lrm;

import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * The type of one use of a property. LRM has one relationship for every derivation and leaves it to
 * a type to say "translation". The type is the category of an {@code rdf:Statement}.
 *
 * <pre>{@code
 * Entity type = LrmLinkType.of(french, LRMER.HAS_DERIVATION_EXPRESSION, english, literal("translation"));
 * Dataset data = Lrm.binder().toDataset(french, english, type);
 * }</pre>
 */
public final class LrmLinkType {
  private LrmLinkType() {}

  /**
   * The node that types a link. It does not state the link itself.
   *
   * @param type a word, a relator or an RDA element
   */
  public static Entity of(Entity subject, IRI property, Entity value, Value type) {
    return LrmResource.builder()
        .add(RDF.TYPE, RDF.STATEMENT)
        .add(RDF.SUBJECT, subject.id())
        .add(RDF.PREDICATE, property)
        .add(RDF.OBJECT, value.id())
        .add(LRMER.HAS_CATEGORY_OF_RES, type)
        .build();
  }

  /** The types that a dataset gives a link, from either of its ends. */
  public static List<Value> find(Dataset data, Resource subject, IRI property, Value value) {
    Stream<Value> backwards =
        value instanceof Resource other
            ? Lrm.ontology().inverse(property).stream()
                .flatMap(inverse -> stated(data, other, inverse, subject))
            : Stream.empty();
    return Stream.concat(stated(data, subject, property, value), backwards).distinct().toList();
  }

  private static Stream<Value> stated(Dataset data, Resource subject, IRI property, Value value) {
    return data.pointingTo(subject, RDF.SUBJECT::equals).stream()
        .map(Statement::getSubject)
        .filter(
            node ->
                data.contains(node, RDF.PREDICATE, property)
                    && data.contains(node, RDF.OBJECT, value))
        .flatMap(node -> data.values(node, LRMER.HAS_CATEGORY_OF_RES).stream());
  }
}
