package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.bibframe.record.MarcKeys;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** What has no element of its own in RDA. */
final class NoteRules {
  // What narrows a value, so that leaving it out would overstate the value.
  private static final ImmutableSet<IRI> QUALIFIERS =
      ImmutableSet.of(
          BFLC.APPLIES_TO_PROP,
          BFLC.APPLICABLE_INSTITUTION,
          BFLC.CITATION,
          BF.DATE,
          BF.STATUS_PROP,
          BF.PART,
          BF.COUNT,
          BF.VARIANT_TYPE,
          BF.QUALIFIER,
          BF.ELECTRONIC_LOCATOR);

  private NoteRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperties(
            "notes", property -> !property.equals(RDF.TYPE), NoteRules::keepNestedNotes),
        Rule.fallback("notes", NoteRules::note),
        Rule.fallback("rda-terms", NoteRules::copy));
  }

  /** A note with its type and its qualifiers in its text, as RDA has nowhere else for them. */
  static List<NodeValues.Converted> worded(Fact note, Output out) {
    return Note.allOf(note).stream()
        .map(
            each ->
                new NodeValues.Converted(
                    each.text().orElseThrow(),
                    SKOS.CONCEPT,
                    Lists.transform(each.sources(), source -> Records.fact(source, out))))
        .toList();
  }

  /**
   * Converters use three types more widely than RDA does its elements: the source of a description
   * for any note on the record, index for finding aids, and coverage for the issues of a journal
   * that an index covers.
   */
  static Rule looselyTyped() {
    return Rule.forProperty(
        "notes",
        BF.NOTE_PROP,
        (note, out) -> {
          if ((note.valueIs(LcNoteType.DESCRIPTION_SOURCE.iri())
                  || (note.valueIs(LcNoteType.INDEX.iri())
                      && !Texts.fold(RecordValue.of(note).toString()).contains("index"))
                  || (note.valueIs(LcNoteType.COVERAGE.iri())
                      && out.plan().decision(note.subject(), BibframePlanner.STUB).isPresent()))
              && Levels.isLevel(out)
              && !MarkReader.isFromRda(out)) {

            worded(note, out)
                .forEach(
                    text ->
                        text.facts()
                            .forEach(
                                Levels.note(out, out.counterparts().get(0), (Literal) text.value())
                                    ::from));
          }
        });
  }

  /**
   * A note on a title, an extent or any other blank node goes to the entity, with what it is about.
   */
  private static void keepNestedNotes(Fact fact, Output out) {
    if (fact.isUsed() && fact.value().isBNode()) {
      for (Fact note : fact.follow(BF.NOTE_PROP)) {
        if (!note.isUsed()) {
          writeAbout(fact, note, out);
        }
      }
      keepQualifiers(fact, out);
    }
  }

  private static void writeAbout(Fact value, Fact note, Output out) {
    List<Fact> names = namesOf(value, out);
    String name = joined(names);
    for (Note each : Note.allOf(note)) {
      String text = kindOf(value, out) + (name.isEmpty() ? "" : " \"" + name + "\"") + ": " + each;
      Written written = Levels.note(out, out.counterparts().get(0), literal(text));
      Records.cite(each, written, Outcome.GENERALIZED, out);
      names.forEach(written::generalizing);
    }
  }

  private static String joined(List<Fact> names) {
    return names.stream()
        .map(each -> Isbd.stripSeparators(each.value().stringValue()))
        .distinct()
        .collect(joining(", "));
  }

  private static void keepQualifiers(Fact fact, Output out) {
    Map<Fact, String> texts = new LinkedHashMap<>();
    for (Fact detail : fact.details()) {
      if (detail.isUsed() || !QUALIFIERS.contains(detail.property())) {
        continue;
      }
      if (LcStatus.find(detail.value()).equals(Optional.of(LcStatus.CURRENT))) {
        // RDA's values are current unless a note says otherwise.
        out.cover(detail, Outcome.GENERALIZED);
      } else {
        describe(detail, out).ifPresent(text -> texts.put(detail, text));
      }
    }
    if (texts.isEmpty()) {
      return;
    }
    List<Fact> names = namesOf(fact, out);
    String name = joined(names);
    if (name.isEmpty()) {
      // A qualifier without what it qualifies would tell nothing.
      return;
    }
    String text =
        kindOf(fact, out) + " (" + String.join("; ", new TreeSet<>(texts.values())) + "): " + name;
    Written note = Levels.note(out, out.counterparts().get(0), literal(text));
    names.forEach(note::generalizing);
    texts.keySet().forEach(detail -> NodeValues.citeWhole(note, detail, Outcome.GENERALIZED));
  }

  private static String kindOf(Fact fact, Output out) {
    if (fact.property().equals(BF.PROVISION_ACTIVITY_PROP)) {
      return Provision.of(fact).kind().getLocalName();
    }
    return fact.valueIs(BF.VARIANT_TITLE) ? "Variant title" : heading(fact.property(), out);
  }

  /** The texts by which a reader knows the value that a qualifier is on. */
  private static List<Fact> namesOf(Fact fact, Output out) {
    List<Fact> names = new ArrayList<>(NodeValues.names(fact, out));
    Stream.of(BF.MAIN_TITLE, BFLC.SIMPLE_PLACE, BFLC.SIMPLE_AGENT, BFLC.SIMPLE_DATE)
        .forEach(property -> names.addAll(fact.follow(property)));
    for (IRI property : List.of(BF.AGENT_PROP, BF.ASSOCIATED_RESOURCE)) {
      for (Fact link : fact.follow(property)) {
        RecordValue.of(link).sources().stream()
            .filter(each -> each.value().isLiteral())
            .findFirst()
            .ifPresent(each -> names.add(Records.fact(each, out)));
      }
    }
    names.removeIf(each -> !each.value().isLiteral() || each.value().stringValue().isBlank());
    return names;
  }

  /** A fact in words, such as "applies to: CD". */
  static Optional<String> describe(Fact fact, Output out) {
    Value value = fact.value();
    return LcStatus.find(value)
        .map(LcStatus::label)
        .or(() -> Records.in(out).label(value).map(Literal::getLabel))
        .or(
            () ->
                Optional.of(value)
                    .filter(each -> each.isIRI() && !isCode(each))
                    .map(Value::stringValue))
        .map(text -> heading(fact.property(), out).toLowerCase(Locale.ROOT) + ": " + text);
  }

  /** The IRI of a term in a list means nothing to the reader of a note. */
  private static boolean isCode(Value value) {
    return value.equals(RDF.NIL)
        || (value.isIRI() && value.stringValue().contains("://id.loc.gov/"));
  }

  private static String heading(IRI property, Output out) {
    String label =
        out.ontology()
            .term(property)
            .map(Term::label)
            .filter(each -> !each.equals("missingLabel"))
            .orElse(property.getLocalName());
    String last = label.substring(label.lastIndexOf(' ') + 1);
    boolean addsNothing =
        Set.of("information", "resource", "note").contains(last)
            || label.endsWith("contents content");
    return Texts.capitalized(
        addsNothing && label.contains(" ") ? label.substring(0, label.lastIndexOf(' ')) : label);
  }

  private static void note(Fact fact, Output out) {
    IRI property = fact.property();
    boolean isShared =
        out.counterparts().get(0).type().equals(SKOS.CONCEPT)
            || (fact.subject().isIRI() && !Levels.isLevel(out));
    // What one record says about a shared concept or agent is not a fact about that concept.
    if (!isShared
        && out.ontology().term(property).isPresent()
        && !property.equals(BF.ADMIN_METADATA_PROP)
        && !property.getNamespace().equals(MADSRDF.NAMESPACE)
        && !MarcKeys.isKey(property)) {
      RecordValue.membersOf(fact).forEach(each -> write(property, Records.fact(each, out), out));
      if (!fact.follow(BF.CLASSIFICATION_PORTION).isEmpty()) {
        Iterables.concat(fact.follow(BF.ITEM_PORTION), fact.follow(BF.NOTE_PROP))
            .forEach(each -> write(property, each, out));
      } else if (!fact.isUsed() && fact.value().isBNode()) {
        fact.details().stream()
            .filter(each -> !each.property().equals(RDF.TYPE) && !MarcKeys.isKey(each.property()))
            .forEach(
                each ->
                    write(
                        each.property().getNamespace().equals(BF.NAMESPACE)
                                && !each.property().equals(BF.NOTE_PROP)
                            ? each.property()
                            : property,
                        each,
                        out));
      }
    }
  }

  static void write(IRI topic, Fact link, Output out) {
    String heading = heading(topic, out);
    for (Fact text : Iterables.filter(NodeValues.names(link, out), each -> !isCode(each.value()))) {
      String whole =
          (topic.equals(BF.NOTE_PROP) ? "" : heading + ": ") + text.value().stringValue();
      Literal note =
          text.value() instanceof Literal model ? Texts.like(model, whole) : literal(whole);
      Levels.note(out, out.counterparts().get(0), note).generalizing(text);
    }
  }

  /** Some BIBFRAME data uses RDA's elements for what BIBFRAME says less exactly. */
  private static void copy(Fact fact, Output out) {
    IRI element = Elements.named(fact.property()).orElse(null);
    if (element != null) {
      IRI domain = Elements.domain(element);
      List<Resource> own = Levels.own(out, domain);
      List<Resource> subjects = own.isEmpty() ? Levels.across(out, fact.subject(), domain) : own;
      // A bf:Work is a Work and an Expression, and the element says which it means.
      List<NodeValues.Converted> values =
          Elements.range(element).filter(Elements.LEVELS::contains).stream()
              .flatMap(
                  level ->
                      (fact.value() instanceof Resource other
                              ? Levels.across(out, other, level)
                              : List.<Resource>of())
                          .stream().map(id -> new NodeValues.Converted(id, level, List.of(fact))))
              .toList();
      (values.isEmpty() ? NodeValues.of(fact, out) : values)
          .forEach(value -> value.write(out, subjects, element, Outcome.MAPPED));
    }
  }
}
