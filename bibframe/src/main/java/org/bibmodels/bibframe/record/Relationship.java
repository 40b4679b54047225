package org.bibmodels.bibframe.record;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.SeriesStatement;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;

/**
 * A related resource, from a direct property, a node for the relationship or a series statement.
 */
public final class Relationship extends RecordValue {
  private final RelationshipType type;
  private final List<RecordValue> numbers;

  private Relationship(RecordValue target, RelationshipType type, List<RecordValue> numbers) {
    super(target, type.names());
    this.type = type;
    this.numbers = numbers;
  }

  /** Whether a property relates resources, other than by the structure of the model. */
  public static boolean isStatedBy(IRI property) {
    return leadsToNode(property) || RelationshipType.isDirect(property);
  }

  /** Whether a property leads to a {@code bf:Relation} or a {@code bflc:Relationship}. */
  public static boolean leadsToNode(IRI property) {
    return property.equals(BF.RELATION_PROP) || property.equals(BFLC.RELATIONSHIP_PROP);
  }

  /** The resources in a statement of such a property, or of {@code bf:seriesStatement}. */
  public static List<Relationship> allOf(StatementPath statement) {
    RelationshipType type = RelationshipType.of(statement);
    if (statement.property().equals(BF.SERIES_STATEMENT)) {
      return statement.value() instanceof Literal text
          ? transcribed(statement, text, type)
          : List.of();
    }
    if (!leadsToNode(statement.property())) {
      return ResourcePart.of(statement).isPresent()
          ? List.of()
          : List.of(new Relationship(titled(statement), type, List.of()));
    }
    List<RecordValue> numbers =
        statement.follow(BF.SERIES_ENUMERATION).stream().map(RecordValue::of).toList();
    return Stream.of(BF.ASSOCIATED_RESOURCE, BF.RELATED_TO)
        .flatMap(property -> statement.follow(property).stream())
        .map(target -> new Relationship(titled(target), type, numbers))
        .toList();
  }

  private static List<Relationship> transcribed(
      StatementPath statement, Literal text, RelationshipType type) {
    SeriesStatement series = SeriesStatement.of(text.getLabel());
    Function<String, RecordValue> part =
        words -> new RecordValue(Optional.of(Texts.like(text, words)), List.of(statement));
    return series.title().stream()
        .map(
            title ->
                new Relationship(
                    part.apply(title), type, series.number().map(part).stream().toList()))
        .toList();
  }

  public RelationshipType type() {
    return type;
  }

  /** The numbering within a series. */
  public List<RecordValue> numbers() {
    return numbers;
  }

  /** Where the resource stands in its host, as the host or the host's Instance says it. */
  public List<RecordValue> citations(BibframeData data) {
    if (!type.property().equals(BF.PART_OF) || !(value() instanceof Resource host)) {
      return List.of();
    }
    // A host that several records share does not say which of them a citation is for.
    List<RecordValue> cited =
        Stream.concat(Stream.of(host), data.linked(host, BF.HAS_INSTANCE).stream())
            .flatMap(each -> data.statements(each, BF.PART).stream())
            .map(RecordValue::of)
            .toList();
    return cited.size() == 1 ? cited : List.of();
  }

  /** The resource that the relationship is stated of. */
  public Resource owner() {
    return link().parent().<StatementPath>map(node -> node).orElse(link()).subject();
  }
}
