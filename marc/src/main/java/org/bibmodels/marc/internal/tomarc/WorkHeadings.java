package org.bibmodels.marc.internal.tomarc;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.StatementPath;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Heading;
import org.bibmodels.marc.internal.Subfield;

/** The heading of a Hub or a Work: its creator's name and its title, or its title alone. */
final class WorkHeadings {
  private WorkHeadings() {}

  /**
   * The heading, if the resource has a title.
   *
   * @param series the first digit of the tag
   */
  static Optional<Draft> of(Source source, StatementPath work, char series) {
    Optional<Draft> named =
        work.follow(BF.CONTRIBUTION_PROP).stream()
            .flatMap(each -> Contributor.allOf(each).stream())
            .filter(
                each ->
                    each.isPrimary()
                        || (work.follow(BF.CONTRIBUTION_PROP).size() == 1 && work.valueIs(BF.HUB)))
            .findFirst()
            .flatMap(creator -> NameFields.name(creator.link(), series))
            .filter(draft -> !draft.tag.equals("720"));
    Draft draft = named.orElseGet(() -> new Draft(series + "30", "  "));
    return addTitle(source, draft, work, named.isPresent() ? 't' : 'a')
        .map(
            filing -> {
              draft.indicators =
                  named.isPresent()
                      ? draft.indicators
                      : series == '8' ? " " + filing : filing + " ";
              return draft.closed();
            });
  }

  /** Adds a title that starts with a code, if there is one, and returns its non-filing count. */
  static Optional<String> addTitle(Source source, Draft draft, StatementPath work, char code) {
    Optional<? extends StatementPath> found =
        work.follow(BF.TITLE_PROP).stream()
            .filter(each -> !Title.allOf(each).isEmpty())
            .min(Comparator.comparing(each -> each.valueIs(BF.VARIANT_TITLE)));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    StatementPath title = found.get();
    List<Title> titles = Title.allOf(title);
    List<Text> mains = Text.allOf(titles.stream().map(Title::link).toList());
    Optional<Keys> key =
        Keys.of(work, mains, field -> new Heading(field).titleText()).stream().findFirst();
    if (key.isEmpty()) {
      // Converters repeat the parts within the main title of a Hub.
      List<Text> proper =
          Streams.zip(
                  mains.stream(),
                  titles.stream(),
                  (text, whole) -> text.with(whole.proper().getLabel()).citing(whole.sources()))
              .toList();
      draft.addOne(".", code, proper, " = ");
      return Optional.of(TitleStatement.nonFiling(source, title, Text.main(proper).get(0).value()));
    }
    Stream.of(BF.LANGUAGE_PROP, BF.MUSIC_MEDIUM_PROP, BF.KEY_MODE_PROP, BF.VERSION)
        .flatMap(property -> work.follow(property).stream())
        .forEach(source::cover);
    titles.forEach(each -> each.sources().forEach(source::cover));
    key.get()
        .addTo(
            draft,
            field -> {
              List<Subfield> parts =
                  new ArrayList<>(
                      new Heading(field).title.isEmpty()
                          ? field.subfields()
                          : new Heading(field).title);
              if (parts.get(0).isIn("at") || code == 'a') {
                parts.set(0, Subfield.of(code, parts.get(0).text()));
              }
              return parts;
            });
    Field field = key.get().field();
    char stated =
        List.of("240", "440", "830").contains(field.tag())
            ? field.second()
            : field.tag().endsWith("30") ? field.first() : '0';
    return Optional.of(String.valueOf(Character.isDigit(stated) ? stated : '0'));
  }
}
