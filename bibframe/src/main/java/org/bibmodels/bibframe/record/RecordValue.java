package org.bibmodels.bibframe.record;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a record says: a text, or a resource with the name that the record gives it.
 * Immutable, and equal to another of its kind that has the same value and text.
 */
public class RecordValue {
  private static final ImmutableList<IRI> LABELS =
      ImmutableList.of(
          BF.CLASSIFICATION_PORTION,
          RDFS.LABEL,
          MADSRDF.AUTHORITATIVE_LABEL,
          SKOS.PREF_LABEL,
          RDF.VALUE,
          BFLC.AAP,
          BF.CODE);

  private final Optional<Literal> text;
  private final List<StatementPath> sources;

  RecordValue(Optional<Literal> text, List<? extends StatementPath> sources) {
    this.text = text;
    this.sources = List.copyOf(sources);
  }

  /** Another value, with more that was read for it. */
  RecordValue(RecordValue other, List<? extends StatementPath> more) {
    this(
        other.text,
        ImmutableList.<StatementPath>builder().addAll(other.sources).addAll(more).build());
  }

  /** The value of any statement, named by its label or else by its title. */
  public static RecordValue of(StatementPath statement) {
    RecordValue labelled = labelled(statement);
    return labelled.text.isPresent() ? labelled : titled(labelled);
  }

  static RecordValue labelled(StatementPath statement) {
    List<StatementPath> read = new ArrayList<>(List.of(statement));
    Optional<Literal> text =
        statement.value() instanceof Literal own ? Optional.of(own) : Optional.empty();
    for (IRI property : statement.value().isLiteral() ? List.<IRI>of() : LABELS) {
      for (StatementPath label : romanizedFirst(statement.follow(property))) {
        if (label.value() instanceof Literal found
            && (text.isEmpty() || text.get().getLabel().equals(found.getLabel()))) {
          text = text.or(() -> Optional.of(found));
          read.add(label);
        }
      }
    }
    return new RecordValue(text, read);
  }

  private static List<? extends StatementPath> romanizedFirst(
      List<? extends StatementPath> labels) {
    return labels.size() < 2
        ? labels
        : labels.stream()
            .sorted(Comparator.comparing(label -> isOriginalScript(label.value())))
            .toList();
  }

  /** Converters tag only the original script with a language, if they tag any. */
  static boolean isOriginalScript(Value text) {
    return text instanceof Literal literal
        && (literal.getLanguage().isPresent() || Texts.hasNonLatinLetter(literal.getLabel()));
  }

  /** The value of a statement that leads to a Work or an Instance: named by its title first. */
  public static RecordValue titled(StatementPath statement) {
    return titled(labelled(statement));
  }

  /**
   * The statements with the first of the properties that name a node. They may be in several
   * scripts.
   */
  public static List<StatementPath> labelsOf(StatementPath statement) {
    List<StatementPath> labels = new ArrayList<>(1);
    for (int i = 0; i < LABELS.size() && labels.isEmpty(); i++) {
      labels.addAll(statement.follow(LABELS.get(i)));
      labels.removeIf(label -> label.value().isBNode() || label.value().stringValue().isBlank());
    }
    return labels;
  }

  /** The statements that lead to the members of an RDF list, in order, or else the statement. */
  public static List<StatementPath> membersOf(StatementPath statement) {
    if (statement.follow(RDF.FIRST).isEmpty()) {
      return statement.value().equals(RDF.NIL) ? List.of() : List.of(statement);
    }
    List<StatementPath> members = new ArrayList<>();
    Set<Value> seen = new HashSet<>();
    for (StatementPath cell = statement;
        cell != null && seen.add(cell.value());
        cell = Iterables.getFirst(cell.follow(RDF.REST), null)) {
      members.addAll(cell.follow(RDF.FIRST));
    }
    return members;
  }

  private static RecordValue titled(RecordValue value) {
    return Title.best(value.link().follow(BF.TITLE_PROP))
        .map(
            title -> new RecordValue(title.text(), new RecordValue(value, title.sources()).sources))
        .orElse(value);
  }

  /** The statement that has this value. */
  public final StatementPath link() {
    return sources.get(0);
  }

  /** The literal, or the resource that the text names. */
  public final Value value() {
    return link().value();
  }

  /** The text or the name as the record gives it. */
  public final Optional<Literal> text() {
    return text;
  }

  /** What else the record calls the same thing, as in its original script. */
  public List<RecordValue> otherNames() {
    List<StatementPath> labels = value().isLiteral() ? List.of() : labelsOf(link());
    return labels.size() < 2
        ? List.of()
        : labels.stream()
            .filter(label -> label.value().isLiteral())
            .map(RecordValue::of)
            .filter(name -> !name.toString().equals(toString()))
            .toList();
  }

  /** The text without ISBD punctuation, if any is left. */
  public Optional<Literal> plainText() {
    return plainText(Isbd::strip);
  }

  final Optional<Literal> plainText(Function<String, String> stripping) {
    // The dots and strokes of a coded date are no punctuation.
    return text.map(
            each ->
                each.getDatatype().stringValue().contains("edtf")
                    ? literal(each.getLabel().strip())
                    : Texts.like(each, stripping.apply(each.getLabel())))
        .filter(each -> !each.getLabel().isEmpty());
  }

  /** The classes that the value is stated to have, as they are spelt today. */
  public final List<IRI> classes() {
    return link().follow(RDF.TYPE).stream()
        .filter(type -> type.value().isIRI())
        .map(type -> Bibframe.ontology().canonical((IRI) type.value()))
        .toList();
  }

  /** Whether the value is stated to be of a class or one of its subclasses. */
  public final boolean is(IRI type) {
    return classes().stream().anyMatch(stated -> Bibframe.ontology().isA(stated, type));
  }

  /** The IRIs that the record gives for the same thing. */
  public final List<StatementPath> identities() {
    return Stream.of(MADSRDF.IS_IDENTIFIED_BY_AUTHORITY, OWL.SAMEAS)
        .<StatementPath>flatMap(property -> link().follow(property).stream())
        .filter(same -> same.value().isIRI())
        .toList();
  }

  /** The identifiers of the value, such as the ISSN of a series. */
  public final List<Identifier> identifiers() {
    return link().follow(BF.IDENTIFIED_BY).stream()
        .flatMap(each -> Identifier.allOf(each).stream())
        .toList();
  }

  /** What was read for this value, its {@link #link} first. */
  public final List<StatementPath> sources() {
    return sources;
  }

  /** The statements of the {@link #sources}, and those on the way to them. */
  public final Set<Statement> statements() {
    ImmutableSet.Builder<Statement> statements = ImmutableSet.builder();
    for (StatementPath source : sources) {
      for (StatementPath step = source; step != null; step = step.parent().orElse(null)) {
        statements.add(step.statement());
      }
    }
    return statements.build();
  }

  /** What tells apart two values of a subclass that read alike. */
  Object distinction() {
    return List.of();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof RecordValue that
        && getClass().equals(that.getClass())
        && value().equals(that.value())
        && text.equals(that.text)
        && distinction().equals(that.distinction());
  }

  @Override
  public final int hashCode() {
    return Objects.hash(value(), text);
  }

  /** The plain text, or else the IRI. */
  @Override
  public final String toString() {
    return plainText().map(Literal::getLabel).orElse(value().isIRI() ? value().stringValue() : "");
  }
}
