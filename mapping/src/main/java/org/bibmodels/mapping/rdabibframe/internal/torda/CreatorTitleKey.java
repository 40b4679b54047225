package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BfAgent;
import org.bibmodels.bibframe.BfClassification;
import org.bibmodels.bibframe.BfClassificationDdc;
import org.bibmodels.bibframe.BfClassificationLcc;
import org.bibmodels.bibframe.BfContribution;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfJurisdiction;
import org.bibmodels.bibframe.BfMeeting;
import org.bibmodels.bibframe.BfOrganization;
import org.bibmodels.bibframe.BfPrimaryContribution;
import org.bibmodels.bibframe.BfRelation;
import org.bibmodels.bibframe.BfResource;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfVariantTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.mapping.rdabibframe.WorkKey;
import org.eclipse.rdf4j.model.IRI;

/** The built-in key: the primary contributor, the title, and the {@link KindOfWork}. */
public final class CreatorTitleKey implements WorkKey {
  @Override
  public Set<String> keysOf(BfWork work) {
    Set<String> keys = new HashSet<>();
    for (BfContribution contribution : work.contribution()) {
      if (contribution.is(BfPrimaryContribution.TYPE)) {
        contribution.agent().forEach(agent -> addKeys(work, agent, keys));
      }
    }
    return keys;
  }

  private static void addKeys(BfWork work, BfAgent agent, Set<String> keys) {
    boolean isHub = work.is(BfHub.TYPE);
    boolean isPerson =
        !agent.is(BfOrganization.TYPE)
            && !agent.is(BfJurisdiction.TYPE)
            && !agent.is(BfMeeting.TYPE);
    List<String> names = names(agent, isPerson);
    KindOfWork kind = new KindOfWork(isHub ? work.hasExpression().as(BfWork.TYPE) : List.of(work));
    List<BfWork> originals = isHub ? List.of() : originals(work);
    boolean isUniform = isHub || originals.size() == 1;
    // Reports share a main title and differ in the subtitle; a novel's subtitle varies by edition.
    String subtitle = !isUniform && (!isPerson || isFactual(work)) ? " " + kind.subtitles() : "";
    String suffix = kind.suffix() + (isHub ? "" : collectiveContext(work));
    for (String title : titles(originals.size() == 1 ? originals.get(0) : work)) {
      String plain = TitleForms.comparable(title, isPerson ? names : List.of());
      if (!plain.isEmpty() && !TitleForms.isCollective(plain)) {
        names.forEach(name -> keys.add(name + " / " + (plain + subtitle).strip() + suffix));
      }
    }
  }

  private static List<String> names(BfAgent agent, boolean isPerson) {
    List<String> labels = agent.label().strings();
    if (labels.isEmpty()) {
      return agent.id().isIRI() ? List.of("<" + agent.id() + ">") : List.of();
    }
    return labels.stream()
        .map(label -> AgentNames.key(label, isPerson))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** What a translation names as its original, if that has a title to go by. */
  private static List<BfWork> originals(BfWork work) {
    List<BfWork> originals = new ArrayList<>(work.translationOf().as(BfWork.TYPE));
    for (BfRelation relation : work.relation()) {
      if (relation.relationship().all().stream()
          .anyMatch(name -> name.stringValue().endsWith("/translationof"))) {
        originals.addAll(relation.associatedResource().as(BfWork.TYPE));
      }
    }
    originals.removeIf(original -> original.title().isEmpty());
    return originals;
  }

  /** A record filed under "Works" must not bring that title to the editions of a single Work. */
  private static String collectiveContext(BfWork work) {
    for (BfWork hub :
        work.expressionOf().as(BfResource.TYPE).stream()
            .map(each -> BfWork.TYPE.view(each.description()))
            .toList()) {
      for (String title : titles(hub)) {
        String plain = TitleForms.comparable(title, List.of());
        if (TitleForms.isCollective(plain)) {
          return " (" + plain + ")";
        }
      }
    }
    return "";
  }

  private static boolean isFactual(BfWork work) {
    if (!work.governmentPubType().all().isEmpty()) {
      return true;
    }
    List<String> classes = new ArrayList<>();
    for (BfClassification each : work.classification()) {
      if (each.is(BfClassificationLcc.TYPE) || each.is(BfClassificationDdc.TYPE)) {
        classes.addAll(each.classificationPortion().strings());
      }
    }
    // Literature is P in the Library of Congress's classification and 800 in Dewey's.
    return !classes.isEmpty()
        && classes.stream().allMatch(number -> number.matches("[A-OQ-Z]{1,3}\\d.*|[0-79]\\d\\d.*"));
  }

  private static List<String> titles(BfWork work) {
    boolean isHub = work.is(BfHub.TYPE);
    List<String> titles = new ArrayList<>();
    for (BfResource holder :
        isHub ? Iterables.<BfResource>concat(List.of(work), work.title()) : List.<BfResource>of()) {
      for (IRI key : UniformTitles.MARC_KEYS) {
        holder
            .description()
            .values(key)
            .forEach(
                field -> UniformTitles.fromMarcKey(field.stringValue()).ifPresent(titles::add));
      }
    }
    boolean mayEndInCode = isHub && titles.isEmpty() && !work.language().all().isEmpty();
    for (BfTitle title : titles.isEmpty() ? work.title() : List.<BfTitle>of()) {
      if (!title.is(BfVariantTitle.TYPE)) {
        String parts =
            String.join(
                " ", Iterables.concat(title.partNumber().strings(), title.partName().strings()));
        for (String main :
            title.mainTitle().isEmpty() ? title.label().strings() : title.mainTitle().strings()) {
          titles.add(parts.isEmpty() ? main : TitleForms.withoutStatements(main) + " " + parts);
        }
      }
    }
    return isHub
        ? Lists.transform(titles, title -> UniformTitles.withoutLanguage(title, mayEndInCode))
        : titles;
  }
}
