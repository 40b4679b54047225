package org.bibmodels.mapping.internal.bibframe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.internal.Isbd;
import org.bibmodels.mapping.internal.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;

/** Joins the parts of a title. */
final class TitleDetails {
  private TitleDetails() {}

  /** One detail for each main title, as there may be one in each script. */
  static List<Detail> of(Fact title) {
    Field field = title.valueIs(BF.VARIANT_TITLE) ? Field.VARIANT_TITLE : Field.TITLE;
    List<Fact> mains =
        title.follow(BF.MAIN_TITLE).stream().filter(main -> main.value().isLiteral()).toList();
    if (mains.isEmpty()) {
      return title.follow(BF.TITLE_PROP).isEmpty()
          ? List.of(Details.named(field, title))
          : List.of();
    }
    List<Detail> details = new ArrayList<>();
    for (Fact main : mains) {
      Literal start = (Literal) main.value();
      List<Fact> read = new ArrayList<>(List.of(main));
      String text = start.getLabel();
      for (IRI property : List.of(BF.SUBTITLE, BF.PART_NUMBER, BF.PART_NAME)) {
        for (Fact part : title.follow(property)) {
          if (part.value() instanceof Literal words
              && (words.getLanguage().equals(start.getLanguage())
                  || mains.stream()
                      .noneMatch(
                          other ->
                              ((Literal) other.value())
                                  .getLanguage()
                                  .equals(words.getLanguage())))) {
            String before = Isbd.strip(text);
            text =
                before
                    + (property.equals(BF.SUBTITLE)
                        ? ": "
                        : before.matches("(?s).*[.?!]") ? " " : ". ")
                    + words.getLabel();
            read.add(part);
          }
        }
      }
      details.add(
          new Detail(
              field, start, Optional.of(Texts.like(start, text)), Details.types(title), read));
    }
    return details;
  }
}
