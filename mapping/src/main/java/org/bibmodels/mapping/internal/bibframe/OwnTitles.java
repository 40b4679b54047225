package org.bibmodels.mapping.internal.bibframe;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.Texts;
import org.eclipse.rdf4j.model.Resource;

/** Weighs a Work's title against those of an Instance, where one resource stands for both. */
public final class OwnTitles {
  /** What the Work's title is to the Instance's. */
  public enum Standing {
    ONLY,
    REPEATED,
    DIFFERENT
  }

  private OwnTitles() {}

  public static Standing standingOf(Detail workTitle, Resource instance, Output out) {
    List<String> own =
        out.factsAbout(instance).stream()
            .filter(fact -> fact.property().equals(BF.TITLE_PROP))
            .flatMap(fact -> TitleDetails.of(fact).stream())
            .filter(title -> title.field() == Field.TITLE)
            .flatMap(title -> title.text().stream())
            .map(text -> Texts.fold(text.getLabel()) + " ")
            .toList();
    String words = workTitle.text().map(text -> Texts.fold(text.getLabel()) + " ").orElse("");
    return own.isEmpty()
        ? Standing.ONLY
        : own.stream().anyMatch(title -> title.startsWith(words))
            ? Standing.REPEATED
            : Standing.DIFFERENT;
  }
}
