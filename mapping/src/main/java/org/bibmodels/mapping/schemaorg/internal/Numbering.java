package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Reads the nameless volumes and issues between a part and its whole as the part's numbering. */
final class Numbering {
  /** Of a volume or an issue: that it is only a number. */
  static final String IS_NUMBER = "number";

  private static final String RELATIONSHIPS = "http://id.loc.gov/vocabulary/relationship/";
  private static final int MOST_LEVELS = 3;

  private Numbering() {}

  /** Maps a value of schema:isPartOf that is such a volume or issue. */
  static void map(Fact member, Output out) {
    climb(List.of(member), out);
  }

  /** Maps a value of schema:isPartOf in which only pages locate the part. */
  static void mapPages(Fact whole, Output out) {
    write(List.of(), Optional.of(whole), out);
  }

  static boolean isNumber(Fact step, Output out) {
    return step.value() instanceof Resource node
        && out.plan().decision(node, IS_NUMBER).isPresent();
  }

  private static void climb(List<Fact> steps, Output out) {
    List<Fact> above =
        steps.get(steps.size() - 1).follow(SCHEMA.IS_PART_OF).stream()
            .flatMap(each -> Wrappers.members(each).stream())
            .map(each -> Records.fact(each, out))
            .toList();
    if (above.isEmpty()) {
      write(steps, Optional.empty(), out);
    }
    for (Fact next : above) {
      if (!isNumber(next, out)) {
        write(steps, Optional.of(next), out);
      } else if (steps.size() < MOST_LEVELS) {
        climb(Stream.concat(steps.stream(), Stream.of(next)).toList(), out);
      }
    }
  }

  private static void write(List<Fact> steps, Optional<Fact> whole, Output out) {
    Optional<Fact> volume = first(steps, SCHEMA.VOLUME_NUMBER);
    Optional<Fact> issue = first(steps, SCHEMA.ISSUE_NUMBER);
    Optional<Fact> date = first(steps, SCHEMA.DATE_PUBLISHED);
    Optional<Fact> start = out.facts(SCHEMA.PAGE_START).stream().findFirst();
    Optional<Fact> end = start.flatMap(unused -> out.facts(SCHEMA.PAGE_END).stream().findFirst());
    boolean isSeries =
        whole.filter(each -> each.valueIs(SCHEMA.CREATIVE_WORK_SERIES)).isPresent()
            && volume.isPresent() != issue.isPresent()
            && start.isEmpty()
            && out.facts(RDF.TYPE).stream()
                .noneMatch(
                    each ->
                        each.value() instanceof IRI type
                            && out.ontology().isA(type, SCHEMA.ARTICLE));
    List<String> parts = new ArrayList<>();
    volume.ifPresent(each -> parts.add(captioned(isSeries ? "" : "vol. ", each)));
    issue.ifPresent(each -> parts.add(captioned(isSeries ? "" : "no. ", each)));
    date.filter(unused -> !isSeries).ifPresent(each -> parts.add(captioned("", each)));
    start.ifPresent(
        each ->
            parts.add(
                captioned("p. ", each) + end.map(last -> "-" + captioned("", last)).orElse("")));
    Value text = literal(String.join(", ", parts));

    for (Resource work :
        Stream.of(BF.WORK, BF.HUB).flatMap(type -> out.counterparts(type).stream()).toList()) {
      Resource holder = whole.isEmpty() ? work : relate(work, whole.get(), isSeries, text, out);
      if (!parts.isEmpty()) {
        Written written = out.add(holder, isSeries ? BF.SERIES_ENUMERATION : BF.PART, text);
        Stream.of(volume, issue, date.filter(unused -> !isSeries), start, end)
            .flatMap(Optional::stream)
            .forEach(written::from);
      }
    }
  }

  private static Resource relate(
      Resource work, Fact whole, boolean isSeries, Value text, Output out) {
    Resource relation =
        out.addNode(work, BF.RELATION_PROP, BF.RELATION, List.of(whole.value(), text));
    out.add(relation, BF.RELATIONSHIP_PROP, iri(RELATIONSHIPS, isSeries ? "series" : "partof"));
    if (whole.value() instanceof Resource node) {
      Resource target = out.plan().counterparts(node, BF.WORK).stream().findFirst().orElse(node);
      out.add(relation, BF.ASSOCIATED_RESOURCE, target).from(whole);
      out.include(node, RDFS.RESOURCE, node.isBNode() ? BFLC.UNCONTROLLED : RDFS.RESOURCE);
    } else {
      Resource named = out.addNode(relation, BF.ASSOCIATED_RESOURCE, BFLC.UNCONTROLLED, List.of());
      out.add(named, RDFS.LABEL, whole.value()).from(whole);
    }
    return relation;
  }

  private static Optional<Fact> first(List<Fact> steps, IRI property) {
    return steps.stream()
        .flatMap(step -> step.follow(property).stream())
        .filter(each -> each.value().isLiteral() && !each.value().stringValue().isBlank())
        .findFirst();
  }

  /** A number that starts with a word has its caption already. */
  private static String captioned(String caption, Fact number) {
    String text = number.value().stringValue().strip();
    return text.contains(" ") && Character.isLetter(text.charAt(0)) ? text : caption + text;
  }
}
