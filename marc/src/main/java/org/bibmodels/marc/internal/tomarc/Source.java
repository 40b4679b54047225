package org.bibmodels.marc.internal.tomarc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.core.StatementPath;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * One Instance on its way to MARC: what is said of it, its Works and its copies, and the fields so
 * far.
 */
final class Source {
  final Crosswalk rows;
  final Output out;
  final BibframeData data;
  final Resource instance;
  final List<Resource> works;
  final List<Draft> drafts = new ArrayList<>();

  private final Map<Resource, List<Fact>> facts = new HashMap<>();
  private final Set<Statement> used = new HashSet<>();

  Source(Resource instance, Crosswalk rows, Output out) {
    this.instance = instance;
    this.rows = rows;
    this.out = out;
    this.data = BibframeData.of(out.source(), out.ontology());
    this.works = linked(instance, BF.INSTANCE_OF);
    facts.put(instance, out.facts());
  }

  /**
   * The resources at the other end of a link of the record's own structure, which the record
   * expresses.
   */
  List<Resource> linked(Resource from, IRI property) {
    return data.linked(from, property).stream().sorted(out.source().order()).toList();
  }

  void coverLinks(Resource one, Resource other) {
    for (Resource from : List.of(one, other)) {
      Resource to = from.equals(one) ? other : one;
      out.source().about(from, RelationshipType::isStructure).stream()
          .filter(link -> link.getObject().equals(to))
          .forEach(link -> out.cover(out.fact(link), Outcome.MAPPED));
    }
  }

  List<Fact> about(Resource resource) {
    return facts.computeIfAbsent(resource, out::factsAbout);
  }

  List<Fact> about(Resource resource, IRI property) {
    return about(resource).stream().filter(each -> each.property().equals(property)).toList();
  }

  /** The statements about the Instance and then its Works. */
  List<Fact> all() {
    return Stream.concat(Stream.of(instance), works.stream())
        .flatMap(each -> about(each).stream())
        .toList();
  }

  /** Those of them that have a property, and that no field has used. */
  List<Fact> unused(IRI property) {
    return all().stream()
        .filter(each -> each.property().equals(property) && !isUsed(each))
        .toList();
  }

  List<Fact> ofWorks(IRI property) {
    return works.stream().flatMap(each -> about(each, property).stream()).toList();
  }

  /** Whether the Instance or one of its Works is of a class. */
  boolean is(IRI type) {
    return data.is(instance, type) || works.stream().anyMatch(each -> data.is(each, type));
  }

  /** The MARC codes of the languages of the content. */
  List<String> languages() {
    return all().stream()
        .filter(each -> each.property().equals(BF.LANGUAGE_PROP))
        .flatMap(each -> Language.allOf(each).stream())
        .flatMap(each -> each.code().stream())
        .map(LcLanguage::code)
        .distinct()
        .toList();
  }

  boolean isUsed(StatementPath statement) {
    return used.contains(statement.statement());
  }

  /** Adds a field, unless it has no subfield, and keeps later fields from what it was read from. */
  void add(Draft draft) {
    if (!draft.main.isEmpty()) {
      drafts.add(draft);
      draft.main.forEach(part -> part.text().sources().forEach(this::use));
      draft.original.forEach(part -> part.text().sources().forEach(this::use));
    }
  }

  void use(StatementPath statement) {
    for (StatementPath step = statement; step != null; step = step.parent().orElse(null)) {
      used.add(step.statement());
    }
  }

  /** For what a code or an indicator expresses, with what only describes its value. */
  void cover(StatementPath statement) {
    use(statement);
    out.cover((Fact) statement, Outcome.MAPPED);
    for (StatementPath detail :
        statement.value().isIRI() && !out.plan().isEntity(statement.value())
            ? statement.details()
            : List.<StatementPath>of()) {
      if (List.of(RDF.TYPE, RDFS.LABEL, BF.CODE).contains(detail.property())) {
        out.cover((Fact) detail, Outcome.MAPPED);
      }
    }
  }

  boolean hasField(Predicate<String> tag) {
    return drafts.stream().anyMatch(each -> tag.test(each.tag));
  }
}
