package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BfAgent;
import org.bibmodels.bibframe.BfCartography;
import org.bibmodels.bibframe.BfContribution;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfJurisdiction;
import org.bibmodels.bibframe.BfMeeting;
import org.bibmodels.bibframe.BfMovingImage;
import org.bibmodels.bibframe.BfMultimedia;
import org.bibmodels.bibframe.BfMusicAudio;
import org.bibmodels.bibframe.BfNotatedMusic;
import org.bibmodels.bibframe.BfOrganization;
import org.bibmodels.bibframe.BfPrimaryContribution;
import org.bibmodels.bibframe.BfStillImage;
import org.bibmodels.bibframe.BfText;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfVariantTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.EntityType;
import org.bibmodels.mapping.rdabibframe.WorkKey;
import org.bibmodels.mapping.rdabibframe.internal.Texts;
import org.eclipse.rdf4j.model.Value;

/** The built-in key: the primary contributor, the title, and the kind of Work. */
public final class CreatorTitleKey implements WorkKey {
  private static final Pattern BEYOND_TITLE =
      Pattern.compile("\\s+[/:=]\\s.*|\\s*[/:=]\\s*$|\\s+\\[[^]]*].*");
  private static final Pattern ARTICLE =
      Pattern.compile(
          "^(the|an?|der|die|das|eine?|l[ae]s?|l|une?|el|los|una|il|lo|gli|os?|as|de[nt]?|het|een|en|ett?|az) (?=.)");

  // Conventional collective titles, which many different compilations by one creator share.
  private static final Pattern COLLECTIVE =
      Pattern.compile(
          "((complete|collected|selected|s(ae|a)mtliche|gesammelte|ausgew(ae|a)hlte|samlede|samlade) )?"
              + "(works|poems|plays|essays|novels|(short )?stories|prose( works)?|writings|correspondence|letters|speeches|sermons"
              + "|songs|laws etc|treaties etc|(\\w+ )?music|sonatas|symphonies|concertos|quartets|diaries|papers"
              + "|werke|schriften|gedichte|erz(ae|a)hlungen|novellen|briefe|romane|verker|skrifter|noveller|dikte?r?"
              + "|o?euvres|poesies|obras?|poesias?|cuentos|novelas|opere|poesie|teokset|dziela)"
              + "( (completes|choisies|completas?|selectas|escogidas|complete))?"
              + "|(.* )?(selections?|auswahl|teilsammlung|sammlung|seleccion|antologia|utvalg|urval)( .*)?");

  // Words with which a subtitle or a statement of responsibility announces another Work.
  private static final Pattern OTHER_WORK =
      Pattern.compile(
          "\\b(adapt(ed|ation|acion|ado|ada)|dramati[sz](ed|ation)|retold|screenplay|graphic novel|a play|a comedy|a musical"
              + "|libretto|nacherzahlt|drehbuch|horspiel|study guide|casebook|companion)\\b");

  private static final Pattern DERIVATION =
      Pattern.compile(
          "(?i)(adaptation|dramatization|derivative|parody) ?of|(based|commentary) ?on");

  @Override
  public Set<String> keysOf(BfWork work) {
    boolean isHub = work.is(BfHub.TYPE);
    List<BfWork> described = isHub ? work.hasExpression().as(BfWork.TYPE) : List.of(work);
    Set<String> keys = new HashSet<>();
    for (BfContribution contribution : work.contribution()) {
      if (contribution.is(BfPrimaryContribution.TYPE)) {
        for (BfAgent agent : contribution.agent()) {
          addKeys(work, isHub, described, agent, keys);
        }
      }
    }
    return keys;
  }

  private static void addKeys(
      BfWork work, boolean isHub, List<BfWork> described, BfAgent agent, Set<String> keys) {
    boolean isPerson =
        !agent.is(BfOrganization.TYPE)
            && !agent.is(BfJurisdiction.TYPE)
            && !agent.is(BfMeeting.TYPE);
    List<String> labels = agent.label().strings();
    List<String> names =
        labels.isEmpty() && agent.id().isIRI()
            ? List.of("<" + agent.id() + ">")
            : labels.stream()
                .map(label -> AgentNames.key(label, isPerson))
                .filter(name -> !name.isEmpty())
                .toList();
    List<BfInstance> instances =
        described.stream().flatMap(each -> each.hasInstance().stream()).toList();
    // Bodies issue many Works under one main title, and tell them apart in the subtitle.
    String subtitle = isPerson || isHub ? "" : subtitles(instances).collect(joining(" "));
    String kind = kind(described, instances);
    for (String title : titles(work, isHub)) {
      String plain =
          ARTICLE
              .matcher(Texts.fold(isPerson ? BEYOND_TITLE.matcher(title).replaceFirst("") : title))
              .replaceFirst("");
      if (!plain.isEmpty() && !COLLECTIVE.matcher(plain).matches()) {
        names.forEach(name -> keys.add(name + " / " + (plain + " " + subtitle).strip() + kind));
      }
    }
  }

  private static Stream<String> subtitles(List<BfInstance> instances) {
    return instances.stream()
        .flatMap(each -> each.title().stream())
        .flatMap(title -> title.subtitle().strings().stream())
        .map(Texts::fold)
        .distinct();
  }

  private static List<String> titles(BfWork work, boolean isHub) {
    if (isHub) {
      Optional<String> coded =
          Stream.concat(Stream.of(work), work.title().stream())
              .flatMap(
                  each ->
                      UniformTitles.MARC_KEYS.stream()
                          .flatMap(key -> each.description().values(key).stream()))
              .flatMap(field -> UniformTitles.fromMarcKey(field.stringValue()).stream())
              .findFirst();
      if (coded.isPresent()) {
        return List.of(coded.get());
      }
    }
    List<String> titles = new ArrayList<>();
    for (BfTitle title : work.title()) {
      if (!title.is(BfVariantTitle.TYPE)) {
        String parts =
            Stream.concat(
                    title.partNumber().strings().stream(), title.partName().strings().stream())
                .collect(joining(" "));
        for (String main :
            title.mainTitle().isEmpty() ? title.label().strings() : title.mainTitle().strings()) {
          String text =
              isHub && !work.language().all().isEmpty()
                  ? UniformTitles.withoutLanguage(main)
                  : main;
          titles.add(
              parts.isEmpty() ? text : BEYOND_TITLE.matcher(text).replaceFirst("") + " " + parts);
        }
      }
    }
    return titles;
  }

  /** Nothing for words, written or spoken; otherwise what sets the Work apart from them. */
  private static String kind(List<BfWork> works, List<BfInstance> instances) {
    if (works.isEmpty()) {
      return "";
    }
    for (EntityType<?> type :
        List.of(BfMovingImage.TYPE, BfStillImage.TYPE, BfCartography.TYPE, BfMultimedia.TYPE)) {
      if (works.stream().allMatch(work -> work.is(type) && !work.is(BfText.TYPE))) {
        return " (" + Texts.fold(Bibframe.ontology().term(type.iri()).orElseThrow().label()) + ")";
      }
    }
    if (works.stream()
        .allMatch(work -> work.is(BfNotatedMusic.TYPE) || work.is(BfMusicAudio.TYPE))) {
      return " (music)";
    }
    // Each adaptation is a Work of its own, so what announces it is part of its key.
    List<String> statements =
        Stream.concat(
                subtitles(instances),
                instances.stream()
                    .flatMap(each -> each.responsibilityStatement().strings().stream())
                    .map(Texts::fold))
            .toList();
    boolean announced =
        works.size() == 1 && statements.stream().anyMatch(text -> OTHER_WORK.matcher(text).find());
    return announced || works.stream().allMatch(CreatorTitleKey::isDerived)
        ? " (derived: "
            + Stream.concat(statements.stream(), works.stream().flatMap(CreatorTitleKey::adapters))
                .collect(joining(" "))
            + ")"
        : "";
  }

  private static boolean isDerived(BfWork work) {
    return adapters(work).findAny().isPresent()
        || work.derivativeOf().all().size()
            > work.translationOf().all().size() + work.originalVersion().all().size()
        || work.relation().stream()
            .flatMap(
                relation ->
                    Stream.concat(
                        relation.relationship().strings().stream(),
                        relation.relationship().all().stream().map(Value::stringValue)))
            .anyMatch(name -> DERIVATION.matcher(name).find());
  }

  private static Stream<String> adapters(BfWork work) {
    return work.contribution().stream()
        .filter(
            each ->
                each.role().codes(Relator.class).contains(Relator.ADAPTER)
                    || each.role().strings().stream()
                        .anyMatch(label -> Texts.fold(label).equals("adapter")))
        .flatMap(each -> each.agent().strings().stream())
        .map(name -> AgentNames.key(name, true));
  }
}
