package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.Code;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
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
import org.eclipse.rdf4j.model.vocabulary.OWL;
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
  final SourcePath left;
  private final Side side;
  private final PropertyPath path;
  private final List<IRI> subjectClasses;
  private final Outcome outcome;
  private final ImportClasses classes;

  ImportRow(Row row, ImportClasses classes) {
    row.require(
        row.right().isTerm() || !(row.is("to") || row.is("reverse") || row.is("cites")),
        "'to' and 'reverse' are for a single property, as is 'cites'");
    this.row = row;
    this.left = new SourcePath(row);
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

  /** Writes a value on a counterpart, and returns whether it allowed that. */
  boolean write(Counterpart subject, SourceValue found, Output out) {
    Fact fact = found.fact();
    List<Counterpart> linked = out.plan().counterparts(found.value());
    if (row.is("to") || (!linked.isEmpty() && side.isTerm() && takesNode() && !row.is("url"))) {
      return writeLink(subject, linked, fact, out);
    }
    if (row.is("reverse")) {
      return false;
    }
    if (row.is("cites")) {
      return writeCitation(subject.id(), found, out);
    }
    if (row.is("url")) {
      Optional<IRI> url = WebAddresses.of(found.value());
      url.ifPresent(address -> write(subject.id(), address, found, out));
      return url.isPresent();
    }
    if (row.is("language") && writeLanguage(subject.id(), found, out)) {
      return true;
    }
    if (row.is("role")) {
      return writeRole(subject.id(), found, out);
    }
    IRI expected = side.last().type();
    if (expected == null) {
      return writeText(subject.id(), found, out);
    }
    if (row.is("list")) {
      writeList(subject.id(), expected, fact, out);
    } else if (BIBFRAME.isA(expected, BF.IDENTIFIER)
        && side.hops().size() > 1
        && found.value().isLiteral()) {
      found.cite(
          path.then(RDF.VALUE)
              .write(out, subject.id(), tidy(found.value()), List.of(found.value())),
          outcome);
    } else if (BIBFRAME.isA(expected, BF.IDENTIFIER)
        && !found.value().isBNode()
        && (found.value().isLiteral()
            || fact.details().stream().allMatch(detail -> detail.property().equals(RDF.TYPE)))) {
      writeIdentifier(subject.id(), expected, found, out);
    } else {
      writeNode(subject.id(), expected, linked, found, out);
    }
    return true;
  }

  /** The parts of one text, and the values of one node of the source, share their nodes. */
  @CanIgnoreReturnValue
  private Written write(Resource subject, Value value, SourceValue found, Output out) {
    boolean isPart = !row.is("split") && (row.is("match") || !found.start().equals(found.fact()));
    Written written =
        path.write(out, subject, value, List.of(isPart ? found.start().value() : value));
    found.cite(written, outcome);
    return written;
  }

  /** Another resource, which is not in the data: by its name, or else by its address. */
  private boolean writeCitation(Resource subject, SourceValue found, Output out) {
    Optional<IRI> address = WebAddresses.of(found.value());
    Optional<Literal> name =
        out.ontology()
            .label(found.value(), out.source())
            .filter(text -> !found.value().isLiteral() || address.isEmpty());
    if (name.isEmpty()) {
      address.ifPresent(link -> write(subject, link, found, out));
      return address.isPresent();
    }
    Resource cited = out.addNode(subject, side.term(), BFLC.UNCONTROLLED, List.of(name.get()));
    if (subjectClasses.contains(BF.WORK)) {
      out.add(cited, RDF.TYPE, BF.WORK);
    }
    // A loose row may have found a whole citation.
    Written label =
        row.loose()
            ? out.add(cited, RDFS.LABEL, tidy(name.get()))
            : out.add(
                out.addNode(cited, BF.TITLE_PROP, BF.TITLE, List.of()),
                BF.MAIN_TITLE,
                tidy(name.get()));
    found.cite(label, outcome);
    found.fact().details().stream()
        .filter(detail -> detail.value().equals(name.get()))
        .forEach(label::from);
    address.ifPresent(link -> out.add(cited, OWL.SAMEAS, link));
    return true;
  }

  private boolean writeRole(Resource subject, SourceValue found, Output out) {
    Optional<Relator> role =
        Relator.find(found.value())
            .or(
                () ->
                    Role.relatorNamed(
                        found.value() instanceof IRI name
                            ? name.getLocalName()
                            : found.value().stringValue()));
    role.ifPresent(known -> write(subject, known.iri(), found, out));
    return role.isPresent();
  }

  private void writeList(Resource subject, IRI memberClass, Fact list, Output out) {
    Resource holder = subject;
    IRI link = side.term();
    for (SourceValue member : SourcePath.members(list)) {
      if (member.value() instanceof Resource node) {
        Resource cell = Identifiers.blankNode(List.of(holder, link));
        out.add(holder, link, cell);
        member.cite(out.add(cell, RDF.FIRST, node), outcome);
        classes.describe(node, memberClass, out);
        holder = cell;
        link = RDF.REST;
      }
    }
    out.add(holder, link, RDF.NIL);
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

  private boolean writeLanguage(Resource subject, SourceValue found, Output out) {
    Value value = found.value();
    Code language =
        Language.find(value)
            .or(() -> out.ontology().label(value, out.source()).flatMap(Language::find))
            .orElse(null);
    if (language != null) {
      boolean hasRegion = LanguageCode.of(value.stringValue()).hasSubtags();
      found
          .needing(
              found.fact().details().stream()
                  .filter(name -> Language.find(name.value()).equals(Optional.of(language)))
                  .toList())
          .cite(
              path.write(out, subject, language.iri()), hasRegion ? Outcome.GENERALIZED : outcome);
      out.add(language.iri(), RDF.TYPE, BF.LANGUAGE);
      out.add(language.iri(), RDFS.LABEL, literal(language.label()));
    }
    return language != null;
  }

  private void writeIdentifier(Resource subject, IRI expected, SourceValue source, Output out) {
    boolean isUntyped = expected.equals(BF.IDENTIFIER);
    Value text =
        source.value() instanceof IRI name && !isUntyped
            ? literal(name.getLocalName())
            : source.value() instanceof Literal number && number.getDatatype().equals(XSD.INTEGER)
                ? literal(number.getLabel())
                : source.value();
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
    side.last().conditions().forEach(each -> out.add(node, each.property(), each.value()));
    source.cite(
        out.add(
            node,
            RDF.VALUE,
            parsed
                .<Value>map(found -> literal(found.number().orElseThrow()))
                .orElse(ImportTable.plain(text))),
        outcome);
  }

  private void writeNode(
      Resource subject, IRI expected, List<Counterpart> linked, SourceValue source, Output out) {
    Value value =
        linked.stream()
            .filter(each -> fits(each, BF.WORK))
            .findFirst()
            .or(() -> linked.stream().findFirst())
            .<Value>map(Counterpart::id)
            .orElse(tidy(source.value()));
    Written written = write(subject, value, source, out);
    ValueClasses.complete(
        out,
        side.last().property(),
        value instanceof Resource own ? own : written.subject(),
        value instanceof Resource own
            ? classes.classOf(own, out.source(), out.ontology()).orElse(expected)
            : expected);
    if (linked.isEmpty() && value instanceof Resource node) {
      if (row.is("bare") || !value.equals(source.fact().value())) {
        out.add(node, RDF.TYPE, expected);
      } else {
        classes.describe(node, expected, out);
      }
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

  private boolean writeText(Resource subject, SourceValue found, Output out) {
    Value value = found.value();
    if (value.isResource() && takesNode() && !side.last().property().equals(RDF.VALUE)) {
      if (value.isIRI()) {
        write(subject, value, found, out);
      }
      return value.isIRI();
    }
    Literal text = out.ontology().label(value, out.source()).orElse(null);
    if (text != null) {
      Written written = write(subject, tidy(text), found, out);
      found.fact().details().stream()
          .filter(detail -> detail.value().equals(text))
          .forEach(written::from);
      addUnits(written.subject(), out);
    }
    return text != null;
  }
}
