package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.core.Code;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Paths;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Side;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * Writes one row of the section {@code properties} in a table that leads to BIBFRAME. A row without
 * {@code as=} writes on the closest counterpart, and one that leads to {@code -} suppresses the
 * statement. The manual explains the flags, under "Rule files".
 */
final class ImportRow {
  private static final Ontology BIBFRAME = Bibframe.ontology();

  private static final ImmutableSet<IRI> PROSE =
      ImmutableSet.of(BF.NOTE_PROP, BF.SUMMARY_PROP, BF.TABLE_OF_CONTENTS_PROP, BF.REVIEW_PROP);
  // WorldCat leaves the mark that led to the next subfield on these.
  private static final ImmutableSet<IRI> UNPUNCTUATED =
      ImmutableSet.of(BF.MAIN_TITLE, MADSRDF.BIRTH_DATE, MADSRDF.DEATH_DATE);

  final Row row;
  private final Side side;
  private final PropertyPath path;
  private final List<IRI> subjectClasses;
  private final Outcome outcome;
  private final ImportClasses classes;

  ImportRow(Row row, ImportClasses classes) {
    row.require(
        row.right().isTerm() || !(row.is("to") || row.is("reverse")),
        "'to' and 'reverse' are for a single property");
    this.row = row;
    this.side = row.right();
    this.path = Paths.of(side.hops().stream().map(ImportRow::withoutUnit).toList());
    this.subjectClasses = row.terms("as");
    this.outcome = row.loose() ? Outcome.GENERALIZED : Outcome.MAPPED;
    this.classes = classes;
  }

  /** A row gives a unit as text, but BIBFRAME wants a node, which is added after the path. */
  private static Hop withoutUnit(Hop hop) {
    List<Hop.Condition> others = hop.conditions().stream().filter(each -> !isUnit(each)).toList();
    return new Hop(hop.property(), hop.type(), others, hop.shared());
  }

  private static boolean isUnit(Hop.Condition condition) {
    return condition.property().equals(BF.UNIT_PROP) && condition.value().isLiteral();
  }

  private void addUnits(Resource holder, Output out) {
    side.hops().stream()
        .flatMap(hop -> hop.conditions().stream())
        .filter(ImportRow::isUnit)
        .map(Hop.Condition::value)
        .forEach(
            unit ->
                out.add(
                    out.addNode(holder, BF.UNIT_PROP, BF.UNIT, List.of(unit)), RDFS.LABEL, unit));
  }

  /** The counterparts to write a fact on; none if the row is not for it. */
  List<Counterpart> subjects(Fact fact, boolean isSole, Output out) {
    if ((row.is("sole") && !isSole) || (row.is("text") && !fact.value().isLiteral())) {
      return List.of();
    }
    List<Counterpart> all = out.counterparts();
    if (subjectClasses.isEmpty()) {
      return all.subList(0, Math.min(1, all.size()));
    }
    return all.stream()
        .filter(each -> subjectClasses.stream().anyMatch(type -> fits(each, type)))
        .filter(
            each -> !row.is("own") || each.equals(all.get(0)) || !out.plan().isEntity(each.id()))
        .toList();
  }

  private static boolean fits(Counterpart counterpart, IRI type) {
    return BIBFRAME.isA(counterpart.type(), type)
        || (type.equals(BF.WORK) && counterpart.type().equals(BF.HUB));
  }

  /** Writes a fact on a counterpart, and returns whether its value allowed that. */
  boolean write(Counterpart subject, Fact fact, Output out) {
    List<Counterpart> linked = out.plan().counterparts(fact.value());
    if (row.is("to") || (!linked.isEmpty() && side.isTerm() && takesNode())) {
      return writeLink(subject, linked, fact, out);
    }
    if (row.is("reverse")) {
      return false;
    }
    if (row.is("url")) {
      Optional<IRI> url = WebAddresses.of(fact.value());
      url.ifPresent(found -> path.write(out, subject.id(), found).from(fact, outcome));
      return url.isPresent();
    }
    if (row.is("language") && writeLanguage(subject.id(), fact, out)) {
      return true;
    }
    IRI expected = side.last().type();
    if (expected == null) {
      return writeText(subject.id(), fact, out);
    }
    if (BIBFRAME.isA(expected, BF.IDENTIFIER)
        && !fact.value().isBNode()
        && fact.details().stream().allMatch(detail -> detail.property().equals(RDF.TYPE))) {
      writeIdentifier(subject.id(), expected, fact, out);
    } else {
      writeNode(subject.id(), expected, linked, fact, out);
    }
    return true;
  }

  private boolean takesNode() {
    IRI property = side.last().property();
    return !property.equals(RDFS.LABEL)
        && !BIBFRAME.term(property).map(Term::range).orElse(List.of()).contains(RDFS.LITERAL);
  }

  private boolean writeLink(Counterpart subject, List<Counterpart> linked, Fact fact, Output out) {
    IRI wanted = row.term("to").orElse(subject.type());
    Optional<Resource> target =
        linked.stream()
            .filter(each -> each.type().equals(wanted))
            .findFirst()
            .or(() -> row.is("to") ? Optional.empty() : linked.stream().findFirst())
            .map(Counterpart::id);
    if (target.isEmpty()) {
      return false;
    } else if (target.get().equals(subject.id())) {
      out.cover(fact, outcome);
    } else if (row.is("reverse")) {
      link(target.get(), side.term(), subject.id(), out).from(fact, outcome);
    } else {
      link(subject.id(), side.term(), target.get(), out).from(fact, outcome);
    }
    return true;
  }

  /** Links two resources, from both ends if the link is part of the structure. */
  @CanIgnoreReturnValue
  static Written link(Resource subject, IRI property, Resource object, Output out) {
    if (BIBFRAME.isA(property, BF.RELATED_TO) && !RelationshipType.isDirect(property)) {
      BIBFRAME.inverse(property).ifPresent(inverse -> out.add(object, inverse, subject));
    }
    return out.add(subject, property, object);
  }

  private boolean writeLanguage(Resource subject, Fact fact, Output out) {
    Code language =
        Language.find(fact.value())
            .or(() -> out.ontology().label(fact.value(), out.source()).flatMap(Language::find))
            .orElse(null);
    if (language != null) {
      boolean hasRegion = LanguageCode.of(fact.value().stringValue()).hasSubtags();
      path.write(out, subject, language.iri())
          .from(fact, hasRegion ? Outcome.GENERALIZED : outcome);
      out.add(language.iri(), RDF.TYPE, BF.LANGUAGE);
      out.add(language.iri(), RDFS.LABEL, literal(language.label()));
    }
    return language != null;
  }

  private void writeIdentifier(Resource subject, IRI expected, Fact fact, Output out) {
    boolean isUntyped = expected.equals(BF.IDENTIFIER);
    Value text =
        fact.value() instanceof IRI name && !isUntyped
            ? literal(name.getLocalName())
            : fact.value() instanceof Literal number && number.getDatatype().equals(XSD.INTEGER)
                ? literal(number.getLabel())
                : fact.value();
    Optional<StandardNumber> parsed =
        Optional.of(StandardNumber.of(text.stringValue()).withoutUrn())
            .filter(
                number ->
                    isUntyped
                        && number.scheme().isPresent()
                        && number.qualifier().isEmpty()
                        && number.price().isEmpty()
                        && !number.isRejected());
    IRI type = parsed.flatMap(IdentifierSchemes::classOf).orElse(expected);
    Resource node = out.addNode(subject, side.term(), type, List.of(text));
    out.add(
            node,
            RDF.VALUE,
            parsed.<Value>map(found -> literal(found.number().orElseThrow())).orElse(text))
        .from(fact, outcome);
  }

  private void writeNode(
      Resource subject, IRI expected, List<Counterpart> linked, Fact fact, Output out) {
    Value value =
        linked.stream()
            .filter(each -> fits(each, BF.WORK))
            .findFirst()
            .or(() -> linked.stream().findFirst())
            .<Value>map(Counterpart::id)
            .orElse(tidy(fact.value()));
    Written written = path.write(out, subject, value).from(fact, outcome);
    ValueClasses.complete(
        out,
        side.last().property(),
        value instanceof Resource own ? own : written.subject(),
        value instanceof Resource own
            ? classes.classOf(own, out.source(), out.ontology()).orElse(expected)
            : expected);
    if (linked.isEmpty() && value instanceof Resource node) {
      classes.describe(node, expected, out);
      side.last().conditions().forEach(each -> out.add(node, each.property(), each.value()));
    }
  }

  /** Without the line breaks and indentation of its file, unless it is prose. */
  private Value tidy(Value value) {
    Value plain = ImportTable.plain(value);
    if (!(plain instanceof Literal text) || PROSE.contains(side.term())) {
      return plain;
    }
    String words = CharMatcher.breakingWhitespace().trimAndCollapseFrom(text.getLabel(), ' ');
    if (UNPUNCTUATED.contains(side.last().property())) {
      words = CharMatcher.anyOf(" ,;:/=").trimTrailingFrom(words);
    }
    return words.isEmpty() || words.equals(text.getLabel()) ? text : Texts.like(text, words);
  }

  private boolean writeText(Resource subject, Fact fact, Output out) {
    if (fact.value().isResource() && takesNode() && !side.last().property().equals(RDF.VALUE)) {
      if (fact.value().isIRI()) {
        path.write(out, subject, fact.value()).from(fact, outcome);
      }
      return fact.value().isIRI();
    }
    Literal text = out.ontology().label(fact.value(), out.source()).orElse(null);
    if (text != null) {
      Written written = path.write(out, subject, tidy(text)).from(fact, outcome);
      fact.details().stream().filter(detail -> detail.value().equals(text)).forEach(written::from);
      addUnits(written.subject(), out);
    }
    return text != null;
  }
}
