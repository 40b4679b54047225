package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.values.FilingTitle;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Field 245: the title of the Instance, and of the Work without its subtitle. */
final class TitleFields {
  private static final Pattern MEDIUM = Pattern.compile("\\[([^\\[\\]]+)]");

  private TitleFields() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    Field field = source.field;
    Node title = conversion.instance.child(BF.TITLE_PROP, BF.TITLE, source.identity);
    Node ofWork = conversion.work.child(BF.TITLE_PROP, BF.TITLE, source.identity);
    // Archives may have a form, such as "Papers", in place of a title.
    List<Subfield> main =
        field.has('a') ? field.all("a") : field.has('k') ? field.all("k") : field.all("b");
    String text = main.size() == 1 ? textOf(main.get(0), field) : Isbd.strip(Subfield.join(main));
    List<Node> titles = List.of(title, ofWork);
    titles.forEach(each -> each.text(BF.MAIN_TITLE, source, text, main));
    titles.forEach(each -> addFiling(each, source, field.second(), conversion));
    List<Node> ofParts = titles;
    boolean hasParts = false;
    String before = "";
    for (Subfield each : field.subfields()) {
      if (conversion.isUsed(each)) {
        before = each.text().strip();
        continue;
      }
      switch (each.code()) {
        case 'n', 'p' -> {
          ofParts.forEach(
              part -> part.text(each.code() == 'n' ? BF.PART_NUMBER : BF.PART_NAME, source, each));
          hasParts = true;
        }
        case 'b' -> {
          if (before.endsWith("=") || each.text().startsWith("=")) {
            Node parallel =
                conversion
                    .instance
                    .child(BF.TITLE_PROP, BF.PARALLEL_TITLE, source.identity)
                    .text(BF.MAIN_TITLE, source, each);
            // Parts that come again are those of the parallel title.
            ofParts = hasParts ? List.of(parallel) : titles;
          } else {
            title.text(BF.SUBTITLE, source, textOf(each, field), List.of(each));
          }
        }
        case 'c' ->
            conversion.instance.text(
                BF.RESPONSIBILITY_STATEMENT, source, textOf(each, field), List.of(each));
        case 'f', 'g' ->
            title.text(
                BF.DATE, source, Isbd.strip(Subfield.join(field.all("fg"))), field.all("fg"));
        case 'k', 's' -> title.text(BF.SUBTITLE, source, each);
        case 'h' -> readMedium(conversion, source, each);
        default -> {}
      }
      before = each.text().strip();
    }
    return List.of();
  }

  private static String textOf(Subfield part, Field field) {
    return part.withOwnBrackets(Isbd.strip(part.text()), field.subfields());
  }

  private static void readMedium(Conversion conversion, SourceField source, Subfield medium) {
    Matcher bracketed = MEDIUM.matcher(medium.text());
    String text = bracketed.find() ? bracketed.group(1) : Isbd.stripBrackets(medium.text());
    if (!text.isEmpty()) {
      conversion
          .instance
          .child(BF.GENRE_FORM_PROP, BF.GENRE_FORM, source.identity)
          .text(RDFS.LABEL, source, text, List.of(medium))
          .term(BF.SOURCE_PROP, Vocabularies.term("genreFormSchemes", "gmd"), BF.SOURCE);
    }
  }

  /** Zero is stated only where the title seems to start with an article. */
  static void addFiling(Node title, SourceField source, char indicator, Conversion conversion) {
    boolean isStated =
        Character.isDigit(indicator)
            && !source.isSecondScript()
            && (indicator != '0'
                || FilingTitle.of(source.field.text('a'))
                        .nonFilingLength(List.of(conversion.coded.substring(35, 38)))
                    > 0);
    if (isStated) {
      title.put(BFLC.NON_SORT_NUM, literal(String.valueOf(indicator)));
    }
  }
}
