package org.bibmodels.mapping.internal.bibframe;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Code;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Side;
import org.bibmodels.mapping.internal.table.TextPattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Reads the left side of a row: follows its path through lists, and tests and changes the values as
 * its flags say.
 */
final class SourcePath {
  private static final String SEQUENCE = RDF.NAMESPACE + "_";

  private final Row row;
  private final Optional<TextPattern> match;
  private final Optional<TextPattern> named;
  private final Optional<TextPattern> split;
  private final Optional<TextPattern> credited;
  private final Optional<CodeList> codes;

  SourcePath(Row row) {
    this.row = row;
    match = TextPattern.of(row, "match");
    named = TextPattern.of(row, "named");
    split = TextPattern.of(row, "split");
    credited = TextPattern.of(row, "credited");
    codes = CodeList.of(row);
    row.require(
        credited.isEmpty() || row.is("beside"),
        "'credited' needs beside=, the property of the statement of responsibility");
    row.require(
        !row.is("join") || row.is("split") || row.is("then"),
        "'join' needs the parts that split= or then= give");
  }

  List<SourceValue> read(Fact first, Output out) {
    if (row.term("on")
        .filter(
            type ->
                first.siblings(RDF.TYPE).stream()
                    .noneMatch(
                        each ->
                            each.value() instanceof IRI stated && out.ontology().isA(stated, type)))
        .isPresent()) {
      return List.of();
    }
    List<Hop> hops = row.left().hops();
    List<SourceValue> reached = new ArrayList<>();
    for (SourceValue member : membersOf(SourceValue.of(first))) {
      pass(
              new SourceValue(member.fact(), member.fact(), member.value(), member.conditions()),
              hops.get(0))
          .ifPresent(reached::add);
    }
    for (Hop hop : hops.subList(1, hops.size())) {
      reached =
          reached.stream()
              .flatMap(
                  node ->
                      node.fact().follow(hop.property()).stream()
                          .map(
                              next ->
                                  new SourceValue(
                                      hop.type() == null ? node.start() : next,
                                      next,
                                      next.value(),
                                      node.conditions())))
              .flatMap(next -> membersOf(next).stream())
              .flatMap(next -> pass(next, hop).stream())
              .toList();
    }
    return reached.stream()
        .filter(each -> fits(each, first, out))
        .map(
            each ->
                named.isPresent() && row.is("gives") ? each.needing(each.fact().details()) : each)
        .flatMap(each -> changed(each).stream())
        .toList();
  }

  /** Those of an RDF list or an {@code rdf:Seq}, in order, or else the value itself. */
  static List<SourceValue> members(Fact fact) {
    return unlisted(SourceValue.of(fact));
  }

  private List<SourceValue> membersOf(SourceValue value) {
    return row.is("list") ? List.of(value) : unlisted(value);
  }

  private static List<SourceValue> unlisted(SourceValue list) {
    if (list.value().isLiteral()) {
      return List.of(list);
    }
    List<Fact> numbered =
        list.fact().details().stream()
            .filter(each -> each.property().stringValue().startsWith(SEQUENCE))
            .sorted(Comparator.comparing((Fact each) -> each.property().stringValue().length()))
            .toList();
    List<Fact> members =
        !numbered.isEmpty()
            ? numbered
            : RecordValue.membersOf(list.fact()).stream().map(Fact.class::cast).toList();
    return members.stream()
        .map(
            each ->
                new SourceValue(list.start(), each, each.value(), list.conditions())
                    .needing(
                        each.property().equals(RDF.FIRST)
                            ? each.siblings(RDF.REST).stream()
                                .filter(rest -> rest.value().equals(RDF.NIL))
                                .toList()
                            : List.of()))
        .toList();
  }

  private static Optional<SourceValue> pass(SourceValue node, Hop hop) {
    if (hop.type() != null
        && !hop.type().equals(RDFS.RESOURCE)
        && !node.fact().valueIs(hop.type())) {
      return Optional.empty();
    }
    List<Fact> met = new ArrayList<>();
    for (Hop.Condition condition : hop.conditions()) {
      List<Fact> same =
          node.fact().follow(condition.property()).stream()
              .filter(each -> isSame(each.value(), condition.value()))
              .toList();
      if (same.isEmpty()) {
        return Optional.empty();
      }
      met.addAll(same);
    }
    return Optional.of(node.needing(met));
  }

  private static boolean isSame(Value found, Value wanted) {
    return found
        .stringValue()
        .replace("https://", "http://")
        .equals(wanted.stringValue().replace("https://", "http://"));
  }

  private boolean fits(SourceValue found, Fact first, Output out) {
    Value value = found.value();
    return (!row.is("text") || value.isLiteral())
        && row.term("beside").map(other -> !found.fact().siblings(other).isEmpty()).orElse(true)
        && row.term("datatype")
            .map(type -> value instanceof Literal text && text.getDatatype().equals(type))
            .orElse(true)
        && row.word("tagged")
            .map(
                tag ->
                    value instanceof Literal text
                        && Ascii.equalsIgnoreCase(text.getLanguage().orElse(""), tag))
            .orElse(true)
        && row.term("with").map(property -> !found.fact().follow(property).isEmpty()).orElse(true)
        && named.map(pattern -> namesOf(found.fact(), out).anyMatch(pattern::matches)).orElse(true)
        && credited.map(pattern -> isCredited(found.fact(), first, pattern, out)).orElse(true);
  }

  /** A text, or the names of a node. */
  private static Stream<String> namesOf(Fact fact, Output out) {
    return out.ontology().label(fact.value(), out.source()).stream()
        .flatMap(
            label ->
                fact.value().isLiteral()
                    ? Stream.of(label.getLabel())
                    : fact.details().stream()
                        .filter(each -> each.value().equals(label))
                        .flatMap(each -> each.siblings(each.property()).stream())
                        .map(each -> each.value().stringValue()));
  }

  /** Whether the part of a statement of responsibility that names the agent has some wording. */
  private boolean isCredited(Fact agent, Fact first, TextPattern wording, Output out) {
    return first.siblings(row.term("beside").orElseThrow()).stream()
        .flatMap(
            statement ->
                Splitter.on(';').trimResults().splitToStream(statement.value().stringValue()))
        .filter(wording::matches)
        .anyMatch(part -> namesOf(agent, out).anyMatch(name -> AgentName.of(name).isNamedIn(part)));
  }

  /**
   * Whether one of the properties of {@code unless=} says more of the same value, or of its
   * namesake.
   */
  boolean isSaidBetter(SourceValue found, Fact first, Output out) {
    if (!row.is("unless")) {
      return false;
    }
    Ontology model = out.ontology();
    Set<String> names = namesOf(found.fact(), out).map(Texts::squeeze).collect(toSet());
    return out.facts().stream()
        .filter(
            other ->
                !model.isA(first.property(), other.property())
                    && row.terms("unless").stream()
                        .anyMatch(each -> model.isA(other.property(), each)))
        .flatMap(other -> members(other).stream())
        .anyMatch(
            other ->
                other.value().equals(found.value())
                    || (found.value().isLiteral()
                        && namesOf(other.fact(), out)
                            .map(Texts::squeeze)
                            .anyMatch(names::contains)));
  }

  private List<SourceValue> changed(SourceValue found) {
    if (Stream.of("match", "split", "then", "gives", "codes").noneMatch(row::is)) {
      return List.of(found);
    }
    String whole = found.value().stringValue().strip();
    Optional<String> part =
        found.value().isBNode() && match.isPresent()
            ? Optional.empty()
            : match.isEmpty() ? Optional.of(whole) : match.get().partOf(whole);
    if (part.isEmpty()) {
      return List.of();
    }
    List<Fact> further =
        row.terms("then").stream()
            .flatMap(property -> found.fact().siblings(property).stream())
            .filter(each -> each.value().isLiteral())
            .toList();
    List<String> parts =
        new ArrayList<>(
            split.map(pattern -> pattern.split(part.get())).orElse(List.of(part.get())));
    further.forEach(each -> parts.add(each.value().stringValue()));
    List<String> texts =
        row.is("join") || row.is("then")
            ? List.of(
                parts.stream().map(Isbd::strip).collect(joining(row.word("join").orElse(", "))))
            : parts;
    return texts.stream()
        .flatMap(text -> given(text, found.value()).stream())
        .map(value -> found.with(value).needing(further))
        .toList();
  }

  private Optional<Value> given(String text, Value original) {
    Side gives = row.is("gives") ? requireNonNull(row.flags().get("gives")).get(0) : null;
    Optional<Value> value;
    if (gives == null) {
      value =
          Optional.of(
              text.equals(original.stringValue())
                  ? original
                  : original instanceof Literal stated ? Texts.like(stated, text) : literal(text));
    } else if (!gives.hops().isEmpty()) {
      value = Optional.of(gives.term());
    } else {
      Literal filled = literal(gives.word().replace("$1", text));
      value =
          gives.word().startsWith("http")
              ? WebAddresses.of(filled).map(Value.class::cast)
              : Optional.of(filled);
    }
    return codes.isEmpty() ? value : value.flatMap(codes.get()::forBibframe).map(Code::iri);
  }
}
