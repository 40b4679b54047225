package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Classification;
import org.bibmodels.bibframe.record.MarcKeys;
import org.bibmodels.core.values.SubjectHeading;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.LcVocabularies;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The parts of subject headings, and class numbers, for which RDA has only "subject". */
final class SubjectRules {
  private static final ImmutableMap<IRI, String> SCHEMES =
      ImmutableMap.of(
          BF.CLASSIFICATION_LCC,
          "lcc",
          BF.CLASSIFICATION_DDC,
          "ddc",
          BF.CLASSIFICATION_UDC,
          "udc",
          BF.CLASSIFICATION_NLM,
          "nlm",
          BF.CLASSIFICATION_NAL,
          "agricola");

  private SubjectRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperty("subject-components", BF.SUBJECT, SubjectRules::linkComponents),
        Rule.forProperties(
            "subject-components",
            Set.of(MADSRDF.COMPONENT_LIST, MADSRDF.ELEMENT_LIST)::contains,
            SubjectRules::coverComponents),
        Rule.forProperty("classification", BF.CLASSIFICATION_PROP, SubjectRules::classify));
  }

  /**
   * The facts that lead to the members of a list, and in {@code cells} those that hold it together.
   */
  private static List<Fact> members(Fact list, List<Fact> cells, Output out) {
    List<Fact> members = new ArrayList<>();
    Set<Value> seen = new HashSet<>();
    for (Fact link = list;
        link != null && link.value() instanceof Resource cell && seen.add(cell); ) {
      cells.add(link);
      link = null;
      for (Fact fact : out.factsAbout(cell)) {
        if (fact.property().equals(RDF.FIRST)) {
          members.add(fact);
        } else if (fact.property().equals(RDF.REST)) {
          link = fact;
        } else if (fact.value().equals(RDF.LIST)) {
          cells.add(fact);
        }
      }
    }
    return members;
  }

  /**
   * The name, title or place that a heading starts with is a subject in its own right. Its
   * subdivisions are not: a place among them may be where a manuscript was copied.
   */
  private static void linkComponents(Fact subject, Output out) {
    BibframeData source = Records.in(out);
    if (!(subject.value() instanceof Resource heading)
        || !(subject.valueIs(MADSRDF.COMPLEX_SUBJECT) || subject.valueIs(BF.PERSON))
        || source
            .label(heading)
            .filter(text -> SubjectHeading.of(text.getLabel()).namesSource())
            .isPresent()) {
      return;
    }
    List<Resource> works = Levels.across(out, subject.subject(), RDAC.WORK);
    if (subject.follow(MADSRDF.COMPONENT_LIST).isEmpty()) {
      linkMainHeading(heading, works, out);
    }
    // Fresh facts, so that the heading itself is left to its own rule.
    for (Fact list : out.factsAbout(heading)) {
      List<Fact> members =
          list.property().equals(MADSRDF.COMPONENT_LIST)
              ? members(list, new ArrayList<>(), out)
              : List.of();
      // In "Gulf of Mexico--Havana Bay" the first place only locates the second.
      if (members.isEmpty()
          || (members.size() > 1
              && members.stream().limit(2).allMatch(each -> each.valueIs(MADSRDF.GEOGRAPHIC)))) {
        continue;
      }
      Fact first = members.get(0);
      if (out.plan().isEntity(first.value())
          || Classes.deciding(source.types(first.value())).isPresent()) {
        NodeValues.of(first, out)
            .forEach(
                value ->
                    value.write(
                        out, works, Elements.fitted(RDAW.SUBJECT, value.type()), Outcome.MAPPED));
      }
    }
  }

  /** Without components, only the words before the first subdivision name the agent. */
  private static void linkMainHeading(Resource heading, List<Resource> works, Output out) {
    BibframeData source = Records.in(out);
    IRI kind = Classes.deciding(source.types(heading)).map(Classes::toRda).orElse(SKOS.CONCEPT);
    for (Fact label :
        Elements.isAgent(kind) && source.isSubdivided(heading)
            ? out.factsAbout(heading)
            : List.<Fact>of()) {
      if (label.value() instanceof Literal text
          && source.label(heading).equals(Optional.of(text))) {
        Literal name = Texts.like(text, SubjectHeading.of(text.getLabel()).mainHeading());
        works.forEach(
            work -> out.add(work, Elements.fitted(RDAW.SUBJECT, kind), name).generalizing(label));
      }
    }
  }

  /** The heading's label spells out its components in order. */
  private static void coverComponents(Fact list, Output out) {
    BibframeData source = Records.in(out);
    List<Fact> cells = new ArrayList<>();
    List<Fact> members = members(list, cells, out);
    Optional<Literal> stated = source.label(list.subject());
    Literal heading =
        stated.orElseGet(
            () ->
                literal(
                    members.stream()
                        .flatMap(each -> source.label(each.value()).stream())
                        .map(Literal::getLabel)
                        .collect(joining("--"))));
    if (heading.getLabel().isEmpty()) {
      return;
    }
    Counterpart concept = out.counterparts().get(0);
    Written label =
        stated.isPresent()
            ? null
            : out.add(
                concept.id(),
                Levels.element("accessPointFor", concept.type()).orElse(SKOS.PREF_LABEL),
                heading);
    List<Fact> covered = new ArrayList<>(cells);
    String folded = Texts.fold(heading.getLabel());
    Set<Value> seen = new HashSet<>();
    for (int i = 0; i < members.size(); i++) {
      Fact member = members.get(i);
      List<Fact> texts = member.details().stream().filter(each -> restates(each, folded)).toList();
      if (!texts.isEmpty() && seen.add(member.value())) {
        covered.add(member);
        for (Fact detail :
            out.plan().isEntity(member.value()) ? List.<Fact>of() : member.details()) {
          if (texts.contains(detail)
              || detail.property().equals(MADSRDF.IS_MEMBER_OF_MADS_SCHEME)
              || detail.property().equals(BF.SOURCE_PROP)) {
            covered.add(detail);
          } else if (detail.property().equals(MADSRDF.ELEMENT_LIST)
              || detail.property().equals(MADSRDF.COMPONENT_LIST)) {
            members.addAll(members(detail, covered, out));
          }
        }
      }
    }
    for (Fact fact : covered) {
      if (label == null) {
        out.cover(fact, Outcome.GENERALIZED);
      } else {
        label.generalizing(fact);
      }
    }
  }

  private static boolean restates(Fact fact, String foldedHeading) {
    return fact.value().isLiteral() && foldedHeading.contains(Texts.fold(MarcKeys.textOf(fact)));
  }

  private static void classify(Fact classification, Output out) {
    Classification read = Classification.of(classification);
    if (!read.isValid() || !read.tellsSubject()) {
      keepInNote(read, out);
      return;
    }
    List<Fact> numbers = NodeValues.names(classification, out);
    List<Fact> itemParts = classification.follow(BF.ITEM_PORTION);
    for (Fact number : numbers) {
      Value callNumber =
          itemParts.isEmpty()
              ? number.value()
              : literal(
                  Stream.concat(Stream.of(number), itemParts.stream())
                      .map(each -> each.value().stringValue())
                      .collect(joining(" ")));
      List<Written> written = new ArrayList<>();
      out.counterparts(RDAC.ITEM)
          .forEach(item -> written.add(out.add(item, RDAI.IDENTIFIER_FOR_ITEM, callNumber)));
      for (Resource work :
          written.isEmpty()
              ? Levels.across(out, classification.subject(), RDAC.WORK)
              : List.<Resource>of()) {
        written.add(
            number.value().isLiteral()
                ? addClass(work, classification, number.value(), callNumber, out)
                : out.add(work, RDAW.SUBJECT, number.value()));
      }
      for (Written each : written) {
        each.generalizing(number);
        itemParts.forEach(each::generalizing);
      }
    }
  }

  /** A cancelled number, and one that names only the issuing body, are no subjects. */
  private static void keepInNote(Classification number, Output out) {
    List<Fact> details =
        Stream.of(BF.SOURCE_PROP, BF.STATUS_PROP)
            .flatMap(each -> Records.fact(number.link(), out).follow(each).stream())
            .toList();
    String about =
        details.stream()
            .flatMap(
                each ->
                    NoteRules.describe(each, out)
                        .or(
                            () ->
                                Optional.of(each.value())
                                    .filter(Value::isIRI)
                                    .map(code -> ((IRI) code).getLocalName()))
                        .stream())
            .collect(joining("; "));
    Written note =
        Levels.note(
            out,
            out.counterparts().get(0),
            literal("Classification: " + number + " (" + about + ")"));
    Records.cite(number, note, Outcome.GENERALIZED, out);
    details.forEach(each -> NodeValues.citeWhole(note, each, Outcome.GENERALIZED));
  }

  private static Written addClass(
      Resource work, Fact classification, Value number, Value callNumber, Output out) {
    Optional<Value> implied =
        SCHEMES.entrySet().stream()
            .filter(each -> classification.valueIs(each.getKey()))
            .findFirst()
            .map(each -> iri(LcVocabularies.BASE + "classSchemes/", each.getValue()));
    List<NodeValues.Converted> sources =
        classification.follow(BF.SOURCE_PROP).stream()
            .flatMap(each -> NodeValues.of(each, out).stream())
            .toList();
    Value scheme =
        implied
            .or(() -> sources.stream().findFirst().map(NodeValues.Converted::value))
            .orElse(RDF.NIL);
    Resource concept =
        out.addNode(
            work,
            RDAW.SUBJECT,
            SKOS.CONCEPT,
            Stream.concat(
                    Stream.of(callNumber, scheme),
                    classification.follow(BF.EDITION).stream().map(Fact::value))
                .toList());
    implied.ifPresent(each -> out.add(concept, SKOS.IN_SCHEME, each));
    // With a known scheme, the source is its edition, as in "23" for Dewey.
    for (NodeValues.Converted each : sources) {
      boolean isEdition = implied.isPresent() && each.value().isLiteral();
      Value source = isEdition ? literal("Source: " + each.value().stringValue()) : each.value();
      new NodeValues.Converted(source, each.type(), each.facts())
          .write(out, concept, isEdition ? SKOS.NOTE : SKOS.IN_SCHEME, Outcome.GENERALIZED);
    }
    classification
        .follow(BF.EDITION)
        .forEach(
            edition ->
                out.add(concept, SKOS.NOTE, literal("Edition: " + edition.value().stringValue()))
                    .generalizing(edition));
    for (Fact detail :
        Iterables.concat(
            classification.follow(BF.ASSIGNER), classification.follow(BF.STATUS_PROP))) {
      NoteRules.describe(detail, out)
          .map(text -> out.add(concept, SKOS.NOTE, literal(Texts.capitalized(text))))
          .ifPresent(note -> NodeValues.citeWhole(note, detail, Outcome.GENERALIZED));
    }
    if (!callNumber.equals(number)) {
      out.add(concept, SKOS.ALT_LABEL, callNumber);
    }
    return out.add(concept, SKOS.NOTATION, Marks.plain(SKOS.NOTATION, number, out));
  }
}
