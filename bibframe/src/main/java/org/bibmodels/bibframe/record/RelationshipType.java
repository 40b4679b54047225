package org.bibmodels.bibframe.record;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** What a relationship is, from whichever of its spellings the data uses. */
public final class RelationshipType {
  private static final ImmutableSet<IRI> STRUCTURE =
      ImmutableSet.of(
          BF.HAS_INSTANCE,
          BF.INSTANCE_OF,
          BF.HAS_ITEM,
          BF.ITEM_OF,
          BF.HAS_EXPRESSION,
          BF.EXPRESSION_OF);
  // LC's relationship codes that are not simply a property's name in lower case.
  private static final ImmutableMap<String, IRI> CODES =
      ImmutableMap.of(
          "series",
          BF.HAS_SERIES,
          "subseries",
          BF.HAS_SUBSERIES,
          "part",
          BF.HAS_PART,
          "relatedwork",
          BF.RELATED_TO,
          "continuationof",
          BF.CONTINUES,
          "continuedinpart",
          BF.CONTINUES_IN_PART,
          "absorptionof",
          BF.ABSORBED,
          "translatedas",
          BF.TRANSLATION,
          "indexedin",
          BF.INDEX);
  private static final Supplier<Map<String, IRI>> PROPERTIES =
      Suppliers.memoize(RelationshipType::propertiesByName);

  private final List<StatementPath> names = new ArrayList<>();
  private final List<Value> designators = new ArrayList<>();
  private IRI property;

  private RelationshipType(StatementPath statement) {
    IRI stated = statement.property();
    property =
        stated.equals(BFLC.INDEXED_IN)
            ? BF.INDEX
            : stated.equals(BF.SERIES_STATEMENT) ? BF.HAS_SERIES : stated;
    if (Relationship.leadsToNode(stated)) {
      property = BF.RELATED_TO;
      names.addAll(statement.follow(BF.RELATIONSHIP_PROP));
      names.addAll(statement.follow(BFLC.RELATION_PROP));
      names.forEach(this::read);
    }
  }

  /** The type in a statement that {@link Relationship#allOf} reads. */
  public static RelationshipType of(StatementPath statement) {
    return new RelationshipType(statement);
  }

  private void read(StatementPath name) {
    if (name.value().stringValue().contains("rdaregistry.info/Elements/")) {
      designators.add(name.value());
      return;
    }
    Optional<String> word =
        name.value() instanceof IRI code && code.getNamespace().contains("://id.loc.gov/")
            ? Optional.of(Ascii.toLowerCase(code.getLocalName()))
            : RecordValue.labelled(name).text().map(label -> Texts.squeeze(label.getLabel()));
    IRI named = word.map(PROPERTIES.get()::get).orElse(null);
    if (named != null && (name.value().isIRI() || property.equals(BF.RELATED_TO))) {
      property = named.equals(BF.RELATED_TO) ? property : named;
    } else {
      word.ifPresent(designator -> designators.add(literal(designator)));
    }
  }

  /**
   * The direct property that one of LC's relationship codes stands for, such as {@code
   * continuationof}.
   */
  public static Optional<IRI> propertyNamed(String code) {
    return Optional.ofNullable(PROPERTIES.get().get(code));
  }

  /** Whether a property relates two resources directly, and is no part of the structure. */
  public static boolean isDirect(IRI property) {
    return (Bibframe.ontology().isA(property, BF.RELATED_TO) || property.equals(BFLC.INDEXED_IN))
        && !isStructure(property)
        && !property.equals(BF.EVENT_CONTENT_OF);
  }

  /** Whether a property links the levels: Hubs, Works, Instances and Items. */
  public static boolean isStructure(IRI property) {
    return STRUCTURE.contains(property);
  }

  /** Whether a direct property leads to another version of the same Work. */
  public static boolean isWithinWork(IRI property) {
    return property.equals(BF.TRANSLATION)
        || property.equals(BF.TRANSLATION_OF)
        || property.equals(BF.OTHER_EDITION);
  }

  /** The nearest direct property, such as {@code bf:translationOf}. */
  public IRI property() {
    return property;
  }

  /** What else it is called: RDA's elements as IRIs, and words in lower case without spaces. */
  public List<Value> designators() {
    return Collections.unmodifiableList(designators);
  }

  /** The statements that name it. */
  public List<StatementPath> names() {
    return Collections.unmodifiableList(names);
  }

  private static Map<String, IRI> propertiesByName() {
    Map<String, IRI> properties = new HashMap<>(CODES);
    Bibframe.ontology().terms().stream()
        .map(term -> Bibframe.ontology().canonical(term.iri()))
        .filter(RelationshipType::isDirect)
        .forEach(
            property ->
                properties.putIfAbsent(Ascii.toLowerCase(property.getLocalName()), property));
    return properties;
  }
}
