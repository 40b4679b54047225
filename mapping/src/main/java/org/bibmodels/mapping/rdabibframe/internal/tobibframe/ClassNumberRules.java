package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.bibframe.LcVocabularies;
import org.bibmodels.mapping.rdabibframe.internal.ClassSchemes;
import org.bibmodels.mapping.rdabibframe.internal.StandIn;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** RDA has only "subject" for a class number; its scheme tells it from a heading. */
final class ClassNumberRules {
  /** A class number in the University of Washington's extension of RDA, and its item number. */
  private record LocalNumber(String classPart, String itemPart, IRI type) {}

  private static final String EXTENSION = "https://doi.org/10.6069/uwlib.55.d.4#";
  private static final ImmutableMap<IRI, LocalNumber> LOCAL =
      Maps.uniqueIndex(
          List.of(
              new LocalNumber(
                  "hasLcClassificationPartA", "hasLcClassificationPartB", BF.CLASSIFICATION_LCC),
              new LocalNumber("hasLcGeographicClassification", "", BF.CLASSIFICATION_LCC),
              new LocalNumber(
                  "hasNlmClassificationPartA", "hasNlmClassificationPartB", BF.CLASSIFICATION_NLM),
              new LocalNumber("hasSuDocClassificationNumber", "", BF.CLASSIFICATION)),
          each -> iri(EXTENSION + each.classPart()));
  private static final IRI SUDOCS = iri(LcVocabularies.BASE + "classSchemes/sudocs");
  private static final ImmutableSet<IRI> OF_A_NUMBER =
      ImmutableSet.of(SKOS.NOTATION, SKOS.PREF_LABEL, SKOS.ALT_LABEL, SKOS.IN_SCHEME, SKOS.NOTE);

  private ClassNumberRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperty("classification", RDAW.SUBJECT, ClassNumberRules::link),
        Rule.forProperties(
            "classification",
            Set.of(RDAW.NOTE_ON_WORK, RDAE.NOTE_ON_EXPRESSION, RDAM.NOTE_ON_MANIFESTATION)
                ::contains,
            ClassNumberRules::readStandIn),
        Rule.forProperties("classification", OF_A_NUMBER::contains, ClassNumberRules::describe),
        Rule.forProperties("classification", LOCAL::containsKey, ClassNumberRules::writeLocal));
  }

  private static void link(Fact subject, Output out) {
    if (!(subject.value() instanceof Resource concept) || out.plan().isEntity(concept)) {
      return;
    }
    classOf(subject)
        .ifPresent(
            type -> {
              for (Counterpart work : Nodes.forDomain(out, RDAC.WORK)) {
                out.add(work.id(), BF.CLASSIFICATION_PROP, concept);
                out.include(concept, SKOS.CONCEPT, type);
              }
            });
  }

  /**
   * Any scheme may be given in words, so there only a concept that is nothing but a notation
   * counts.
   */
  private static Optional<IRI> classOf(Fact subject) {
    boolean hasNotation = !subject.follow(SKOS.NOTATION).isEmpty();
    boolean hasLabel =
        !subject.follow(SKOS.PREF_LABEL).isEmpty() || !subject.follow(RDFS.LABEL).isEmpty();
    // A label without a digit is the caption of a class, not its number.
    boolean hasNumber =
        hasNotation
            || subject.follow(SKOS.PREF_LABEL).stream()
                .anyMatch(
                    label -> label.value().stringValue().chars().anyMatch(Character::isDigit));
    return subject.follow(SKOS.IN_SCHEME).stream()
        .filter(scheme -> scheme.value().isLiteral() ? hasNotation && !hasLabel : hasNumber)
        .flatMap(scheme -> ClassSchemes.classOf(scheme.value()).stream())
        .min(Comparator.comparing(BF.CLASSIFICATION::equals));
  }

  private static void describe(Fact fact, Output out) {
    IRI type = out.counterparts().isEmpty() ? RDFS.RESOURCE : out.counterparts().get(0).type();
    if (!Bibframe.ontology().isA(type, BF.CLASSIFICATION)) {
      return;
    }
    Resource node = fact.subject();
    List<Fact> notations = fact.siblings(SKOS.NOTATION);
    if (fact.property().equals(SKOS.IN_SCHEME)) {
      if (ClassSchemes.schemeOf(type).equals(Optional.of(fact.value()))) {
        out.add(node, RDF.TYPE, type);
      } else if (fact.value().isLiteral()) {
        out.add(
            out.addNode(node, BF.SOURCE_PROP, BF.SOURCE, List.of(fact.value())),
            BF.CODE,
            fact.value());
      } else {
        LcVocabularies.codeIn("classSchemes", fact.value())
            .ifPresent(code -> addSource(node, (IRI) fact.value(), out));
      }
    } else if (fact.value() instanceof Literal text) {
      if (fact.property().equals(notations.isEmpty() ? SKOS.PREF_LABEL : SKOS.NOTATION)) {
        out.add(node, BF.CLASSIFICATION_PORTION, text);
      } else if (fact.property().equals(SKOS.NOTE)) {
        readNote(text.getLabel(), node, out);
      } else if (notations.size() == 1 && fact.property().equals(SKOS.ALT_LABEL)) {
        readCallNumber(text.getLabel(), notations.get(0).value(), node, out);
      }
    }
  }

  private static void addSource(Resource node, IRI scheme, Output out) {
    out.add(node, BF.SOURCE_PROP, scheme);
    out.add(scheme, RDF.TYPE, BF.SOURCE);
    out.add(scheme, BF.CODE, literal(scheme.getLocalName()));
  }

  private static void readCallNumber(String whole, Value number, Resource node, Output out) {
    if (whole.equals(number.stringValue())) {
      out.add(node, BF.CLASSIFICATION_PORTION, number);
    } else {
      Stream.of(" ", ", ")
          .flatMap(gap -> after(number.stringValue() + gap, whole).stream())
          .forEach(item -> out.add(node, BF.ITEM_PORTION, item));
    }
  }

  /** The way to RDA words what BIBFRAME has properties for. */
  private static void readNote(String note, Resource node, Output out) {
    after("Edition: ", note).ifPresent(edition -> out.add(node, BF.EDITION, edition));
    after("Source: ", note)
        .ifPresent(
            source ->
                out.add(
                    out.addNode(node, BF.SOURCE_PROP, BF.SOURCE, List.of(source)),
                    BF.CODE,
                    source));
    after("Assigner: ", note)
        .ifPresent(
            name ->
                out.add(out.addNode(node, BF.ASSIGNER, BF.AGENT, List.of(name)), RDFS.LABEL, name));
    after("Status: ", note)
        .flatMap(CodeList.named("LcStatus")::forBibframe)
        .ifPresent(status -> Nodes.addStatus(out, node, status));
  }

  private static Optional<Value> after(String start, String text) {
    return text.startsWith(start) && text.length() > start.length()
        ? Optional.of(literal(text.substring(start.length())))
        : Optional.empty();
  }

  private static void readStandIn(Fact note, Output out) {
    StandIn.in(note.value())
        .ifPresent(
            found -> {
              Literal number = literal(found.number());
              for (Counterpart owner : out.counterparts()) {
                out.add(
                        out.addNode(
                            owner.id(), BF.CLASSIFICATION_PROP, found.type(), List.of(number)),
                        BF.CLASSIFICATION_PORTION,
                        number)
                    .from(note);
              }
            });
  }

  private static void writeLocal(Fact number, Output out) {
    LocalNumber kind = requireNonNull(LOCAL.get(number.property()));
    List<Fact> items = number.siblings(iri(EXTENSION + kind.itemPart()));
    for (Resource owner :
        number.value().isLiteral() ? ownersOf(number.subject(), out) : List.<Resource>of()) {
      // With several of either, nothing says which go together.
      boolean hasItem =
          items.size() == 1
              && items.get(0).value().isLiteral()
              && number.siblings(number.property()).size() == 1;
      List<Fact> parts = hasItem ? List.of(number, items.get(0)) : List.of(number);
      List<Literal> texts =
          parts.stream().map(each -> literal(each.value().stringValue())).toList();
      Resource node = out.addNode(owner, BF.CLASSIFICATION_PROP, kind.type(), texts);
      out.add(node, BF.CLASSIFICATION_PORTION, texts.get(0)).from(number);
      if (hasItem) {
        out.add(node, BF.ITEM_PORTION, texts.get(1)).from(items.get(0));
      }
      if (kind.type().equals(BF.CLASSIFICATION)) {
        addSource(node, SUDOCS, out);
      }
    }
  }

  /** BIBFRAME classes the Work, so a Manifestation of one Expression passes its number up. */
  private static List<Resource> ownersOf(Resource entity, Output out) {
    List<Resource> works =
        PropertyValues.of(out.source().describe(entity), out.ontology(), RDAM.EXPRESSION_MANIFESTED)
            .stream()
            .flatMap(expression -> out.plan().counterparts(expression, BF.WORK).stream())
            .toList();
    return works.size() == 1 ? works : Lists.transform(out.counterparts(), Counterpart::id);
  }
}
