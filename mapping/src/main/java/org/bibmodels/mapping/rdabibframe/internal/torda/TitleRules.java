package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Texts;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Titles. A Work is named after its Hub or its original, never after a translation. */
final class TitleRules {
  private TitleRules() {}

  static Rule rule() {
    return Rule.forProperty("titles", BF.TITLE_PROP, TitleRules::map);
  }

  /** The titles that a member of a group would give its Work. */
  static List<Literal> workTitles(Resource member, WorkRoles.Role role, Source source) {
    List<Literal> titles = new ArrayList<>();
    for (Value title : source.values(member, BF.TITLE_PROP)) {
      if (!source.is(title, BF.VARIANT_TITLE)) {
        mainTitles(title, source)
            .forEach(main -> titles.add(ofWork(member, role, title, main, source)));
      }
    }
    return titles;
  }

  private static List<Literal> mainTitles(Value title, Source source) {
    List<Value> main = title.isLiteral() ? List.of(title) : source.values(title, BF.MAIN_TITLE);
    return (main.isEmpty() ? source.values(title, RDFS.LABEL) : main)
        .stream()
            .filter(text -> text.isLiteral() && !text.stringValue().isBlank())
            .map(Literal.class::cast)
            .toList();
  }

  private static Literal ofWork(
      Resource member, WorkRoles.Role role, Value title, Literal main, Source source) {
    Literal whole = withParts(title, main, source);
    if (role != WorkRoles.Role.TRANSLATION_HUB && role != WorkRoles.Role.NAMED_TRANSLATION) {
      return whole;
    }
    return Texts.like(
        main,
        Stream.of(member, title)
            .flatMap(
                node ->
                    UniformTitles.MARC_KEYS.stream()
                        .flatMap(key -> source.values(node, key).stream()))
            .flatMap(field -> UniformTitles.fromMarcKey(field.stringValue()).stream())
            .findFirst()
            .orElseGet(
                () ->
                    withParts(
                            title,
                            Texts.like(main, UniformTitles.withoutLanguage(main.getLabel(), true)),
                            source)
                        .getLabel()));
  }

  /** RDA records the number and name of a part within the title. */
  private static Literal withParts(Value title, Literal main, Source source) {
    String parts =
        Stream.of(BF.PART_NUMBER, BF.PART_NAME)
            .flatMap(part -> inLanguageOf(main, source.values(title, part)))
            .collect(joining(", "));
    String qualifier = inLanguageOf(main, source.values(title, BF.QUALIFIER)).collect(joining(" "));
    if (parts.isEmpty() && qualifier.isEmpty()) {
      return main;
    }
    String text =
        main.getLabel()
            + (parts.isEmpty() ? "" : (main.getLabel().endsWith(".") ? " " : ". ") + parts);
    return Texts.like(main, (text + " " + qualifier).strip());
  }

  /** A title in two scripts has each of its parts in both. */
  private static Stream<String> inLanguageOf(Literal main, List<Value> parts) {
    List<Value> same =
        parts.stream()
            .filter(
                part ->
                    part instanceof Literal text && text.getLanguage().equals(main.getLanguage()))
            .toList();
    return (same.isEmpty() ? parts : same)
        .stream().filter(Value::isLiteral).map(Value::stringValue).filter(text -> !text.isBlank());
  }

  private static void map(Fact title, Output out) {
    if (!Elements.LEVELS.contains(out.counterparts().get(0).type())) {
      return;
    }
    Source source = Source.of(out);
    List<Literal> texts = mainTitles(title.value(), source);
    List<Fact> mains =
        title.value().isLiteral()
            ? List.of(title)
            : title.follow(BF.MAIN_TITLE).isEmpty()
                ? title.follow(RDFS.LABEL)
                : title.follow(BF.MAIN_TITLE);
    for (Fact main : mains) {
      if (!main.isUsed() && texts.contains(main.value())) {
        List<Written> written = write(title, (Literal) main.value(), out);
        cite(written, main, out);
        for (Fact detail : title.details()) {
          if (!detail.isUsed()
              && (Set.of(BF.PART_NUMBER, BF.PART_NAME, BF.QUALIFIER).contains(detail.property())
                  || (detail.property().equals(RDFS.LABEL) && !mains.contains(detail)))) {
            cite(written, detail, out);
          }
        }
      }
    }
    if (texts.isEmpty() && title.value().isIRI()) {
      out.add(
          out.counterparts().get(0).id(),
          Levels.element("titleOf", out.counterparts().get(0).type()).orElseThrow(),
          title.value());
    }
    addSubtitles(title, texts, out);
  }

  private static void cite(List<Written> written, Fact fact, Output out) {
    written.forEach(each -> each.from(fact));
    if (written.isEmpty()) {
      out.cover(fact, Outcome.MAPPED);
    }
  }

  private static List<Written> write(Fact title, Literal main, Output out) {
    Source source = Source.of(out);
    Literal text = withParts(title.value(), main, source);
    Counterpart closest = out.counterparts().get(0);
    if (title.valueIs(BF.VARIANT_TITLE)) {
      IRI special =
          title.valueIs(BF.KEY_TITLE)
              ? RDAW.KEY_TITLE
              : title.valueIs(BF.ABBREVIATED_TITLE)
                  ? RDAM.ABBREVIATED_TITLE
                  : title.valueIs(BF.PARALLEL_TITLE) ? RDAM.PARALLEL_TITLE_PROPER : null;
      List<Resource> subjects =
          special == null
              ? List.of()
              : Levels.across(out, title.subject(), Elements.domain(special));
      return special != null && !subjects.isEmpty()
          ? subjects.stream().map(subject -> out.add(subject, special, text)).toList()
          : List.of(variant(text, out));
    }
    if (closest.type().equals(RDAC.MANIFESTATION)) {
      // A secondary Instance is titled with the text of a link, such as "PDF version".
      return List.of(
          out.add(
              closest.id(),
              source.is(title.subject(), BFLC.SECONDARY_INSTANCE)
                  ? RDAM.TITLE_OF_MANIFESTATION
                  : RDAM.TITLE_PROPER,
              text));
    }
    if (closest.type().equals(RDAC.ITEM)) {
      return List.of(out.add(closest.id(), RDAI.PREFERRED_TITLE_OF_ITEM, text));
    }
    WorkRoles.Role role = StructureRules.roleOf(title.subject(), out);
    return writeForWork(
        title.subject(), role, ofWork(title.subject(), role, title.value(), main, source), out);
  }

  private static List<Written> writeForWork(
      Resource member, WorkRoles.Role role, Literal text, Output out) {
    Resource work = out.counterparts(RDAC.WORK).get(0);
    Resource titleSource =
        (Resource) out.plan().decision(member, BibframePlanner.TITLE_SOURCE).orElseThrow();
    WorkRoles.Role sourceRole = StructureRules.roleOf(titleSource, out);
    List<Literal> preferred =
        titleSource.equals(member)
            ? List.of(text)
            : workTitles(titleSource, sourceRole, Source.of(out));
    boolean onlyTranslations = sourceRole == WorkRoles.Role.TRANSLATION;
    if (preferred.contains(text) && !onlyTranslations) {
      return titleSource.equals(member)
          ? List.of(out.add(work, RDAW.PREFERRED_TITLE_OF_WORK, text))
          : List.of();
    }
    List<Written> written = new ArrayList<>();
    if (role.isExpression()) {
      written.add(out.add(member, RDAE.PREFERRED_TITLE_OF_EXPRESSION, text));
    }
    if (preferred.contains(text)) {
      written.add(out.add(work, RDAW.TITLE_OF_WORK, text));
    } else if (preferred.stream()
        .noneMatch(each -> Texts.fold(each.getLabel()).equals(Texts.fold(text.getLabel())))) {
      written.add(out.add(work, RDAW.VARIANT_TITLE_OF_WORK, text));
    }
    return written;
  }

  private static Written variant(Literal text, Output out) {
    Counterpart subject =
        out.counterparts().stream()
            .filter(each -> each.type().equals(RDAC.WORK))
            .findFirst()
            .orElse(out.counterparts().get(0));
    return out.add(
        subject.id(), Levels.element("variantTitleOf", subject.type()).orElseThrow(), text);
  }

  /** Only a title proper has other title information; elsewhere the whole is a variant title. */
  private static void addSubtitles(Fact title, List<Literal> mains, Output out) {
    for (Fact subtitle : title.follow(BF.SUBTITLE)) {
      if (subtitle.isUsed() || !(subtitle.value() instanceof Literal text)) {
        continue;
      }
      boolean parallel = title.valueIs(BF.PARALLEL_TITLE);
      List<Resource> manifestations =
          parallel
              ? Levels.across(out, title.subject(), RDAC.MANIFESTATION)
              : title.valueIs(BF.VARIANT_TITLE) ? List.of() : out.counterparts(RDAC.MANIFESTATION);
      manifestations.forEach(
          each ->
              out.add(
                      each,
                      parallel
                          ? RDAM.PARALLEL_OTHER_TITLE_INFORMATION
                          : RDAM.OTHER_TITLE_INFORMATION,
                      text)
                  .from(subtitle));
      if (manifestations.isEmpty()) {
        String main =
            inLanguageOf(text, List.copyOf(mains)).findFirst().map(each -> each + " : ").orElse("");
        variant(Texts.like(text, main + text.getLabel()), out).generalizing(subtitle);
      }
    }
  }
}
