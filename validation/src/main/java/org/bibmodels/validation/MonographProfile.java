package org.bibmodels.validation;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Checks the BIBFRAME Interoperability Group's profile for monographs, version 0.3. */
final class MonographProfile {
  private final BibframeData source;
  private final List<Problem> problems = new ArrayList<>();

  private MonographProfile(BibframeData source) {
    this.source = source;
  }

  static List<Problem> check(Dataset data, Ontology ontology) {
    MonographProfile profile = new MonographProfile(BibframeData.of(data, ontology));
    profile.check();
    return profile.problems;
  }

  private void check() {
    // What is only mentioned in another record, or only gives an address, is not held to the
    // profile.
    Set<Resource> works =
        subjects(
            each ->
                (source.is(each, BF.TEXT) || source.is(each, BF.MONOGRAPH))
                    && Stream.of(BF.SERIAL, BF.INTEGRATING, BF.HUB, BFLC.UNCONTROLLED)
                        .noneMatch(type -> source.is(each, type))
                    && source.dataset().pointingTo(each, BF.ASSOCIATED_RESOURCE::equals).stream()
                        .allMatch(link -> !source.values(each, BF.ADMIN_METADATA_PROP).isEmpty()));
    Set<Resource> instances =
        subjects(
            each ->
                source.is(each, BF.INSTANCE)
                    && !source.is(each, BFLC.SECONDARY_INSTANCE)
                    && (source.linked(each, BF.INSTANCE_OF).isEmpty()
                        ? source.is(each, BF.PRINT) || source.is(each, BF.ELECTRONIC)
                        : !Collections.disjoint(source.linked(each, BF.INSTANCE_OF), works)));
    Set<Resource> both = Sets.union(works, instances);
    if (both.isEmpty()) {
      problems.add(
          Problem.info(
              "no-monographs",
              "nothing was checked against the profile, as no Work is a bf:Text or a bf:Monograph"));
    }
    Set<Resource> contributions = follow(works, BF.CONTRIBUTION_PROP);
    Set<Resource> provisions = follow(instances, BF.PROVISION_ACTIVITY_PROP);

    new Target("Work", works)
        .needs(BF.TITLE_PROP, BF.LANGUAGE_PROP, BF.CONTENT_PROP, BF.ADMIN_METADATA_PROP)
        .wants(
            BF.CONTRIBUTION_PROP,
            BF.GENRE_FORM_PROP,
            BF.ORIGIN_DATE,
            BF.ORIGIN_PLACE,
            BF.SUBJECT,
            BF.CLASSIFICATION_PROP)
        .takesOne(Problem.Severity.WARNING, BF.ORIGIN_PLACE)
        .constrain(
            Problem.Severity.ERROR,
            "needs an IRI as its bf:language",
            each -> source.values(each, BF.LANGUAGE_PROP).stream().allMatch(Value::isIRI));
    new Target("Instance", instances)
        .needs(
            BF.TITLE_PROP,
            BF.PROVISION_ACTIVITY_PROP,
            BF.ISSUANCE_PROP,
            BF.MEDIA_PROP,
            BF.CARRIER_PROP,
            BF.ADMIN_METADATA_PROP)
        .wants(BF.EDITION_STATEMENT, BF.SERIES_STATEMENT, BF.IDENTIFIED_BY)
        .takesOne(Problem.Severity.ERROR, BF.ISSUANCE_PROP)
        .constrain(
            Problem.Severity.ERROR,
            "needs bf:instanceOf",
            each -> has(each, BF.INSTANCE_OF) || !source.linked(each, BF.INSTANCE_OF).isEmpty());
    new Target(
            "electronic Instance", Sets.filter(instances, each -> source.is(each, BF.ELECTRONIC)))
        .wants(BF.ELECTRONIC_LOCATOR, BF.DIGITAL_CHARACTERISTIC_PROP);
    new Target("title", follow(both, BF.TITLE_PROP))
        .needs(BF.MAIN_TITLE)
        .takesOne(Problem.Severity.ERROR, BF.MAIN_TITLE);
    new Target("contribution", contributions).wants(BF.AGENT_PROP, BF.ROLE_PROP);
    new Target("agent", follow(Sets.union(contributions, provisions), BF.AGENT_PROP))
        .wants(RDFS.LABEL);
    new Target("role", follow(contributions, BF.ROLE_PROP)).wants(RDFS.LABEL);
    new Target("place", follow(provisions, BF.PLACE_PROP)).wants(RDFS.LABEL);
    new Target("provision activity", provisions)
        .wantsEither(BF.AGENT_PROP, BFLC.SIMPLE_AGENT)
        .wantsEither(BF.DATE, BFLC.SIMPLE_DATE)
        .wantsEither(BF.PLACE_PROP, BFLC.SIMPLE_PLACE);
    new Target("administrative metadata", follow(both, BF.ADMIN_METADATA_PROP))
        .needs(BF.CREATION_DATE, BF.ASSIGNER)
        .takesOne(Problem.Severity.ERROR, BF.CREATION_DATE)
        .takesOne(Problem.Severity.ERROR, BF.ASSIGNER);
  }

  private Set<Resource> subjects(Predicate<Resource> wanted) {
    return source.dataset().subjects().stream().filter(wanted).collect(toSet());
  }

  /** The values that the data describes. */
  private Set<Resource> follow(Set<Resource> owners, IRI property) {
    return owners.stream()
        .flatMap(each -> source.values(each, property).stream())
        .filter(each -> each.isBNode() || source.describes(each))
        .map(Resource.class::cast)
        .collect(toSet());
  }

  private boolean has(Resource node, IRI property) {
    return !source.values(node, property).isEmpty();
  }

  private final class Target {
    private final String name;
    private final Set<Resource> members;

    Target(String name, Set<Resource> members) {
      this.name = name;
      this.members = members;
    }

    @CanIgnoreReturnValue
    Target needs(IRI... properties) {
      for (IRI property : properties) {
        constrain(Problem.Severity.ERROR, "needs " + spelt(property), each -> has(each, property));
      }
      return this;
    }

    @CanIgnoreReturnValue
    Target wants(IRI... properties) {
      for (IRI property : properties) {
        constrain(
            Problem.Severity.WARNING,
            "should have " + spelt(property),
            each -> has(each, property));
      }
      return this;
    }

    @CanIgnoreReturnValue
    Target wantsEither(IRI first, IRI second) {
      return constrain(
          Problem.Severity.WARNING,
          "should have " + spelt(first) + " or " + spelt(second),
          each -> has(each, first) || has(each, second));
    }

    @CanIgnoreReturnValue
    Target takesOne(Problem.Severity severity, IRI property) {
      return constrain(
          severity,
          "takes only one " + spelt(property),
          each -> Set.copyOf(source.values(each, property)).size() <= 1);
    }

    @CanIgnoreReturnValue
    Target constrain(Problem.Severity severity, String demand, Predicate<Resource> isMet) {
      Problem problem =
          Problem.error("monograph-profile", "a monograph's " + name + " " + demand).as(severity);
      members.stream()
          .filter(isMet.negate())
          .forEach(each -> problems.add(Places.about(problem, each, source.dataset())));
      return this;
    }

    private String spelt(IRI property) {
      return source.ontology().abbreviate(property);
    }
  }
}
