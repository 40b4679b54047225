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

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Tells what a property is to a record from its name, its range and its ancestors, so that a user's
 * own model and a foreign vocabulary need no table. Not thread-safe.
 */
public final class FieldNames {
  /** How a property joins two parts of a record. */
  public enum Link {
    /** From a Work towards its editions. */
    DOWN(
        "^has (expression|instance)$|^(expression of work|manifestation of (expression|work))$"
            + "|^is (reali[sz]ed (through|in)|embodied in)$|^(realization|embodiment|work example)$"
            + "|^carriers provided by$"),
    UP(
        "^(expression|instance|realization|embodiment) of$|^work expressed$|^example of work$"
            + "|^(expression|work) manifested$|^(reali[sz]es|embodies)$"
            + "|^is (realization|embodiment|instance) of$|^comprises carriers of$"),
    /** From an edition to what only adds to it, such as a copy or an EDM aggregation. */
    TO_ANNEX("^has (item|example)$|^exemplar( of manifestation)?$|^is exemplified by$"),
    FROM_ANNEX(
        "^(item|exemplar) of$|^manifestation exemplified$|^exemplifies$|^holding for$"
            + "|^is (example|exemplar|exemplification) of$|^aggregated cho$|^proxy (for|in)$"),
    NONE("(?!)");

    private final Pattern names;

    Link(String names) {
      this.names = Pattern.compile(names);
    }
  }

  /**
   * What a property is.
   *
   * @param field a {@link Field}'s label or, if none fits, the property's own
   * @param isQualifier whether it only says where a value is from, or how to file it
   */
  public record Use(String field, Link link, boolean isQualifier) {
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
  private static final Pattern NUMBER = Pattern.compile("^[A-Z]+\\d+[a-z]?_");
  private static final Pattern BREAK =
      Pattern.compile("[_-]+|(?<=[a-z\\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
  private static final Pattern VERB = Pattern.compile("^has (as )?|(?<= of) the(?= )");

  private final Ontology model;
  private final Map<IRI, Use> known = new HashMap<>();

  public FieldNames(Ontology model) {
    this.model = model;
  }

  public Use of(IRI property) {
    return known.computeIfAbsent(property, this::find);
  }

  /** Whether a property or class of titles is that of the title proper, rather than a variant. */
  public boolean isMainTitle(IRI term) {
    return MAIN_TITLE.matcher(plain(name(term))).find();
  }

  private Use find(IRI property) {
    String name = name(property);
    Link link =
        Stream.of(Link.values())
            .filter(each -> each.names.matcher(name).find())
            .findFirst()
            .orElse(Link.NONE);
    Optional<Field> field =
        link != Link.NONE
            ? Optional.of(link == Link.UP || link == Link.DOWN ? Field.RELATED : Field.HOLDINGS)
            : model.lineage(property).stream()
                // Every element of RDA descends from a few that say only "related".
                .filter(each -> each.equals(model.canonical(property)) || !isGeneral(each))
                .flatMap(each -> fieldOf(each).stream())
                .findFirst();
    return new Use(
        field.map(Field::label).orElseGet(() -> Texts.capitalized(plain(name))),
        link,
        QUALIFIER.matcher(name).find());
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

  /** A term's name in lower-case words. An opaque name, such as P30156, gives way to Java's. */
  private String name(IRI term) {
    String local = NUMBER.matcher(model.canonical(term).getLocalName()).replaceFirst("");
    String name =
        local.length() > 1 && Character.isDigit(local.charAt(1))
            ? model.term(term).map(Term::javaName).orElse("")
            : local;
    String words = BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT).strip();
    return words.isEmpty() ? "<" + term + ">" : words;
  }

  private static String plain(String name) {
    return VERB.matcher(name).replaceAll("");
  }
}
