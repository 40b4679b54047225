package org.bibmodels.marc.internal.tomarc;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Problem;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.FilingTitle;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;

/** Field 245. */
final class TitleStatement {
  private static final IRI MEDIUM = Vocabularies.term("genreFormSchemes", "gmd");

  private TitleStatement() {}

  private static List<Fact> mainTitles(Source source) {
    return source.all().stream()
        .filter(
            each ->
                each.property().equals(BF.TITLE_PROP)
                    && !each.valueIs(BF.VARIANT_TITLE)
                    && !mainOf(each).isEmpty())
        .toList();
  }

  private static List<Text> mainOf(StatementPath title) {
    return Text.allOf(Title.allOf(title).stream().map(Title::link).toList());
  }

  private static List<Fact> parallelTitles(Source source) {
    return source.about(source.instance, BF.TITLE_PROP).stream()
        .filter(each -> each.valueIs(BF.PARALLEL_TITLE))
        .toList();
  }

  private static List<Fact> media(Source source) {
    return source.about(source.instance, BF.GENRE_FORM_PROP).stream()
        .filter(
            each ->
                each.follow(BF.SOURCE_PROP).stream()
                    .anyMatch(scheme -> scheme.value().equals(MEDIUM)))
        .limit(1)
        .toList();
  }

  /** Keeps other fields from what the 245 will have, since it must wait to know the main entry. */
  static void reserve(Source source) {
    if (!mainTitles(source).isEmpty()) {
      Iterables.concat(parallelTitles(source), media(source)).forEach(source::use);
    }
  }

  static void add(Source source) {
    List<Fact> titles = mainTitles(source);
    if (titles.isEmpty()) {
      source.out.report(
          Problem.warning("no-title", "the record has no title, and so no field 245")
              .about(source.instance));
      return;
    }
    // RDA has a title proper for each script.
    List<Fact> own =
        titles.stream().filter(each -> each.subject().equals(titles.get(0).subject())).toList();
    Fact title =
        own.stream()
            .filter(each -> !Text.main(mainOf(each)).get(0).isOriginalScript())
            .findFirst()
            .orElse(titles.get(0));
    List<Text> scripts = own.stream().flatMap(each -> mainOf(each).stream()).toList();
    List<Text> main = Text.pairs(scripts).size() == 1 ? scripts : mainOf(title);
    String proper = Text.main(main).get(0).value();
    Draft draft =
        new Draft(
            "245",
            (source.hasField(tag -> tag.startsWith("1")) ? "1" : "0")
                + nonFiling(source, title, proper));
    draft.addOne("", 'a', main, " = ");
    addParts(draft, title);
    draft.addOne(
        "",
        'h',
        media(source).stream()
            .flatMap(each -> Text.namesOf(each).stream())
            .map(each -> each.with("[" + each.value() + "]"))
            .toList(),
        " ");
    List<Text> subtitles = Text.allOf(title.follow(BF.SUBTITLE));
    List<Text> parallel =
        parallelTitles(source).stream()
            .flatMap(each -> Title.allOf(each).stream())
            .map(Text::ofWhole)
            .toList();
    if (subtitles.isEmpty()) {
      draft.addOne(" =", 'b', parallel, " = ");
    } else {
      draft.addOne(" :", 'b', subtitles, " : ");
      Text.pairs(parallel)
          .forEach(each -> source.add(new Draft("246", "31").addOne("", 'a', each, "")));
    }
    draft.addOne(",", 'f', Text.allOf(title.follow(BF.DATE)), ", ");
    draft.addOne(" /", 'c', Text.allOf(source.unused(BF.RESPONSIBILITY_STATEMENT)), " ; ");
    source.add(draft.closed());
    String whole =
        Texts.squeeze(Title.allOf(title) + main.stream().map(Text::value).collect(joining()));
    titles.stream()
        .filter(other -> !other.equals(title))
        .forEach(other -> addOther(source, other, whole));
  }

  static void addParts(Draft draft, StatementPath title) {
    draft.addEach(".", 'n', Text.allOf(title.follow(BF.PART_NUMBER)));
    draft.addEach(draft.has('n') ? "," : ".", 'p', Text.allOf(title.follow(BF.PART_NAME)));
  }

  /** A Work's title that is not the Instance's is its uniform title, if no Hub gave one. */
  private static void addOther(Source source, Fact other, String whole) {
    List<Title> titles = Title.allOf(other);

    if (titles.stream()
        .allMatch(each -> whole.contains(Texts.squeeze(each.mainTitle().getLabel())))) {
      titles.forEach(each -> each.sources().forEach(source::cover));
      other.follow(BFLC.NON_SORT_NUM).forEach(source::cover);
      return;
    }
    boolean isOfWork = !other.subject().equals(source.instance);
    boolean isUniform =
        isOfWork
            && source.works.size() == 1
            && !source.hasField(tag -> tag.equals("130") || tag.equals("240"))
            && source.hasField(tag -> tag.startsWith("1"));
    String filing = nonFiling(source, other, titles.get(0).mainTitle().getLabel());
    Draft draft =
        isUniform
            ? new Draft("240", "1" + filing)
            : isOfWork && source.works.size() > 1
                ? new Draft("740", filing + "2")
                : new Draft("246", "3 ");
    addParts(draft.addOne("", 'a', mainOf(other), " = "), other);
    source.add(draft);
  }

  /**
   * The stated number, unless an edit has left it behind; else that of an article in the record's
   * languages.
   */
  static String nonFiling(Source source, StatementPath title, String text) {
    FilingTitle filing = FilingTitle.of(text);
    int byArticle = filing.nonFilingLength(source.languages());
    for (StatementPath stated : title.follow(BFLC.NON_SORT_NUM)) {
      Integer number = Ints.tryParse(stated.value().stringValue().strip());
      if (number != null && number < 10 && filing.maySkip(number)) {
        source.cover(stated);
        return number.toString();
      }
    }
    return String.valueOf(byArticle < 10 ? byArticle : 0);
  }
}
