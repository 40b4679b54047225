package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.MarcKeys;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Description;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.RdaText;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Titles. A Work is named after its Hub or its original, never after a translation. */
final class TitleRules {
  private TitleRules() {}

  static Rule rule() {
    return Rule.forProperty("titles", BF.TITLE_PROP, TitleRules::map);
  }

  /** The titles that a member of a group would give its Work. */
  static List<Literal> workTitles(Resource member, WorkRoles.Role role, BibframeData source) {
    return source.titles(member).stream()
        .filter(title -> !title.isVariant())
        .map(title -> ofWork(member, role, title, source))
        .toList();
  }

  private static Literal ofWork(
      Resource member, WorkRoles.Role role, Title title, BibframeData source) {
    Description described = source.dataset().describe(member);
    boolean hasLanguage =
        role == WorkRoles.Role.TRANSLATION_HUB
            || role == WorkRoles.Role.NAMED_TRANSLATION
            || (role == WorkRoles.Role.HUB && MarcKeys.namesLanguage(described, source.ontology()));
    Literal whole = title.proper();
    Literal text =
        hasLanguage
            ? MarcKeys.titlesOf(described, source.ontology()).stream()
                .filter(
                    each ->
                        source.titles(member).size() == 1
                            || Texts.fold(whole.getLabel()).startsWith(Texts.fold(each)))
                .findFirst()
                .map(each -> Texts.like(whole, each))
                .orElseGet(() -> title.withoutLanguage(true))
            : title.withoutLanguage(false);
    if (!hasLanguage
        && !text.equals(whole)
        && (isTranscribed(member, title, source) || MarkReader.isFromRda(member, source))) {
      text = whole;
    }
    Literal plain = (Literal) RdaText.plain(RDAW.PREFERRED_TITLE_OF_WORK, text);
    // The Work of an Expression that had none is new, and so is its title.
    boolean isVerbatim =
        MarkReader.isFromRda(member, source)
            && !(source.isMarkedAs(member, RDAC.EXPRESSION)
                && source.linked(member, BF.EXPRESSION_OF).isEmpty()
                && source.linked(member, BF.HAS_EXPRESSION).isEmpty());
    return plain.equals(text) || isVerbatim ? text : plain;
  }

  /**
   * A title that an Instance bears is no uniform title, even if it ends in the name of a language.
   */
  private static boolean isTranscribed(Resource member, Title title, BibframeData source) {
    return source.linked(member, BF.HAS_INSTANCE).stream()
        .flatMap(instance -> source.titles(instance).stream())
        .anyMatch(
            each ->
                Texts.fold(each.proper().getLabel()).equals(Texts.fold(title.proper().getLabel())));
  }

  private static void map(Fact title, Output out) {
    if (!Levels.isLevel(out)) {
      return;
    }
    List<Title> texts = Title.allOf(title);
    for (Title text : texts) {
      Fact main = Records.fact(text.link(), out);
      if (!main.isUsed()) {
        List<Written> written = write(title, text, out);
        cite(written, main, out);
        for (Fact detail : title.details()) {
          if (Set.of(BF.PART_NUMBER, BF.PART_NAME, BF.QUALIFIER).contains(detail.property())
              || (detail.property().equals(RDFS.LABEL)
                  && !detail.isUsed()
                  && !main.property().equals(RDFS.LABEL))) {
            cite(written, detail, out);
          }
        }
      }
    }
    if (texts.isEmpty() && title.value().isIRI()) {
      Levels.add(out, out.counterparts().get(0), "titleOf", title.value());
    }
    addSubtitles(title, texts, out);
    if (title.valueIs(BF.VARIANT_TITLE) && !texts.isEmpty() && !MarkReader.isFromRda(out)) {
      title.follow(BF.NOTE_PROP).stream()
          .flatMap(note -> Note.allOf(note).stream())
          .forEach(caption -> introduce(caption, texts.get(0), out));
    }
  }

  /** The note on a variant title is the words that lead up to it, as "Spine title" does. */
  private static void introduce(Note caption, Title title, Output out) {
    Literal text = literal(Isbd.strip(caption.toString()) + ": " + title);
    Counterpart closest = out.counterparts().get(0);
    Written note =
        closest.type().equals(RDAC.MANIFESTATION)
            ? out.add(closest.id(), RDAM.NOTE_ON_TITLE, text)
            : Levels.note(out, closest, text);
    Records.cite(caption, note, Outcome.MAPPED, out);
    title.sources().stream().map(each -> Records.fact(each, out)).forEach(note::generalizing);
  }

  private static void cite(List<Written> written, Fact fact, Output out) {
    written.forEach(each -> each.from(fact));
    if (written.isEmpty()) {
      out.cover(fact, Outcome.MAPPED);
    }
  }

  private static List<Written> write(Fact title, Title main, Output out) {
    BibframeData source = Records.in(out);
    Literal text =
        (Literal)
            MarkReader.plain(
                title.valueIs(BF.ABBREVIATED_TITLE) ? RDAM.ABBREVIATED_TITLE : RDAM.TITLE_PROPER,
                main.proper(),
                out);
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
          : List.of(variant(title.subject(), text, out));
    }
    if (closest.type().equals(RDAC.MANIFESTATION)) {
      // A secondary Instance is titled with words for its kind, such as "[videodisc]".
      return List.of(
          source.is(title.subject(), BFLC.SECONDARY_INSTANCE)
              ? Levels.note(out, closest, Texts.like(text, Isbd.stripBrackets(text.getLabel())))
              : out.add(closest.id(), RDAM.TITLE_PROPER, text));
    }
    if (closest.type().equals(RDAC.ITEM)) {
      return List.of(out.add(closest.id(), RDAI.PREFERRED_TITLE_OF_ITEM, text));
    }
    WorkRoles.Role role = StructureRules.roleOf(title.subject(), out);
    return writeForWork(title.subject(), role, ofWork(title.subject(), role, main, source), out);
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
            : workTitles(titleSource, sourceRole, Records.in(out));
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

  /**
   * Another name for one Expression among several, as "Gutenberg Bible" is, is none of the Work.
   */
  private static Written variant(Resource member, Literal text, Output out) {
    boolean namesWork =
        out.plan()
                .decision(member, BibframePlanner.TITLE_SOURCE)
                .filter(source -> !source.equals(member))
                .isEmpty()
            || !out.counterparts().get(0).id().equals(member)
            || MarkReader.isFromRda(out);
    Counterpart subject =
        namesWork ? Levels.workOrClosest(out.counterparts()) : out.counterparts().get(0);
    return Levels.add(out, subject, "variantTitleOf", text);
  }

  /** Only a title proper has other title information; elsewhere the whole is a variant title. */
  private static void addSubtitles(Fact title, List<Title> mains, Output out) {
    for (Fact subtitle : title.follow(BF.SUBTITLE)) {
      if (subtitle.isUsed()
          || !(subtitle.value() instanceof Literal text)
          || text.getLabel().isBlank()) {
        continue;
      }
      boolean parallel = title.valueIs(BF.PARALLEL_TITLE);
      List<Resource> manifestations =
          parallel
              ? Levels.across(out, title.subject(), RDAC.MANIFESTATION)
              : title.valueIs(BF.VARIANT_TITLE) ? List.of() : out.counterparts(RDAC.MANIFESTATION);
      IRI element = parallel ? RDAM.PARALLEL_OTHER_TITLE_INFORMATION : RDAM.OTHER_TITLE_INFORMATION;
      manifestations.forEach(
          each -> out.add(each, element, MarkReader.plain(element, text, out)).from(subtitle));
      if (manifestations.isEmpty()) {
        Optional<Title> main =
            mains.stream()
                .filter(each -> each.parts(BF.SUBTITLE).contains(text.getLabel()))
                .findFirst();
        String start = main.map(each -> Isbd.strip(each.mainTitle().getLabel()) + " : ").orElse("");
        Written whole =
            variant(title.subject(), Texts.like(text, start + Isbd.strip(text.getLabel())), out);
        whole.generalizing(subtitle);
        main.ifPresent(each -> whole.generalizing(Records.fact(each.link(), out)));
      }
    }
  }
}
