package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.core.Code;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Paths;
import org.bibmodels.mapping.internal.bibframe.ValueClasses;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.rdabibframe.internal.Attribute;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Writes the rows of the attribute table. */
final class AttributeRules {
  private static final IRI EDTF = iri("http://id.loc.gov/datatypes/edtf");
  private static final ImmutableSet<IRI> OPEN_TO_IRIS =
      ImmutableSet.of(RDF.VALUE, BF.ELECTRONIC_LOCATOR);

  private static final ImmutableMap<IRI, IRI> PLAIN_TITLES =
      ImmutableMap.of(
          RDAM.TITLE_PROPER,
          RDAM.TITLE_OF_MANIFESTATION,
          RDAW.PREFERRED_TITLE_OF_WORK,
          RDAW.TITLE_OF_WORK);

  private record Writing(Attribute row, boolean onConcept, IRI subjectClass, IRI valueClass) {}

  private final Choices choices;
  private final Map<Writing, IRI> elementsBack = new ConcurrentHashMap<>();

  AttributeRules(Choices choices) {
    this.choices = choices;
  }

  List<Rule> rules(List<Attribute> rows) {
    List<Rule> rules = new ArrayList<>();
    for (Attribute row : rows) {
      if (row.row.forward() && (row.isLocal || row.place.hops().stream().allMatch(this::allows))) {
        Predicate<IRI> serves =
            element -> element.equals(row.element) || Elements.general(element).equals(row.element);
        rules.add(Rule.forProperties(row.ruleName(), serves, (fact, out) -> map(row, fact, out)));
      }
    }
    return rules;
  }

  private boolean allows(Hop hop) {
    return choices.allows(hop.property()) && (hop.type() == null || choices.allows(hop.type()));
  }

  private void map(Attribute row, Fact fact, Output out) {
    if (row.row
        .word("mentions")
        .filter(word -> !Texts.fold(fact.value().stringValue()).contains(word))
        .isPresent()) {
      return;
    }
    if ((row.is("text") || BF.NOTE.equals(row.place.last().type())) && !fact.value().isLiteral()) {
      return;
    }
    for (Counterpart subject : subjects(row, fact, out)) {
      if (restatesClass(row, fact, subject)) {
        out.cover(fact, Outcome.MAPPED);
      } else if (row.is("nomen") && Nodes.isNomen(out, fact.value())) {
        writeNomen(row, fact, subject, out);
      } else {
        write(row, fact, subject, out);
      }
    }
  }

  /** A bf:Isbn needs no source to say that it is an ISBN. */
  private static boolean restatesClass(Attribute row, Fact fact, Counterpart subject) {
    return fact.property().equals(RDAN.SCHEME_OF_NOMEN)
        && !row.isLocal
        && subject.type().equals(BF.IDENTIFIER)
        && IdentifierSchemes.classOf(fact.value())
            .map(IdentifierSchemes::schemeOf)
            .equals(Optional.of(fact.value()));
  }

  private static List<Counterpart> subjects(Attribute row, Fact fact, Output out) {
    List<Counterpart> subjects = Nodes.forDomain(out, row.domain);
    if (!Elements.LEVELS.contains(row.domain)
        && !row.domain.equals(RDAC.ENTITY)
        && !out.entityIs(row.domain)) {
      return List.of();
    }
    if (row.is("hub-only")) {
      return subjects.stream().filter(each -> each.id().equals(fact.subject())).toList();
    }
    List<Counterpart> own = row.is("own") ? Nodes.own(fact.subject(), subjects) : subjects;
    return row.is("as") ? own.stream().filter(each -> row.allows(each.type())).toList() : own;
  }

  /** The Nomen itself becomes the title or the identifier. */
  private void writeNomen(Attribute row, Fact fact, Counterpart subject, Output out) {
    List<Hop> hops = row.place.hops().subList(0, row.place.hops().size() - 1);
    Hop holder = hops.get(hops.size() - 1);
    Paths.of(hops).write(out, subject.id(), fact.value()).from(fact);
    Nodes.describe(out, fact.value(), requireNonNull(holder.type()));
    boolean returnsAsNomen = fact.value().isIRI() && holder.property().equals(BF.IDENTIFIED_BY);
    if (choices.namesElements()
        && !(returnsAsNomen
            && elementBack(row, subject, RDAC.NOMEN, out).equals(fact.property()))) {
      Origins.markValue(out, subject.id(), fact.property(), fact.value());
    }
  }

  private void write(Attribute row, Fact fact, Counterpart subject, Output out) {
    Value source = fact.value();
    Value value =
        Nodes.target(out, row.written(source, node -> out.ontology().label(node, out.source())));
    if (value.isResource() && !row.place.endsInNode() && !takesIri(row, value)) {
      return;
    }
    Optional<Rewording> reworded = Rewording.of(row, fact, value, choices, out);
    Written written =
        row.path.write(
            out,
            subject.id(),
            reworded.map(Rewording::text).orElse(value),
            reworded.map(Rewording::identity).orElseGet(() -> identity(row, fact)));
    written.from(fact, row.row.loose() ? Outcome.GENERALIZED : Outcome.MAPPED);
    reworded.ifPresent(each -> each.details().accept(written.subject()));
    IRI valueClass =
        row.place.endsInNode() ? describeNode(row, fact, value, written, out) : SKOS.CONCEPT;
    addDetails(row, fact, value, written.subject(), out);

    boolean sameValue = wayBack(row, value).equals(source);
    boolean isElement = Elements.named(fact.property()).isPresent();
    IRI elementBack = elementBack(row, subject, valueClass, out);
    if (!choices.namesElements()
        || !isElement
        || (sameValue && reworded.isEmpty() && elementBack.equals(fact.property()))) {
      return;
    }
    if (value.equals(source)
        && reworded.isEmpty()
        && row.hasOwnNode()
        && !row.is("with")
        && (value.isLiteral() || !row.place.endsInNode())) {
      Origins.markNode(out, written.subject(), fact.property());
    } else {
      Origins.markValue(out, subject.id(), fact.property(), source);
      if (value.isLiteral()) {
        Nodes.describe(out, source, RDFS.RESOURCE);
      }
      // Listing one statement would hide another that became the same and needed no listing.
      Value valueBack = wayBack(row, value);
      if (fact.siblings(elementBack).stream().anyMatch(other -> other.value().equals(valueBack))) {
        Origins.markValue(out, subject.id(), elementBack, valueBack);
      }
    }
  }

  private static boolean takesIri(Attribute row, Value value) {
    return value.isIRI()
        && (OPEN_TO_IRIS.contains(row.place.last().property())
            || Elements.named(row.element).isEmpty());
  }

  private static Value wayBack(Attribute row, Value written) {
    return row.codes.flatMap(list -> list.forRda(written)).<Value>map(Code::iri).orElse(written);
  }

  /**
   * A subtitle or part number shares the node of its title; of several, the shortest in its script.
   */
  private static List<Value> identity(Attribute row, Fact fact) {
    List<Fact> titles =
        row.row.term("with").stream()
            .flatMap(
                element ->
                    Stream.concat(Stream.of(element), Stream.ofNullable(PLAIN_TITLES.get(element))))
            .map(fact::siblings)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    String text = fact.value().stringValue();
    Function<Fact, String> words = title -> title.value().stringValue();
    Fact owner =
        titles.stream()
            .filter(title -> title.value().isLiteral())
            .min(
                Comparator.comparing(
                        words.andThen(
                            each -> Texts.hasNonLatinLetter(each) != Texts.hasNonLatinLetter(text)))
                    .thenComparing(words.andThen(String::length))
                    .thenComparing(title -> title.value().toString()))
            .orElse(fact);
    return List.of(owner.property(), owner.value());
  }

  /** Types the node at the end of the route, and returns the RDA class that it will be read as. */
  private IRI describeNode(Attribute row, Fact fact, Value value, Written written, Output out) {
    IRI usual = requireNonNull(row.place.last().type());
    IRI expected =
        usual.equals(BF.AGENT)
            ? Elements.range(fact.property()).flatMap(Classes::toBibframe).orElse(usual)
            : usual;
    if (value.isLiteral()) {
      out.add(written.subject(), RDF.TYPE, expected);
      ValueClasses.complete(out, row.place.last().property(), written.subject(), expected);
      if (Elements.isAgent(Classes.toRda(expected)) && choices.allows(BFLC.MARC_KEY)) {
        HeadingKeys.ofAgent(value.stringValue(), expected, row.place.term().equals(BF.SUBJECT))
            .ifPresent(key -> HeadingRule.addKey(out, written.subject(), key));
      }
      return Classes.toRda(expected);
    }
    Optional<Code> code = row.codes.flatMap(list -> list.forBibframe(value));
    if (code.isPresent()) {
      out.add((Resource) value, RDF.TYPE, expected);
      Nodes.label(out, code.get());
      // What the input says of a published code, the code says itself.
      fact.details().stream()
          .filter(
              each ->
                  each.property().equals(RDF.TYPE)
                      || each.property().getNamespace().equals(SKOS.NAMESPACE)
                      || each.property().equals(RDFS.LABEL))
          .forEach(each -> out.cover(each, Outcome.GENERALIZED));
      return SKOS.CONCEPT;
    }
    IRI type = Nodes.type(out, fact.value(), expected);
    ValueClasses.complete(out, row.place.last().property(), (Resource) value, type);
    return Classes.toRda(type);
  }

  private static void addDetails(
      Attribute row, Fact fact, Value value, Resource holder, Output out) {
    if (row.place.last().property().equals(BFLC.SIMPLE_DATE)) {
      CatalogueDate.of(value.stringValue())
          .soleYear()
          .ifPresent(year -> out.add(holder, BF.DATE, literal(year, EDTF)));
    }
    if (row.place.term().equals(BF.PROVISION_ACTIVITY_PROP)
        && row.place.hops().size() == 2
        && !row.place.endsInNode()) {
      out.add(holder, RDF.TYPE, BF.PROVISION_ACTIVITY);
    }
    if (BF.NOTE.equals(row.place.last().type())
        && value.isLiteral()
        && !Elements.general(fact.property()).equals(row.element)) {
      out.add(holder, BF.NOTE_TYPE, literal(Elements.label(fact.property())));
    }
  }

  /**
   * The element that the way back would choose for what a row wrote; rdf:nil if that is uncertain.
   */
  private IRI elementBack(Attribute row, Counterpart subject, IRI valueClass, Output out) {
    if (row.element.equals(RDAW.PREFERRED_TITLE_OF_WORK)
        && choices.lacksHub(out.facts().get(0).subject(), out.plan())) {
      // The way back looks for the original among several Works.
      return RDF.NIL;
    }
    return elementsBack.computeIfAbsent(
        new Writing(row, out.entityIs(SKOS.CONCEPT), subject.type(), valueClass),
        this::elementBack);
  }

  private IRI elementBack(Writing writing) {
    Attribute row = writing.row();
    if (row.element.equals(RDAW.NUMBERING_OF_PART)) {
      // The way back joins a part number to its title.
      return RDF.NIL;
    }
    List<IRI> levels =
        writing.onConcept() ? List.of(SKOS.CONCEPT) : Nodes.levelsOf(writing.subjectClass());
    for (Attribute back : choices.rows().reading(row.place.term())) {
      if (back.reads(row)
          && back.allows(writing.subjectClass())
          && levels.stream().anyMatch(level -> Rda.ontology().isA(level, back.domain))) {
        return back.elementFor(levels.get(0), writing.valueClass());
      }
    }
    return RDF.NIL;
  }
}
