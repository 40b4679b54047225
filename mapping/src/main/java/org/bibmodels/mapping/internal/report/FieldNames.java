package org.bibmodels.mapping.internal.report;

import static org.bibmodels.mapping.internal.report.Field.ACCESS_POINTS;
import static org.bibmodels.mapping.internal.report.Field.ADMINISTRATION;
import static org.bibmodels.mapping.internal.report.Field.NOTES;
import static org.bibmodels.mapping.internal.report.Field.PROVENANCE;
import static org.bibmodels.mapping.internal.report.Field.PUBLICATION;
import static org.bibmodels.mapping.internal.report.Field.RESPONSIBILITY;
import static org.bibmodels.mapping.internal.report.Field.RIGHTS;
import static org.bibmodels.mapping.internal.report.Field.SERIES;
import static org.bibmodels.mapping.internal.report.Field.SUBJECTS;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.spi.terms.RecordLink;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Tells what a property is to a record from its name, its range and its ancestors, so that a user's
 * own model and a foreign vocabulary need no table. Not thread-safe.
 */
public final class FieldNames {
  /**
   * What a property is.
   *
   * @param field a {@link Field}'s label or, if none fits, the property's own
   * @param isQualifier whether it only says where a value is from, or how to file it
   */
  public record Use(String field, RecordLink link, boolean isQualifier, boolean isMainTitle) {
    public boolean is(Field wanted) {
      return field.equals(wanted.label());
    }
  }

  /** These hold whatever the value is: a person as a subject is no contributor. */
  private static final ImmutableList<Field> BEFORE_RANGE =
      ImmutableList.of(
          NOTES,
          ADMINISTRATION,
          ACCESS_POINTS,
          SUBJECTS,
          SERIES,
          RESPONSIBILITY,
          PUBLICATION,
          PROVENANCE,
          RIGHTS,
          Field.HOLDINGS);

  private static final Pattern AGENT =
      Pattern.compile("\\b(agent|person|family|corporate body|organization|actor|responsible)\\b");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "^(type|(has )?source|assigner|status|code|edition|non sort num|admin metadata"
              + "|(in|is member of mads) ?scheme( of nomen)?|scheme of nomen|has type|note type)$"
              + "|(marc|match|sort) key$");
  private static final Pattern MAIN_TITLE =
      Pattern.compile(
          "^(name|nomen|(work |instance |preferred )?title( proper| of (?!series).*)?)$");
  private static final Pattern VERB = Pattern.compile("^has (as )?|(?<= of) the(?= )");

  private static final int MOST_SHARED = 10_000;
  private static final LoadingCache<Ontology, Map<IRI, Use>> USES =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(() -> new ConcurrentHashMap<>()));

  private final Map<IRI, Use> further = new HashMap<>();
  private final Ontology model;
  private final Map<IRI, Use> known;

  public FieldNames(Ontology model) {
    this.model = model;
    this.known = USES.getUnchecked(model);
  }

  public Use of(IRI property) {
    Use use = known.get(property);
    use = use != null ? use : further.get(property);
    if (use == null) {
      use = find(property);
      // The cache is for vocabulary; it must not grow with the data.
      (known.size() < MOST_SHARED ? known : further).put(property, use);
    }
    return use;
  }

  /** Whether a property or class of titles is that of the title proper, rather than a variant. */
  public boolean isMainTitle(IRI term) {
    return of(term).isMainTitle();
  }

  private Use find(IRI property) {
    String name = name(property);
    RecordLink link = model.recordLink(property);
    Optional<Field> field =
        link != RecordLink.NONE
            ? Optional.of(
                link == RecordLink.UP || link == RecordLink.DOWN ? Field.RELATED : Field.HOLDINGS)
            : model.lineage(property).stream()
                // Every element of RDA descends from a few that say only "related".
                .filter(each -> each.equals(model.canonical(property)) || !isGeneral(each))
                .flatMap(each -> fieldOf(each).stream())
                .findFirst();
    return new Use(
        field.map(Field::label).orElseGet(() -> Texts.capitalized(plain(name))),
        link,
        QUALIFIER.matcher(name).find(),
        MAIN_TITLE.matcher(plain(name)).find());
  }

  private boolean isGeneral(IRI property) {
    return name(property).startsWith("related ");
  }

  private Optional<Field> fieldOf(IRI property) {
    String name = plain(name(property));
    return BEFORE_RANGE.stream()
        .filter(each -> each.fits(name))
        .findFirst()
        .or(() -> byRange(property))
        .or(() -> Stream.of(Field.values()).filter(each -> each.fits(name)).findFirst());
  }

  private Optional<Field> byRange(IRI property) {
    if (property.getNamespace().endsWith("/relators/")) {
      return Optional.of(Field.CONTRIBUTORS);
    }
    // An unconstrained element has the ranges of those that it stands for.
    List<IRI> range =
        Stream.concat(model.term(property).stream(), model.constrainedForms(property).stream())
            .flatMap(term -> term.range().stream())
            .filter(type -> !type.equals(RDFS.LITERAL))
            .toList();
    if (range.isEmpty()) {
      return Optional.empty();
    } else if (range.stream().allMatch(this::isAgent)) {
      return Optional.of(Field.CONTRIBUTORS);
    }
    return range.stream()
            .anyMatch(type -> !Collections.disjoint(model.lineage(type), model.coreClasses()))
        ? Optional.of(Field.RELATED)
        : Optional.empty();
  }

  private boolean isAgent(IRI type) {
    return model.lineage(type).stream().anyMatch(each -> AGENT.matcher(name(each)).find());
  }

  private String name(IRI term) {
    return model.inWords(term);
  }

  private static String plain(String name) {
    return VERB.matcher(name).replaceAll("");
  }
}
