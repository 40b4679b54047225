package org.bibmodels.marc.internal.tomarc;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.bibframe.record.Classification;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.StatementPath;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Vocabularies;
import org.bibmodels.marc.internal.table.FieldRow;
import org.bibmodels.marc.internal.table.Level;
import org.bibmodels.marc.internal.table.PathStep;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Makes fields by the rows of the section {@code fields}. */
final class RowFields {
  private static final ImmutableSet<IRI> NAMES =
      ImmutableSet.of(RDFS.LABEL, RDF.VALUE, BF.CODE, BF.CLASSIFICATION_PORTION);

  /** After the subfields that Java adds, which have rank 0. */
  private static final int FIRST_RANK = 1;

  private RowFields() {}

  /**
   * The fields of a statement that no other field has used, by the row that fits it most closely.
   */
  static List<Draft> of(Source source, Fact statement, boolean isOfCopy) {
    List<FieldRow> rows =
        new ArrayList<>(
            source.isUsed(statement) ? List.of() : source.rows.rowsFor(statement.property()));
    rows.removeIf(
        row ->
            (row.level == Level.ITEM ? !isOfCopy : isOfCopy && !row.followsCopy)
                || !fits(row, statement));
    rows.sort(Comparator.comparingInt(row -> -closeness(row)));
    return rows.stream()
        .map(row -> drafts(source, row, statement))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static boolean fits(FieldRow row, StatementPath statement) {
    boolean isForInvalid =
        row.path.get(0).conditions().stream().anyMatch(each -> isObjection(each.getValue()));
    boolean isHeading = row.field.tag().equals("072") && !statement.follow(RDFS.LABEL).isEmpty();
    return !isHeading
        && isForInvalid != isValid(statement)
        && fits(row.path.get(0), statement)
        && row.required.map(property -> !statement.follow(property).isEmpty()).orElse(true);
  }

  private static boolean isObjection(Value status) {
    return status.equals(LcStatus.CANCELED_OR_INVALID.iri())
        || status.equals(LcStatus.INCORRECT.iri());
  }

  private static boolean isValid(StatementPath statement) {
    return statement.property().equals(BF.IDENTIFIED_BY)
        ? Identifier.allOf(statement).stream().allMatch(Identifier::isValid)
        : !statement.property().equals(BF.CLASSIFICATION_PROP)
            || Classification.of(statement).isValid();
  }

  static boolean fits(PathStep step, StatementPath statement) {
    IRI wanted = step.nodeClass();
    if (wanted == null) {
      return true;
    }
    // Data leaves out the class that goes without saying, or gives a text in place of the node.
    boolean isUsual =
        Bibframe.ontology()
                .term(step.property())
                .filter(term -> term.range().contains(wanted))
                .isPresent()
            || wanted.equals(BF.AGENT);
    return (statement.valueIs(wanted)
            || (isUsual
                && statement.follow(RDF.TYPE).stream()
                    .noneMatch(type -> type.value().stringValue().startsWith(BF.NAMESPACE))))
        && step.conditions().stream()
            .allMatch(
                each ->
                    each.getValue().equals(LcStatus.CANCELED_OR_INVALID.iri())
                        || !conditionsMet(each, statement).isEmpty());
  }

  private static List<? extends StatementPath> conditionsMet(
      Map.Entry<IRI, Value> condition, StatementPath node) {
    return node.follow(condition.getKey()).stream()
        .filter(stated -> stated.value().equals(condition.getValue()))
        .toList();
  }

  private static int closeness(FieldRow row) {
    PathStep step = row.path.get(0);
    return 2
            * (step.conditions().size()
                + (step.nodeClass() == null
                    ? 0
                    : Bibframe.ontology().lineage(step.nodeClass()).size()))
        + (row.required.isPresent() ? 1 : 0);
  }

  private static List<Draft> drafts(Source source, FieldRow row, Fact statement) {
    if (row.makesNode()) {
      Draft draft = new Draft(row.field.tag(), row.indicators);
      addDetails(source, draft, statement::follow);
      if (row.hasFiling && !draft.main.isEmpty()) {
        draft.indicators =
            draft.indicators.charAt(0)
                + TitleStatement.nonFiling(source, statement, draft.main.get(0).text().value());
      }
      return draft.main.stream()
              .anyMatch(part -> !Character.isDigit(part.code()) && part.code() != 'i')
          ? List.of(draft)
          : List.of();
    }
    List<Draft> drafts = new ArrayList<>();
    List<FieldRow> rows =
        row.merges && row.path.get(0).isShared()
            ? source.rows.rowsFor(row.field.tag()).stream()
                .filter(
                    each ->
                        each.isBackward
                            && !each.isDetail
                            && each.path.get(0).equals(row.path.get(0)))
                .toList()
            : List.of(row);
    for (FieldRow each : rows) {
      for (Found found : find(each, 0, statement)) {
        for (List<Text> texts : Text.pairs(found.texts)) {
          Draft draft = new Draft(each.field.tag(), each.indicators);
          addValue(source, draft, each, new Found(found.holder, texts));
          if (each.path.get(0).nodeClass() != null && statement.value().isBNode()) {
            addDetails(source, draft, property -> except(statement, property, each.path.get(0)));
          }
          nameScheme(draft, statement);
          boolean hasOtherCodes = draft.tag.equals("041") && draft.has('2');
          draft.indicators = hasOtherCodes ? draft.indicators.charAt(0) + "7" : draft.indicators;
          draft.merges = each.merges && !hasOtherCodes;
          draft.repeatable = each.repeats ? each.field.codes() : "";
          drafts.add(draft);
        }
      }
    }
    return drafts;
  }

  /** A kind of number that has no indicator of its own is named by its code. */
  private static void nameScheme(Draft draft, Fact identifier) {
    if (draft.tag.equals("024") && draft.indicators.startsWith("8")) {
      Stream.of(BF.DOI, BF.HDL, BF.URN, BF.ISAN, BF.ISTC, BF.ISWC, BF.EIDR, BF.GTIN14_NUMBER)
          .filter(identifier::valueIs)
          .findFirst()
          .ifPresent(
              type -> {
                draft.indicators = "7 ";
                draft
                    .at(Integer.MAX_VALUE)
                    .add('2', ((IRI) IdentifierSchemes.schemeOf(type)).getLocalName(), List.of());
              });
    }
  }

  /** What a row's conditions ask for, the field says by its tag and its indicators. */
  private static List<Fact> except(Fact node, IRI property, PathStep step) {
    return node.follow(property).stream()
        .filter(each -> !step.conditions().contains(Map.entry(property, each.value())))
        .toList();
  }

  /** Adds the subfields of the tag's detail rows that a node has values for. */
  static void addDetails(
      Source source, Draft draft, Function<IRI, List<? extends StatementPath>> node) {
    List<FieldRow> rows = new ArrayList<>(source.rows.rowsFor(draft.tag));
    rows.removeIf(
        row ->
            !row.isDetail
                || !row.isBackward
                || !row.field.coversIndicators(
                    draft.indicators.charAt(0), draft.indicators.charAt(1)));
    rows.sort(Comparator.comparingInt(row -> -row.path.get(0).conditions().size()));
    Set<Statement> taken = new HashSet<>();
    for (FieldRow row : rows) {
      List<Found> values = new ArrayList<>();
      for (StatementPath each : node.apply(row.path.get(0).property())) {
        boolean isFree = row.path.get(0).isShared() || !taken.contains(each.statement());
        if (isFree
            && !source.isUsed(each)
            && isValid(each)
            && (row.repeats || !draft.has(row.field.codes().charAt(0)))
            && values.addAll(find(row, 0, each))) {
          taken.add(each.statement());
        }
      }
      if (!values.isEmpty()) {
        addValue(
            source,
            draft,
            row,
            new Found(
                values.size() == 1 ? values.get(0).holder : null,
                values.stream().flatMap(each -> each.texts.stream()).toList()));
      }
    }
  }

  /** The texts at the end of a path, and the node that has them. */
  private record Found(@Nullable StatementPath holder, List<Text> texts) {}

  private static List<Found> find(FieldRow row, int position, StatementPath statement) {
    PathStep step = row.path.get(position);
    if (!fits(step, statement)) {
      return List.of();
    }
    List<StatementPath> conditions =
        step.conditions().stream()
            .<StatementPath>flatMap(each -> conditionsMet(each, statement).stream())
            .toList();
    List<Found> found;
    if (step.nodeClass() == null) {
      found =
          List.of(
              new Found(
                  null,
                  row.isLink && statement.value().isIRI()
                      ? List.of(Text.of(statement.value().stringValue(), List.of(statement)))
                      : Text.allOf(List.of(statement))));
    } else if (position + 1 == row.path.size() || row.path.get(position + 1).nodeClass() == null) {
      found = List.of(new Found(statement, textsOf(row, statement)));
    } else {
      found =
          statement.follow(row.path.get(position + 1).property()).stream()
              .flatMap(next -> find(row, position + 1, next).stream())
              .toList();
    }
    return found.stream()
        .filter(each -> !each.texts.isEmpty())
        .map(
            each ->
                new Found(
                    each.holder, each.texts.stream().map(text -> text.citing(conditions)).toList()))
        .toList();
  }

  private static List<Text> textsOf(FieldRow row, StatementPath node) {
    if (row.codeList.isPresent() && row.endsInNode()) {
      return codeOf(row.codeList.get(), node)
          .map(code -> Text.of(code, RecordValue.of(node).sources()).citing(node.follow(BF.CODE)))
          .stream()
          .toList();
    }
    IRI property = row.endsInNode() ? RDFS.LABEL : row.path.get(row.path.size() - 1).property();
    boolean isPlainNote =
        node.property().equals(BF.NOTE_PROP)
            && !row.isDetail
            && row.path.get(0).conditions().isEmpty();
    if (isPlainNote
        && !node.follow(BF.NOTE_TYPE).isEmpty()
        && node.follow(BFLC.APPLIES_TO_PROP).isEmpty()) {
      return Note.allOf(node).stream()
          .map(note -> Text.of(note.toString(), note.sources()))
          .toList();
    }
    List<Text> texts = Text.allOf(node.follow(property));
    if (!texts.isEmpty() || !NAMES.contains(property)) {
      return texts;
    }
    // LC's lists name their terms by the codes that MARC has.
    boolean isCoded =
        property.equals(BF.CODE)
            && node.value().isIRI()
            && node.value().stringValue().contains("://id.loc.gov/vocabulary/");
    return isCoded
        ? List.of(Text.of(((IRI) node.value()).getLocalName(), List.of(node)))
        : Text.namesOf(node);
  }

  private static Optional<String> codeOf(String list, StatementPath node) {
    if (list.endsWith("/languages/")) {
      return Language.allOf(node).stream()
          .flatMap(each -> each.code().stream())
          .map(LcLanguage::code)
          .findFirst();
    }
    return Vocabularies.codeIn(list, node.value())
        .map(code -> list.endsWith("/geographicAreas/") ? Strings.padEnd(code, 7, '-') : code);
  }

  private static void addValue(Source source, Draft draft, FieldRow row, Found found) {
    char code = row.field.codes().charAt(0);
    draft.at(code == '3' ? -1 : FIRST_RANK + source.rows.rowsFor(draft.tag).indexOf(row));
    Optional<Keys> key =
        found.holder == null
            ? Optional.empty()
            : Keys.of(found.holder, found.texts, field -> textByRows(source, field)).stream()
                .filter(each -> !row.isDetail || each.field().tag().equals(draft.tag))
                .findFirst();
    if (key.isPresent()) {
      draft.tag = key.get().field().tag();
      draft.indicators =
          row.isDetail
              ? draft.indicators
              : "" + key.get().field().first() + key.get().field().second();
      key.get().addTo(draft, Field::subfields);
      return;
    }
    // A shelf mark in another script is another shelf mark.
    boolean hasScripts = !row.path.get(0).property().equals(BF.SHELF_MARK_PROP);
    List<Text> texts =
        found.texts.stream()
            .map(each -> hasScripts ? each : Text.of(each.value(), each.sources()))
            .map(
                each ->
                    each.with(
                        row.prefix
                            + (row.field.tag().equals("020") && row.isNumber
                                ? withoutHyphens(each.value())
                                : each.value())))
            .toList();
    if (row.repeats) {
      draft.addEach(row.before, code, texts);
    } else if (Character.isDigit(code)) {
      draft.addEach(row.before, code, Text.main(texts).subList(0, 1));
    } else {
      draft.addOne(row.before, code, texts, "; ");
    }
  }

  private static String withoutHyphens(String isbn) {
    return isbn.matches("[\\dXx -]+")
        ? Ascii.toUpperCase(CharMatcher.anyOf(" -").removeFrom(isbn))
        : isbn;
  }

  private static String textByRows(Source source, Field field) {
    return source.rows.rowsFor(field.tag()).stream()
        .filter(
            row ->
                row.isForward
                    && !row.path.isEmpty()
                    && row.field.coversIndicators(field.first(), field.second())
                    && field.all(row.field.codes()).size() == field.subfields().size())
        .findFirst()
        .map(row -> row.textOf(field.subfields()))
        .orElse("");
  }
}
