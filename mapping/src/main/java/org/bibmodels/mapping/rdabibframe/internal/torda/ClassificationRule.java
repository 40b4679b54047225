package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Classification;
import org.bibmodels.core.values.ClassNumber;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.ClassSchemes;
import org.bibmodels.mapping.rdabibframe.internal.StandIn;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** A class number becomes a concept in its scheme, as RDA has only "subject" for it. */
final class ClassificationRule {
  private ClassificationRule() {}

  static Rule rule() {
    return Rule.forProperty("classification", BF.CLASSIFICATION_PROP, ClassificationRule::classify);
  }

  private static void classify(Fact classification, Output out) {
    Classification read = Classification.of(classification);
    boolean isFromRda = classification.value().isIRI() && MarkReader.isFromRda(out);
    boolean hasStandIn = !read.hasFormOfScheme() && !isFromRda && !out.entityIs(BF.ITEM);
    if (!read.isValid()
        || !(read.tellsSubject()
            || hasStandIn
            || isFromRda
            || (out.entityIs(BF.ITEM) && classification.follow(BF.SOURCE_PROP).isEmpty()))) {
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
      if (hasStandIn && noteIfStandIn(classification, number, callNumber, out)) {
        continue;
      }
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

  /** What only stands in the place of a class, as a shelf number does, is no subject. */
  private static boolean noteIfStandIn(
      Fact classification, Fact number, Value callNumber, Output out) {
    boolean isLcc = classification.valueIs(BF.CLASSIFICATION_LCC);
    ClassNumber read = ClassNumber.of(number.value().stringValue());
    if (isLcc ? read.mayBeLcc() : read.mayBeDewey()) {
      return false;
    }
    Written note =
        Levels.note(
                out,
                out.counterparts().get(0),
                new StandIn(
                        callNumber.stringValue(),
                        isLcc ? BF.CLASSIFICATION_LCC : BF.CLASSIFICATION_DDC)
                    .note())
            .generalizing(number);
    classification.follow(BF.ITEM_PORTION).forEach(note::generalizing);
    return true;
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
            literal("Classification: " + number + (about.isEmpty() ? "" : " (" + about + ")")));
    Records.cite(number, note, Outcome.GENERALIZED, out);
    details.forEach(each -> NodeValues.citeWhole(note, each, Outcome.GENERALIZED));
  }

  private static Written addClass(
      Resource work, Fact classification, Value number, Value callNumber, Output out) {
    Optional<Value> implied =
        classification.follow(RDF.TYPE).stream()
            .flatMap(
                type ->
                    type.value() instanceof IRI named
                        ? ClassSchemes.schemeOf(out.ontology().canonical(named)).stream()
                        : Stream.empty())
            .map(Value.class::cast)
            .findFirst();
    List<NodeValues.Converted> sources =
        classification.follow(BF.SOURCE_PROP).stream()
            .flatMap(
                each ->
                    each.value().isIRI()
                        ? Stream.of(NodeValues.code(each.value(), each, true))
                        : NodeValues.of(each, out).stream())
            .toList();
    Value scheme =
        implied
            .or(() -> sources.stream().findFirst().map(NodeValues.Converted::value))
            .orElse(RDF.NIL);
    boolean keepsIri = classification.value().isIRI() && MarkReader.isFromRda(out);
    Resource concept =
        keepsIri
            ? (Resource) classification.value()
            : out.addNode(
                work,
                RDAW.SUBJECT,
                SKOS.CONCEPT,
                Stream.concat(
                        Stream.of(callNumber, scheme),
                        classification.follow(BF.EDITION).stream().map(Fact::value))
                    .toList());
    out.add(work, RDAW.SUBJECT, concept);
    out.add(concept, RDF.TYPE, SKOS.CONCEPT);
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
    for (Fact caption :
        MarkReader.isFromRda(out) ? classification.follow(RDFS.LABEL) : List.<Fact>of()) {
      if (!classification.follow(BF.CLASSIFICATION_PORTION).isEmpty()) {
        out.add(concept, SKOS.PREF_LABEL, caption.value()).from(caption);
      }
    }
    if (!callNumber.equals(number)) {
      out.add(concept, SKOS.ALT_LABEL, callNumber);
    }
    return out.add(concept, SKOS.NOTATION, MarkReader.plain(SKOS.NOTATION, number, out));
  }
}
