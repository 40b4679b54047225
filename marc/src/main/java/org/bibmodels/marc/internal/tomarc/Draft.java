package org.bibmodels.marc.internal.tomarc;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.StatementPath;
import org.bibmodels.marc.internal.Subfield;

/** A field that is being made, and its 880 if any of its texts come in two scripts. */
final class Draft {
  /**
   * A subfield.
   *
   * @param before the punctuation that the subfield before it ends in
   * @param rank where it stands among the others
   */
  record Part(char code, Text text, String before, int rank) {
    boolean repeats(Part other) {
      return code == other.code && text.value().strip().equals(other.text.value().strip());
    }
  }

  final List<Part> main = new ArrayList<>();
  final List<Part> original = new ArrayList<>();
  String tag;
  String indicators;
  boolean hasOriginal;
  boolean endsInStop;
  boolean merges;

  /** The codes that fields which merge may repeat. */
  String repeatable = "";

  private int rank;

  Draft(String tag, String indicators) {
    this.tag = tag;
    this.indicators = indicators;
  }

  /** Sets the rank of the subfields that are added from now on. */
  @CanIgnoreReturnValue
  Draft at(int rank) {
    this.rank = rank;
    return this;
  }

  @CanIgnoreReturnValue
  Draft add(char code, String text, List<? extends StatementPath> sources) {
    return addEach("", code, List.of(Text.of(text, sources)));
  }

  /** Adds a subfield for each text. */
  @CanIgnoreReturnValue
  Draft addEach(String before, char code, List<Text> texts) {
    List<Text> others = Text.original(texts);
    Text.main(texts).forEach(each -> main.add(new Part(code, each, before, rank)));
    (others.isEmpty() ? Text.main(texts) : others)
        .forEach(each -> original.add(new Part(code, each, before, rank)));
    hasOriginal |= !others.isEmpty();
    return this;
  }

  /** Adds one subfield for all the texts, since its code cannot be repeated. */
  @CanIgnoreReturnValue
  Draft addOne(String before, char code, List<Text> texts, String between) {
    List<Text> joined =
        Stream.of(Text.main(texts), Text.original(texts))
            .filter(each -> !each.isEmpty())
            .map(
                each ->
                    new Text(
                        each.stream().map(Text::value).distinct().collect(joining(between)),
                        each.get(0).isOriginalScript(),
                        each.stream().flatMap(text -> text.sources().stream()).toList()))
            .toList();
    return addEach(before, code, joined);
  }

  /** Adds subfields as they are, in one script or in two. */
  @CanIgnoreReturnValue
  Draft addAll(List<Subfield> subfields, List<Subfield> inOriginal, List<StatementPath> sources) {
    subfields.forEach(
        each -> main.add(new Part(each.code(), Text.of(each.text(), sources), "", rank)));
    (inOriginal.isEmpty() ? subfields : inOriginal)
        .forEach(
            each -> original.add(new Part(each.code(), Text.of(each.text(), sources), "", rank)));
    hasOriginal |= !inOriginal.isEmpty();
    return this;
  }

  @CanIgnoreReturnValue
  Draft closed() {
    endsInStop = true;
    return this;
  }

  /** Lets the subfield that another repeats stand for the statements of both. */
  void cite(Part other) {
    main.replaceAll(
        part ->
            part.repeats(other)
                ? new Part(
                    part.code, part.text.citing(other.text.sources()), part.before, part.rank)
                : part);
  }

  boolean has(char code) {
    return main.stream().anyMatch(each -> each.code == code);
  }

  /** The subfields in their order, with their punctuation. */
  List<Part> punctuated(List<Part> parts) {
    List<Part> sorted = new ArrayList<>(parts);
    sorted.sort(Comparator.comparingInt(Part::rank));
    int last = sorted.size() - 1;
    while (last >= 0 && Character.isDigit(sorted.get(last).code)) {
      last--;
    }
    for (int i = 0; i < sorted.size(); i++) {
      Part part = sorted.get(i);
      String mark =
          i == last
              ? (endsInStop ? "." : "")
              : i + 1 < sorted.size() && !Character.isDigit(part.code)
                  ? sorted.get(i + 1).before
                  : "";
      sorted.set(
          i, new Part(part.code, part.text.with(endingIn(part.text.value(), mark)), "", part.rank));
    }
    return sorted;
  }

  private String endingIn(String text, String mark) {
    if (mark.isEmpty()
        || text.endsWith(mark.strip())
        || (mark.equals(",") && text.endsWith("،"))
        || text.isEmpty()) {
      return text;
    }
    char end = text.charAt(text.length() - 1);
    boolean isClosed =
        mark.equals(".")
            ? !tag.equals("245") && "?!-)]:".indexOf(end) >= 0
            : mark.equals(",") && end == '-' && !tag.startsWith("2");
    return isClosed ? text : text + mark;
  }
}
