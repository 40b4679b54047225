package org.bibmodels.mapping.rdabibframe.internal.matching;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.bibmodels.bibframe.BfCartography;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfMovingImage;
import org.bibmodels.bibframe.BfMultimedia;
import org.bibmodels.bibframe.BfMusicAudio;
import org.bibmodels.bibframe.BfNotatedMusic;
import org.bibmodels.bibframe.BfStillImage;
import org.bibmodels.bibframe.BfText;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.TitleText;
import org.eclipse.rdf4j.model.Value;

/**
 * What sets a film, a score, an adaptation or a study apart from the text that it is named after.
 */
final class KindOfWork {
  private static final List<EntityType<?>> NOT_WORDS =
      List.of(BfMovingImage.TYPE, BfStillImage.TYPE, BfCartography.TYPE, BfMultimedia.TYPE);

  private static final ImmutableList<String> DERIVATIONS =
      ImmutableList.of(
          "adaptationof", "dramatizationof", "derivativeof", "parodyof", "basedon", "commentaryon");

  private final List<BfWork> works;
  private final Set<String> subtitles = new TreeSet<>();
  private final Set<String> partNames = new TreeSet<>();
  private final Set<String> responsibilities = new TreeSet<>();

  /** The kind of one bf:Work, or of the members of a Hub. */
  KindOfWork(List<BfWork> works) {
    this.works = works;
    for (BfInstance instance :
        works.size() == 1 ? works.get(0).hasInstance() : List.<BfInstance>of()) {
      instance
          .responsibilityStatement()
          .forEach(text -> responsibilities.add(Texts.fold(text.getLabel())));
      // Not the record's titles, which leave out one that has only a subtitle.
      for (BfTitle title : instance.title()) {
        title.subtitle().forEach(text -> subtitles.add(Texts.fold(text.getLabel())));
        title
            .mainTitle()
            .forEach(
                text ->
                    TitleText.of(text.getLabel())
                        .subtitle()
                        .ifPresent(rest -> subtitles.add(Texts.fold(rest))));
        title.partName().forEach(text -> partNames.add(Texts.fold(text.getLabel())));
      }
    }
  }

  String subtitles() {
    return String.join(" ", subtitles);
  }

  /** Nothing for an ordinary text, written or spoken. */
  String suffix() {
    String content = content();
    String sign = content.isEmpty() ? signsOfDerivation() : content;
    return sign.isEmpty() ? "" : " (" + sign + ")";
  }

  /** Nothing for words, written or spoken. */
  String content() {
    if (Iterables.any(works, work -> work.is(BfText.TYPE)) || works.isEmpty()) {
      return "";
    }
    for (EntityType<?> type : NOT_WORDS) {
      if (Iterables.all(works, work -> work.is(type))) {
        return Texts.fold(Bibframe.ontology().term(type.iri()).orElseThrow().label());
      }
    }
    return Iterables.all(works, work -> work.is(BfNotatedMusic.TYPE) || work.is(BfMusicAudio.TYPE))
        ? "music"
        : "";
  }

  String signsOfDerivation() {
    // Each adaptation is a Work of its own, so whoever made it is part of its key.
    Set<String> signs = new TreeSet<>();
    for (String statement : Iterables.concat(subtitles, partNames, responsibilities)) {
      if (TitleText.of(statement).announcesAnotherWork()) {
        signs.add(statement);
      }
    }
    if (!works.isEmpty() && Iterables.all(works, KindOfWork::isDerived)) {
      signs.add("derived");
      signs.addAll(responsibilities);
      works.forEach(work -> signs.addAll(adapters(work)));
    }
    return String.join("; ", signs);
  }

  private static boolean isDerived(BfWork work) {
    if (BibframeData.around(work).relationships(work.id()).stream()
        .flatMap(each -> each.type().names().stream())
        .map(name -> Texts.squeeze(name.value() + " " + RecordValue.of(name)))
        .anyMatch(words -> DERIVATIONS.stream().anyMatch(words::contains))) {
      return true;
    }
    // A study is about another catalogued Work; an annotated edition has its own Hub as a subject.
    if (Iterables.any(
        work.subject(),
        subject ->
            subject.is(BfWork.TYPE)
                && !subject.is(BfHub.TYPE)
                && !subject.equals(work)
                && !BfWork.TYPE.view(subject.description()).hasInstance().isEmpty())) {
      return true;
    }
    List<Value> sources = work.derivativeOf().all();
    return !adapters(work).isEmpty()
        || (!sources.isEmpty()
            && sources.size()
                > work.translationOf().all().size() + work.originalVersion().all().size());
  }

  private static List<String> adapters(BfWork work) {
    return BibframeData.around(work).contributors(work.id()).stream()
        .filter(agent -> agent.relators().contains(Relator.ADAPTER))
        .flatMap(agent -> agent.text().stream())
        .map(name -> AgentName.of(name.getLabel()).comparable(true))
        .toList();
  }
}
