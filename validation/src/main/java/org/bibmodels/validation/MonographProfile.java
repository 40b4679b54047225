package org.bibmodels.validation;

import static java.util.stream.Collectors.toSet;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** The shapes of the BIBFRAME Interoperability Group's profile for monographs, version 0.3. */
final class MonographProfile {
  private final Shapes shapes;
  private final Source source;

  private MonographProfile(Shapes shapes, Source source) {
    this.shapes = shapes;
    this.source = source;
  }

  static void addTo(Shapes shapes, Dataset data, Ontology ontology) {
    new MonographProfile(shapes, new Source(data, ontology)).add();
  }

  private void add() {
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
            BF.LANGUAGE_PROP,
            SHACL.NODE_KIND_PROP,
            SHACL.IRI);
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
            either(BF.INSTANCE_OF, shapes.node(SHACL.INVERSE_PATH, BF.HAS_INSTANCE)),
            SHACL.MIN_COUNT,
            one());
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

  private Resource either(Resource first, Resource second) {
    return shapes.node(SHACL.ALTERNATIVE_PATH, shapes.list(List.of(first, second)));
  }

  private static Literal one() {
    return literal("1", XSD.INTEGER);
  }

  private final class Target {
    private final String name;
    private final IRI type;

    Target(String name, Set<Resource> members) {
      this.name = name;
      this.type = shapes.classOf(members);
    }

    @CanIgnoreReturnValue
    Target needs(IRI... properties) {
      Stream.of(properties)
          .forEach(
              each ->
                  constrain(
                      Problem.Severity.ERROR,
                      "needs " + spelt(each),
                      each,
                      SHACL.MIN_COUNT,
                      one()));
      return this;
    }

    @CanIgnoreReturnValue
    Target wants(IRI... properties) {
      Stream.of(properties)
          .forEach(
              each ->
                  constrain(
                      Problem.Severity.WARNING,
                      "should have " + spelt(each),
                      each,
                      SHACL.MIN_COUNT,
                      one()));
      return this;
    }

    @CanIgnoreReturnValue
    Target wantsEither(IRI first, IRI second) {
      return constrain(
          Problem.Severity.WARNING,
          "should have " + spelt(first) + " or " + spelt(second),
          either(first, second),
          SHACL.MIN_COUNT,
          one());
    }

    @CanIgnoreReturnValue
    Target takesOne(Problem.Severity severity, IRI property) {
      return constrain(
          severity, "takes only one " + spelt(property), property, SHACL.MAX_COUNT, one());
    }

    @CanIgnoreReturnValue
    Target constrain(
        Problem.Severity severity, String demand, Resource path, IRI constraint, Value value) {
      shapes.addForValues(
          Problem.error("monograph-profile", "a monograph's " + name + " " + demand).as(severity),
          SHACL.TARGET_CLASS,
          type,
          path,
          constraint,
          value);
      return this;
    }

    private String spelt(IRI property) {
      return source.ontology().abbreviate(property);
    }
  }
}
