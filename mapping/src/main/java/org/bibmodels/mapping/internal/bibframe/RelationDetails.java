package org.bibmodels.mapping.internal.bibframe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;

/** Reads relationships and series, as properties, as nodes or as statements. */
final class RelationDetails {
  private static final Pattern STATEMENT =
      Pattern.compile("(?s)(.+?)(?:, (?:ISSN )?(\\d{4}-\\d{3}[\\dX]))?(?:\\s*;\\s*(.*))?");

  private RelationDetails() {}

  static List<Detail> of(Fact fact, Output out) {
    if (fact.property().equals(BF.SERIES_STATEMENT)) {
      return statement(fact);
    }
    if (fact.property().equals(BF.SERIES_ENUMERATION)) {
      return List.of(Details.named(Field.SERIES_NUMBER, fact));
    }
    if (!Meaning.NODE_PROPERTIES.contains(fact.property())) {
      return List.of(related(fact, Meaning.ofProperty(fact.property()).direct()));
    }
    IRI direct = Meaning.ofRelation(fact.value(), Source.of(out)).direct();
    List<Fact> names =
        Stream.of(BF.RELATIONSHIP_PROP, BFLC.RELATION_PROP)
            .flatMap(each -> fact.follow(each).stream())
            .toList();
    List<Detail> details = new ArrayList<>();
    Meaning.TARGET_PROPERTIES.stream()
        .flatMap(each -> fact.follow(each).stream())
        .forEach(target -> details.add(related(target, direct).citing(names)));
    fact.follow(BF.SERIES_ENUMERATION)
        .forEach(number -> details.add(Details.named(Field.SERIES_NUMBER, number)));
    return details;
  }

  private static Detail related(Fact target, IRI direct) {
    return Details.named(Field.RELATION, target).tagged(List.of(direct));
  }

  private static List<Detail> statement(Fact fact) {
    Matcher parts = STATEMENT.matcher(fact.value().stringValue());
    if (!(fact.value() instanceof Literal text) || !parts.matches()) {
      return List.of();
    }
    Function<String, Literal> like = part -> Texts.like(text, part);
    List<Detail> details =
        new ArrayList<>(
            List.of(
                new Detail(
                    Field.RELATION,
                    text,
                    Optional.of(like.apply(parts.group(1))),
                    Set.of(BF.HAS_SERIES),
                    List.of(fact))));
    if (parts.group(3) != null) {
      details.add(
          new Detail(
              Field.SERIES_NUMBER,
              text,
              Optional.of(like.apply(parts.group(3))),
              Set.of(),
              List.of(fact)));
    }
    return details;
  }
}
