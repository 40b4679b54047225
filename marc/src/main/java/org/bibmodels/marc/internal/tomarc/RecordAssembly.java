package org.bibmodels.marc.internal.tomarc;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.RecordStatements;
import org.bibmodels.marc.internal.Subfield;
import org.eclipse.rdf4j.model.Resource;

/** Puts the fields of a record in order, links them to their 880s and writes them. */
final class RecordAssembly {
  private record Finished(String tag, String indicators, List<Draft.Part> parts) {}

  private RecordAssembly() {}

  static void write(Source source, Resource id) {
    List<Draft> drafts = merged(source.drafts);
    drafts.sort(Comparator.comparing(each -> each.tag.equals(Field.LEADER) ? "" : each.tag));
    List<Finished> fields = new ArrayList<>();
    List<Finished> originals = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Draft each : drafts) {
      List<Draft.Part> parts = each.punctuated(each.main);
      if (Redundancy.isImplied(each, drafts)
          || !seen.add(
              each.tag
                  + each.indicators
                  + parts.stream().map(part -> part.code() + part.text().value()).toList())) {
        parts.forEach(part -> part.text().sources().forEach(source::cover));
        continue;
      }
      if (each.hasOriginal) {
        String number = Strings.padStart(String.valueOf(originals.size() + 1), 2, '0');
        List<Draft.Part> original = each.punctuated(each.original);
        original.add(0, link(each.tag + "-" + number + scriptOf(original)));
        // Only a romanized title starts with the article that was counted.
        originals.add(
            new Finished(
                "880",
                each.tag.equals("245") ? each.indicators.charAt(0) + "0" : each.indicators,
                original));
        parts.add(0, link("880-" + number));
      }
      fields.add(new Finished(each.tag, each.indicators, parts));
    }
    fields.addAll(originals);
    fields.sort(Comparator.comparing(each -> each.tag.equals(Field.LEADER) ? "" : each.tag));
    for (int i = 0; i < fields.size(); i++) {
      write(fields.get(i), i, id, source.out);
    }
  }

  private static void write(Finished finished, int number, Resource id, Output out) {
    Field field =
        new Field(
            finished.tag,
            finished.indicators.charAt(0),
            finished.indicators.charAt(1),
            finished.parts.stream()
                .map(
                    part ->
                        Subfield.of(
                            part.code(),
                            Normalizer.normalize(
                                CharMatcher.anyOf("\n\r\t").replaceFrom(part.text().value(), ' '),
                                Normalizer.Form.NFC)))
                .toList());
    for (int i = 0; i < finished.parts.size(); i++) {
      Written written =
          out.add(
              id,
              MarcTerms.property(field.tag(), field.subfields().get(i).code()),
              RecordStatements.valueOf(field, number, i));
      finished.parts.get(i).text().sources().forEach(each -> written.from((Fact) each));
    }
  }

  /** Fields that merge become one, unless that would leave open which value another belongs to. */
  private static List<Draft> merged(List<Draft> drafts) {
    List<Draft> all = new ArrayList<>(drafts.stream().filter(each -> !each.merges).toList());
    for (List<Draft> same :
        Multimaps.asMap(
                Multimaps.index(Iterables.filter(drafts, each -> each.merges), each -> each.tag))
            .values()) {
      Draft whole =
          new Draft(
              same.get(0).tag,
              same.stream()
                  .map(each -> each.indicators)
                  .max(Comparator.naturalOrder())
                  .orElseThrow());
      for (Draft each : same) {
        for (Draft.Part part : List.copyOf(each.main)) {
          if (!each.hasOriginal && whole.main.stream().anyMatch(part::repeats)) {
            whole.cite(part);
            each.main.remove(part);
            each.original.remove(part);
          }
        }
        if (each.main.stream()
            .anyMatch(part -> each.repeatable.indexOf(part.code()) < 0 && whole.has(part.code()))) {
          all.add(each.tag.equals("010") ? asSystemNumber(each) : each);
        } else {
          whole.main.addAll(each.main);
          whole.original.addAll(each.original);
          whole.hasOriginal |= each.hasOriginal;
        }
      }
      all.add(0, whole);
    }
    return all;
  }

  /** A record has one 010, whatever number of LCCNs its source has. */
  private static Draft asSystemNumber(Draft lccn) {
    Draft number = new Draft("035", "  ");
    lccn.main.forEach(
        part -> number.add(part.code(), "(DLC)" + part.text().value(), part.text().sources()));
    return number;
  }

  private static Draft.Part link(String text) {
    return new Draft.Part('6', Text.of(text, List.of()), "", 0);
  }

  /** MARC's code for the first script but the Latin one, and its direction. */
  private static String scriptOf(List<Draft.Part> parts) {
    return parts.stream()
        .flatMapToInt(part -> part.text().value().codePoints())
        .filter(Character::isLetter)
        .mapToObj(
            letter ->
                switch (Character.UnicodeScript.of(letter)) {
                  case ARABIC -> "/(3/r";
                  case HEBREW -> "/(2/r";
                  case CYRILLIC -> "/(N";
                  case GREEK -> "/(S";
                  case HAN, HIRAGANA, KATAKANA, HANGUL -> "/$1";
                  default -> "";
                })
        .filter(code -> !code.isEmpty())
        .findFirst()
        .orElse("");
  }
}
