package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.MarcKey;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * The copies of a heading that converters keep for machines: MARC fields, match keys, sort keys.
 */
public final class MarcKeys {
  private static final Pattern NAMES =
      Pattern.compile(".*([mM]arcKey|MatchKey|SortKey|-normalized|nonSortNum|readMarc\\d+)");
  private static final ImmutableList<IRI> OF_TITLES =
      ImmutableList.of(
          BFLC.MARC_KEY,
          BFLC.TITLE40_MARC_KEY,
          BFLC.TITLE30_MARC_KEY,
          BFLC.TITLE00_MARC_KEY,
          BFLC.TITLE10_MARC_KEY,
          BFLC.TITLE11_MARC_KEY);

  private MarcKeys() {}

  public static boolean isKey(IRI property) {
    return property.getNamespace().equals(BFLC.NAMESPACE)
        && NAMES.matcher(property.getLocalName()).matches();
  }

  /** The text of a statement; for a MARC field, without its tag and subfield codes. */
  public static String textOf(StatementPath statement) {
    String text = statement.value().stringValue();
    return statement.property().getLocalName().endsWith("arcKey")
        ? MarcKey.of(text).heading()
        : text;
  }

  /** Whether the MARC field that is kept on a Hub names a language. */
  public static boolean namesLanguage(Description hub, Ontology ontology) {
    return fieldsOf(hub, ontology).anyMatch(MarcKey::namesLanguage);
  }

  /** The titles in the MARC fields that are kept on a Hub, or on one of its titles. */
  public static List<String> titlesOf(Description hub, Ontology ontology) {
    return fieldsOf(hub, ontology).flatMap(field -> field.title().stream()).toList();
  }

  private static Stream<MarcKey> fieldsOf(Description hub, Ontology ontology) {
    Stream<Description> titles =
        StatementPath.from(hub, ontology, BF.TITLE_PROP).stream()
            .filter(title -> title.value().isResource())
            .map(title -> hub.follow((Resource) title.value()));
    return Stream.concat(Stream.of(hub), titles)
        .flatMap(
            holder ->
                OF_TITLES.stream()
                    .flatMap(key -> StatementPath.from(holder, ontology, key).stream()))
        .map(field -> MarcKey.of(field.value().stringValue()));
  }
}
