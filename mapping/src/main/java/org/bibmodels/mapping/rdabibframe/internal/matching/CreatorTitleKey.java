package org.bibmodels.mapping.rdabibframe.internal.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfClassificationDdc;
import org.bibmodels.bibframe.BfClassificationLcc;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.MarcKeys;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.ClassNumber;
import org.bibmodels.core.values.TitleText;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** The built-in key: the primary contributor, the title, and the {@link KindOfWork}. */
public final class CreatorTitleKey {
  private CreatorTitleKey() {}

  public static Set<String> keysOf(BfWork work) {
    Set<String> keys = new HashSet<>();
    BibframeData.around(work).contributors(work.id()).stream()
        .filter(Contributor::isPrimary)
        .forEach(agent -> addKeys(work, agent, keys));
    return keys;
  }

  private static void addKeys(BfWork work, Contributor agent, Set<String> keys) {
    boolean isHub = work.is(BfHub.TYPE);
    boolean isPerson = Stream.of(BF.ORGANIZATION, BF.JURISDICTION, BF.MEETING).noneMatch(agent::is);
    List<String> names = names(agent, isPerson);
    List<String> persons = isPerson ? names : List.of();
    KindOfWork kind = new KindOfWork(isHub ? work.hasExpression().as(BfWork.TYPE) : List.of(work));
    List<BfWork> originals = isHub ? List.of() : originals(work);
    boolean isUniform = isHub || originals.size() == 1;
    // Reports share a main title and differ in the subtitle; a novel's subtitle varies by edition.
    String subtitle = !isUniform && (!isPerson || isFactual(work)) ? " " + kind.subtitles() : "";
    String suffix = kind.suffix() + (isHub ? "" : collectiveContext(work));
    for (TitleText title : titles(originals.size() == 1 ? originals.get(0) : work)) {
      String plain = title.comparable(persons);
      if (!plain.isEmpty() && !title.isCollective(persons)) {
        names.forEach(name -> keys.add(name + " / " + (plain + subtitle).strip() + suffix));
      }
    }
  }

  private static List<String> names(Contributor agent, boolean isPerson) {
    List<StatementPath> labels =
        agent.value().isLiteral() ? List.of(agent.link()) : RecordValue.labelsOf(agent.link());
    if (labels.isEmpty()) {
      return agent.value().isIRI() ? List.of("<" + agent.value() + ">") : List.of();
    }
    return labels.stream()
        .map(label -> AgentName.of(label.value().stringValue()).comparable(isPerson))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** What a translation names as its original, if that has a title to go by. */
  private static List<BfWork> originals(BfWork work) {
    Stream<Value> named =
        BibframeData.around(work).relationships(work.id()).stream()
            .filter(each -> each.type().property().equals(BF.TRANSLATION_OF))
            .map(Relationship::value);
    return works(Stream.concat(work.translationOf().all().stream(), named), work)
        .filter(original -> !original.title().isEmpty())
        .toList();
  }

  private static Stream<BfWork> works(Stream<Value> values, BfWork from) {
    return values
        .distinct()
        .filter(Value::isResource)
        .map(each -> BfWork.TYPE.view(from.description().follow((Resource) each)));
  }

  /** A record filed under "Works" must not bring that title to the editions of a single Work. */
  private static String collectiveContext(BfWork work) {
    return works(work.expressionOf().all().stream(), work)
        .flatMap(hub -> titles(hub).stream())
        .filter(title -> title.isCollective(List.of()))
        .findFirst()
        .map(title -> " (" + title.comparable(List.of()) + ")")
        .orElse("");
  }

  private static boolean isFactual(BfWork work) {
    List<ClassNumber> classes = classesOf(work);
    return !work.governmentPubType().all().isEmpty()
        || (!classes.isEmpty() && classes.stream().allMatch(ClassNumber::isFactual));
  }

  static boolean isLiterary(BfWork work) {
    return classesOf(work).stream().anyMatch(ClassNumber::isLiterary);
  }

  private static List<ClassNumber> classesOf(BfWork work) {
    return work.classification().stream()
        .filter(each -> each.is(BfClassificationLcc.TYPE) || each.is(BfClassificationDdc.TYPE))
        .flatMap(each -> each.classificationPortion().strings().stream())
        .map(ClassNumber::of)
        .toList();
  }

  static List<TitleText> titles(BfWork work) {
    boolean isHub = work.is(BfHub.TYPE);
    List<String> titles =
        new ArrayList<>(
            isHub ? MarcKeys.titlesOf(work.description(), Bibframe.ontology()) : List.of());
    boolean mayEndInCode = isHub && titles.isEmpty() && !work.language().all().isEmpty();
    for (Title title :
        titles.isEmpty() ? BibframeData.around(work).titles(work.id()) : List.<Title>of()) {
      String main = title.mainTitle().getLabel();
      String parts = String.join(" ", title.parts(BF.PART_NUMBER, BF.PART_NAME));
      if (!title.isVariant()) {
        titles.add(parts.isEmpty() ? main : TitleText.of(main).withoutStatements() + " " + parts);
      }
    }
    return titles.stream()
        .map(TitleText::of)
        .map(
            title ->
                isHub ? TitleText.of(title.withoutLanguage(Language::isName, mayEndInCode)) : title)
        .toList();
  }
}
