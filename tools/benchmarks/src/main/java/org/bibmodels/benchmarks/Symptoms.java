package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bibmodels.benchmarks.Converted.Kind;
import org.bibmodels.benchmarks.Converted.Text;
import org.bibmodels.benchmarks.Findings.Fault;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds what is wrong on the face of an output, whatever its source said. */
final class Symptoms {
  private static final ImmutableSet<String> ONE_FOR_EACH_SCRIPT =
      ImmutableSet.of(
          "title proper",
          "preferred title of work",
          "preferred title of expression",
          "name",
          "prefLabel");
  private static final ImmutableSet<String> ONE =
      ImmutableSet.of(
          "date of publication",
          "date of birth",
          "date of death",
          "nomen string",
          "work expressed",
          "datePublished",
          "numberOfPages",
          "birthDate",
          "deathDate",
          "startDate",
          "endDate",
          "issued",
          "edm:rights",
          "edm:type",
          "edm:isShownAt",
          "edm:isShownBy",
          "time-span",
          "at some time within",
          "string");

  /** The links within one record, from its Manifestation upwards. */
  private static final ImmutableSet<String> UPWARDS =
      ImmutableSet.of("expression manifested", "work expressed", "embodies", "realises");

  // A full stop counts only after a word that is too long to be an abbreviation.
  private static final Pattern SEPARATOR_AT_END =
      Pattern.compile("(?:[:;=,،؛／：；，、＝]|\\s[/+])[\\s\\p{Cf}]*$|[^\\x00-\\x7f]/$");
  private static final Pattern STOP_AT_END =
      Pattern.compile("(?:\\p{Ll}{7}\\.|[。．])[\\s\\p{Cf}]*$");
  private static final Pattern NON_SORTING =
      Pattern.compile("[\\x{88}\\x{89}\\x{98}\\x{9c}]|<<.*>>|¬.*¬");
  private static final Pattern PADDING = Pattern.compile("^\\h|\\h$");
  private static final Pattern NO_YEAR =
      Pattern.compile("(?<!\\d)(9999|0000)(?!\\d)|^2[1-4]\\d\\d$");
  private static final Pattern LIFE_DATES =
      Pattern.compile("\\d{3,4}\\??-|-\\d{3,4}|\\b(b|d|fl|born|died|active)\\.? \\d{3,4}");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?iU)^\\W*(electronic resource|online( resource)?|untitled|no title|unknown|title unknown|null|none)?\\W*$");
  private static final Pattern RDF_WORDS =
      Pattern.compile(
          "id\\.loc\\.gov/|loc\\.gov/mads|w3\\.org/\\d|rdaregistry\\.info|_:\\w|\\b(rdfs?|bf|bflc|madsrdf):\\w|(?i:\\bmads ?(rdf|scheme)|authoritative ?label|component ?list|element ?(list|value)|marc ?key|non.?sort.?num|sort ?key|match ?key)|^(First|Rest): ");
  private static final Pattern SEMICOLONS = Pattern.compile(";\\s*;| ; ([^;]+) ; \\1$");

  private final Converted output;
  private final Findings findings;
  private final List<Text> texts;

  private Symptoms(Converted output, List<Text> texts, Findings findings) {
    this.output = output;
    this.texts = texts;
    this.findings = findings;
  }

  static void find(Converted output, List<Text> texts, Findings findings) {
    Symptoms symptoms = new Symptoms(output, texts, findings);
    texts.forEach(symptoms::inText);
    symptoms.repeatedFields();
    symptoms.namelessWorks();
    symptoms.agentsTwice();
  }

  private void inText(Text text) {
    Kind kind = text.kind();
    boolean isName = kind == Kind.AGENT_NAME;
    check(text, Fault.TRAILING_PUNCTUATION, kind != Kind.NOTE, SEPARATOR_AT_END);
    check(text, Fault.TRAILING_PUNCTUATION, isName || kind == Kind.TITLE, STOP_AT_END);
    check(text, Fault.NON_SORTING_MARKS, true, NON_SORTING);
    check(text, Fault.PADDING, true, PADDING);
    check(text, Fault.IMPOSSIBLE_YEAR, kind == Kind.DATE, NO_YEAR);
    // An access point or a label is a heading, which has its dates by right.
    check(
        text,
        Fault.LIFE_DATES_IN_NAME,
        isName
            && text.field().matches("(preferred )?name( of person)?")
            && output.classOf(text.owner()).matches("(E21_)?[Pp]erson"),
        LIFE_DATES);
    if (isName && text.value().contains("--")) {
      add(Fault.SUBDIVISION_IN_NAME, text);
    }
    check(text, Fault.PLACEHOLDER_TITLE, kind == Kind.TITLE, PLACEHOLDER);
    check(text, Fault.RDF_IN_NOTE, kind == Kind.NOTE, RDF_WORDS);
    check(text, Fault.DOUBLED_SEMICOLON, true, SEMICOLONS);
  }

  private void check(Text text, Fault fault, boolean applies, Pattern symptom) {
    if (applies && symptom.matcher(text.value()).find()) {
      add(fault, text);
    }
  }

  private void add(Fault fault, Text text) {
    findings.add(
        fault, output.place(text), Precision.quote(text.value()) + " of " + named(text.owner()));
  }

  private record Field(Resource owner, String name, String script) {}

  private void repeatedFields() {
    SetMultimap<Field, String> values = LinkedHashMultimap.create();
    for (Text text : texts) {
      if (ONE_FOR_EACH_SCRIPT.contains(text.field())) {
        // A name or a label may be translated; a title proper may not.
        String language =
            text.field().contains("title")
                ? ""
                : ((Literal) text.statement().getObject()).getLanguage().orElse("");
        values.put(
            new Field(text.owner(), text.field(), Material.scriptOf(text.value()) + language),
            text.value());
      }
    }
    for (Statement each : output.data()) {
      String label = output.label(each.getPredicate());
      String name = ONE.contains(label) ? label : output.model().abbreviate(each.getPredicate());
      if (ONE.contains(name)) {
        values.put(new Field(each.getSubject(), name, ""), each.getObject().stringValue());
      }
    }
    values
        .asMap()
        .forEach(
            (field, all) -> {
              if (all.size() > 1) {
                findings.add(
                    Fault.REPEATED_FIELD,
                    output.classOf(field.owner()) + " / " + field.name(),
                    all.stream().map(Precision::quote).toList() + " of " + named(field.owner()));
              }
            });
  }

  private void namelessWorks() {
    Set<Resource> titled =
        texts.stream().filter(text -> text.kind() == Kind.TITLE).map(Text::owner).collect(toSet());
    for (Resource node : output.data().subjects()) {
      // In Schema.org a copy is a creative work too, and a link to another work is wrapped in one.
      if (output.isWork(node)
          && !titled.contains(node)
          && !output.data().contains(node, RDF.TYPE, SCHEMA.INDIVIDUAL_PRODUCT)
          && output.data().about(node, Set.of(SCHEMA.SAME_AS, SCHEMA.URL)::contains).isEmpty()) {
        findings.add(Fault.NAMELESS_WORK, output.classOf(node), named(node));
      }
    }
  }

  /** Two agents of one record are taken for the same if they have all their names in common. */
  private void agentsTwice() {
    SetMultimap<Resource, List<String>> names = LinkedHashMultimap.create();
    texts.stream()
        .filter(text -> text.kind() == Kind.AGENT_NAME && output.isAgent(text.owner()))
        .forEach(text -> names.put(text.owner(), Evidence.wordsOf(text.value())));
    Set<Collection<Resource>> reported = new HashSet<>();
    for (Resource start : output.data().subjects()) {
      if (output.isCore(start)) {
        SetMultimap<Set<List<String>>, Resource> agents = LinkedHashMultimap.create();
        recordOf(start).stream()
            .filter(names::containsKey)
            .forEach(agent -> agents.put(names.get(agent), agent));
        agents
            .asMap()
            .forEach(
                (name, same) -> {
                  if (same.size() > 1 && reported.add(same)) {
                    findings.add(
                        Fault.AGENT_TWICE,
                        String.join(
                            " and ",
                            same.stream().map(output::classOf).distinct().sorted().toList()),
                        String.join(" ", name.iterator().next()) + " in " + named(start));
                  }
                });
      }
    }
  }

  /** A resource, the levels above it, their blank nodes and the agents of all these. */
  private List<Resource> recordOf(Resource start) {
    List<Resource> reached = new ArrayList<>(List.of(start));
    Set<Resource> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (Statement link : output.data().about(reached.get(i))) {
        if (link.getObject() instanceof Resource next
            && (output.isCore(next)
                ? UPWARDS.contains(output.label(link.getPredicate()))
                : next.isBNode() || output.isAgent(next))
            && seen.add(next)) {
          reached.add(next);
        }
      }
    }
    return reached;
  }

  private String named(Resource node) {
    return Precision.nearestIri(node, output.data());
  }
}
