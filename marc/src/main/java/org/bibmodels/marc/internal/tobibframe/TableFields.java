package org.bibmodels.marc.internal.tobibframe;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.bibmodels.marc.internal.table.FieldRow;
import org.bibmodels.marc.internal.table.Level;
import org.bibmodels.marc.internal.table.PathStep;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Converts one field by the rows of the section {@code fields}. */
final class TableFields {
  private final Conversion conversion;
  private final SourceField source;
  private final Field field;
  private final List<FieldRow> rows;

  /** The nodes that details describe, by the number of the subfield that made each. */
  private final TreeMap<Integer, Node> nodes = new TreeMap<>();

  TableFields(Conversion conversion, SourceField source) {
    this.conversion = conversion;
    this.source = source;
    this.field = source.field;
    this.rows = conversion.rows.rowsFor(field.tag());
  }

  void applyRows() {
    for (int i = 0; i < rows.size(); i++) {
      FieldRow row = rows.get(i);
      if (!applies(row)) {
        continue;
      }
      if (row.path.isEmpty()) {
        (row.makesNode() || row.field.codes().isEmpty() ? field.subfields() : unused(row))
            .forEach(each -> conversion.suppress(each, row.reason));
      } else if (row.isDetail) {
        applyDetail(row);
      } else if (!row.makesNode()) {
        applyValues(row);
      } else if (nodes.isEmpty()
          && rows.stream()
              .anyMatch(
                  each ->
                      each.isDetail
                          && !each.isForEach
                          && applies(each)
                          && !unused(each).isEmpty())) {
        Node node = ownerFor(row).along(row.path.get(0), source.identity, null);
        nodes.put(-1, node);
        if (row.hasFiling) {
          TitleFields.addFiling(node, source, field.second(), conversion);
        }
      }
    }
  }

  /** Describes the nodes that Java made of the field, and those that a later row did. */
  void applyDetails(List<Node> made) {
    for (int i = 0; i < made.size(); i++) {
      if (made.get(i).isOwn) {
        nodes.put(-1 - i, made.get(i));
      }
    }
    for (int i = 0; i < rows.size() && !nodes.isEmpty(); i++) {
      if (rows.get(i).isDetail && applies(rows.get(i))) {
        applyDetail(rows.get(i));
      }
    }
  }

  private boolean applies(FieldRow row) {
    return row.isForward
        && row.field.coversIndicators(source.partner.first(), source.partner.second());
  }

  private List<Subfield> unused(FieldRow row) {
    List<Subfield> found = List.of();
    for (int i = 0; i < field.subfields().size(); i++) {
      Subfield each = field.subfields().get(i);
      if (each.isIn(row.field.codes()) && !conversion.isUsed(each)) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        found.add(each);
      }
    }
    return found;
  }

  /** Several codes make one value of all their subfields; one code makes a value of each. */
  private List<List<Subfield>> valuesOf(FieldRow row) {
    List<Subfield> found = unused(row);
    return found.isEmpty()
        ? List.of()
        : row.field.codes().length() > 1 ? List.of(found) : Lists.partition(found, 1);
  }

  private Node ownerFor(FieldRow row) {
    return conversion.at(
        conversion.record.isHoldings() || (row.followsCopy && source.partner.has('5'))
            ? Level.ITEM
            : row.level,
        source.partner);
  }

  private void applyValues(FieldRow row) {
    List<List<Subfield>> values = valuesOf(row);
    for (int i = 0; i < values.size(); i++) {
      List<Subfield> from = values.get(i);
      Node node = write(row, () -> ownerFor(row), from, row.field.codes() + i);
      if (node != null && node.isOwn) {
        nodes.put(from.get(0).number(), node);
      }
    }
  }

  private void applyDetail(FieldRow row) {
    List<List<Subfield>> values = nodes.isEmpty() ? List.of() : valuesOf(row);
    for (int i = 0; i < values.size(); i++) {
      List<Subfield> from = values.get(i);
      Map.Entry<Integer, Node> nearest =
          requireNonNullElse(nodes.floorEntry(from.get(0).number()), nodes.firstEntry());
      for (Node node : row.isForEach ? nodes.values() : List.of(nearest.getValue())) {
        write(row, () -> node, from, row.field.codes() + i);
      }
    }
  }

  /** Returns the first node on the path, if a value was written and there is one. */
  @CanIgnoreReturnValue
  private @Nullable Node write(
      FieldRow row, Supplier<Node> owner, List<Subfield> from, String occurrence) {
    String text = row.textOf(from);
    if (text.isEmpty()) {
      from.forEach(each -> conversion.suppress(each, "empty"));
      return null;
    }
    if (row.isLink) {
      Optional<IRI> address = LinkFields.addressIn(from.get(0), conversion);
      return address.isEmpty()
          ? null
          : follow(
              row,
              owner.get(),
              occurrence,
              null,
              (holder, property) -> holder.put(property, address.get(), from));
    } else if (row.codeList.isPresent() && row.endsInNode()) {
      Node first = null;
      for (String code : codesIn(text, row.codeList.get())) {
        IRI term = SimpleValueFactory.getInstance().createIRI(row.codeList.get() + code);
        first =
            follow(
                row, owner.get(), occurrence, term, (node, none) -> describeTerm(node, code, from));
      }
      return first;
    }
    IRI term =
        row.codeList
            .filter(list -> Vocabularies.isCode(text))
            .map(list -> SimpleValueFactory.getInstance().createIRI(list + Ascii.toLowerCase(text)))
            .orElse(null);
    return follow(
        row,
        owner.get(),
        occurrence,
        term,
        (holder, property) -> writeText(row, holder, property, text, from));
  }

  private Node follow(
      FieldRow row, Node owner, String occurrence, @Nullable IRI term, BiConsumer<Node, IRI> end) {
    int nodeCount = row.path.size() - (row.endsInNode() ? 0 : 1);
    Node first = null;
    Node holder = owner;
    for (int i = 0; i < nodeCount; i++) {
      PathStep step = row.path.get(i);
      holder =
          holder.along(
              step,
              step.isShared() ? source.identity : source.identity + occurrence,
              i == nodeCount - 1 ? term : null);
      first = i == 0 ? holder : first;
    }
    end.accept(holder, row.endsInNode() ? RDFS.LABEL : row.path.get(nodeCount).property());
    return first != null ? first : new Node(conversion, owner.id, false);
  }

  private void writeText(
      FieldRow row, Node holder, IRI property, String text, List<Subfield> from) {
    StandardNumber number = row.isNumber ? StandardNumber.of(text) : null;
    if (number != null && number.number().isPresent()) {
      holder.put(property, literal(number.number().get()), from);
      number.qualifier().ifPresent(words -> holder.put(BF.QUALIFIER, literal(words)));
      number.price().ifPresent(price -> holder.put(BF.ACQUISITION_TERMS, literal(price)));
      if (number.isRejected()) {
        holder.term(BF.STATUS_PROP, LcStatus.CANCELED_OR_INVALID, BF.STATUS);
      }
      return;
    }
    holder.text(property, source, text, from);
    boolean isJoined =
        from.size() > 1
            || from.get(0).code() != row.field.codes().charAt(0)
            || !row.prefix.isEmpty();
    if (isJoined && (row.path.size() > 1 || row.endsInNode()) && holder.isOwn) {
      holder.key(source, field.with(from));
    }
  }

  private List<String> codesIn(String text, String list) {
    String plain = Ascii.toLowerCase(text);
    if (!list.endsWith("/languages/")) {
      String code = CharMatcher.is('-').trimTrailingFrom(plain);
      if (!Vocabularies.isCode(code)) {
        conversion.notUnderstood("code", text);
      }
      return Vocabularies.isCode(code) ? List.of(code) : List.of();
    }
    // Older records run their languages together, and before $h ended them with the original's.
    List<String> codes =
        plain.length() % 3 == 0 && Vocabularies.isCode(plain)
            ? Splitter.fixedLength(3).splitToList(plain)
            : List.of(plain);
    boolean endsInOriginal =
        codes.size() == 2 && field.first() == '1' && field.subfields().size() == 1;
    List<String> known =
        codes.stream()
            .limit(endsInOriginal ? 1 : codes.size())
            .flatMap(code -> LcLanguage.ofCode(code).stream())
            .map(LcLanguage::code)
            .toList();
    if (known.size() < codes.size() && !endsInOriginal) {
      conversion.notUnderstood("language code", text);
      return List.of();
    }
    return known;
  }

  private static void describeTerm(Node term, String code, List<Subfield> from) {
    term.put(BF.CODE, literal(code), from);
    LcLanguage.find(term.id).ifPresent(language -> term.put(RDFS.LABEL, literal(language.label())));
  }
}
