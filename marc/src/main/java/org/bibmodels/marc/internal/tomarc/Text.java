package org.bibmodels.marc.internal.tomarc;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.Literal;

/** A text for a subfield, with the statements that it was read from. */
record Text(String value, boolean isOriginalScript, List<StatementPath> sources) {
  static Text of(String value, List<? extends StatementPath> sources) {
    return new Text(value, false, List.copyOf(sources));
  }

  /** A title with its subtitle and its parts, in the script of its main title. */
  static Text ofWhole(Title title) {
    return allOf(List.of(title.link())).get(0).with(title.toString()).citing(title.sources());
  }

  /** The literals among the values of some statements. */
  static List<Text> allOf(List<? extends StatementPath> statements) {
    List<Text> texts = new ArrayList<>(statements.size());
    for (StatementPath each : statements) {
      if (each.value() instanceof Literal text && !text.getLabel().isBlank()) {
        // Converters tag what comes from an 880 with its script, and older ones do not tag it at
        // all.
        boolean hasScript =
            text.getLanguage()
                .filter(
                    tag ->
                        !Locale.forLanguageTag(tag).getScript().isEmpty()
                            && (tag.startsWith("und") || !Ascii.toLowerCase(tag).contains("latn")))
                .isPresent();
        texts.add(
            new Text(
                text.getLabel(),
                hasScript || Texts.hasNonLatinLetter(text.getLabel()),
                List.of(each)));
      }
    }
    return texts;
  }

  /** A literal itself, or what a node is called. */
  static List<Text> namesOf(StatementPath statement) {
    return allOf(
        statement.value().isLiteral() ? List.of(statement) : RecordValue.labelsOf(statement));
  }

  /** Those for the field itself: the romanized ones, if there are any. */
  static List<Text> main(List<Text> texts) {
    List<Text> romanized = texts.stream().filter(each -> !each.isOriginalScript).toList();
    return romanized.isEmpty() ? texts : romanized;
  }

  /** Those for its 880. */
  static List<Text> original(List<Text> texts) {
    List<Text> original = texts.stream().filter(Text::isOriginalScript).toList();
    return original.size() == texts.size() ? List.of() : original;
  }

  /** Each text that is a value of its own, with its form in the original script. */
  static List<List<Text>> pairs(List<Text> texts) {
    List<Text> main = main(texts);
    List<Text> original = original(texts);
    return main.size() == 1 && original.size() == 1 ? List.of(texts) : Lists.partition(texts, 1);
  }

  Text with(String other) {
    return new Text(other, isOriginalScript, sources);
  }

  Text citing(List<? extends StatementPath> more) {
    return new Text(
        value,
        isOriginalScript,
        ImmutableList.<StatementPath>builder().addAll(sources).addAll(more).build());
  }
}
