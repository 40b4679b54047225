package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.Isbd;
import org.bibmodels.mapping.internal.Texts;
import org.bibmodels.mapping.internal.Urls;
import org.bibmodels.mapping.internal.bibframe.Detail;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Writes the agents, subjects and other things that a description names. */
final class WebNodes {
  private static final Pattern LIFE = Pattern.compile("(?s)(.+?),? *\\(?(\\d{4})-(\\d{4})?\\)?");

  private WebNodes() {}

  /** A person, an organization or, where the record does not say, the fallback. */
  static IRI agentClass(Detail agent, IRI fallback) {
    if (agent.is(BF.PERSON) || agent.is(MADSRDF.PERSONAL_NAME)) {
      return SCHEMA.PERSON;
    }
    return Stream.of(
                BF.ORGANIZATION,
                BF.JURISDICTION,
                BF.MEETING,
                MADSRDF.CORPORATE_NAME,
                MADSRDF.CONFERENCE_NAME)
            .anyMatch(agent::is)
        ? SCHEMA.ORGANIZATION
        : fallback;
  }

  /**
   * A node with a name: the detail's own IRI, or a blank node. Empty if there is neither an IRI nor
   * a name.
   */
  static Optional<Resource> thing(Resource owner, Detail detail, IRI type, Output out) {
    Optional<Literal> name = detail.plainText();
    if (!detail.value().isIRI() && name.isEmpty()) {
      return Optional.empty();
    }
    Resource node =
        detail.value() instanceof IRI own
            ? own
            : Identifiers.blankNode(List.of(owner, type, name.orElseThrow()));
    if (name.isPresent() || (!detail.tags().isEmpty() && !type.equals(SCHEMA.THING))) {
      out.add(node, RDF.TYPE, type);
    }
    boolean isCode =
        type.equals(SCHEMA.DEFINED_TERM)
            && detail.facts().stream().skip(1).allMatch(each -> each.property().equals(BF.CODE))
            && detail.facts().size() > 1;
    if (isCode) {
      name.ifPresent(code -> out.add(node, SCHEMA.TERM_CODE, code));
    } else {
      name.ifPresent(text -> writeName(node, type, text, out));
    }
    for (IRI property : List.of(MADSRDF.IS_IDENTIFIED_BY_AUTHORITY, OWL.SAMEAS)) {
      detail.facts().get(0).follow(property).stream()
          .filter(link -> Urls.of(link.value()).isPresent() && link.value().isIRI())
          .forEach(link -> out.add(node, SCHEMA.SAME_AS, link.value()).from(link));
    }
    return Optional.of(node);
  }

  /** A heading's dates are no part of a person's name. */
  private static void writeName(Resource node, IRI type, Literal text, Output out) {
    Matcher life = LIFE.matcher(text.getLabel());
    if (!type.equals(SCHEMA.PERSON)
        || !life.matches()
        || life.group(1).matches("(?is).*\\b(active|fl|approximately|ca|or)\\.?")) {
      out.add(node, SCHEMA.NAME, text);
      return;
    }
    out.add(node, SCHEMA.NAME, Texts.like(text, Isbd.strip(life.group(1))));
    out.add(node, SCHEMA.ALTERNATE_NAME, text);
    out.add(node, SCHEMA.BIRTH_DATE, literal(life.group(2)));
    if (life.group(3) != null) {
      out.add(node, SCHEMA.DEATH_DATE, literal(life.group(3)));
    }
  }

  /**
   * Another creative work within one description: its name, its ISSN and, as {@code sameAs}, its
   * IRI.
   */
  static Resource mention(Resource owner, Detail detail, IRI type, Output out) {
    // A record gives a series twice, as transcribed and as a heading; other namesakes are different
    // works.
    List<Fact> identities =
        detail.facts().stream()
            .limit(1)
            .flatMap(link -> link.follow(OWL.SAMEAS).stream())
            .filter(same -> same.value().isIRI())
            .toList();
    boolean isKnownByName =
        (!detail.value().isIRI() && identities.isEmpty())
            || type.equals(SCHEMA.CREATIVE_WORK_SERIES);
    Resource node =
        Identifiers.blankNode(
            List.of(
                owner,
                type,
                detail
                    .plainText()
                    .filter(name -> isKnownByName)
                    .<Value>map(name -> name)
                    .orElse(detail.value())));
    out.add(node, RDF.TYPE, type);
    detail.plainText().ifPresent(name -> out.add(node, SCHEMA.NAME, name));
    if (detail.value().isIRI()) {
      out.add(node, SCHEMA.SAME_AS, detail.value());
    }
    identities.forEach(same -> out.add(node, SCHEMA.SAME_AS, same.value()).from(same));
    detail.facts().stream()
        .limit(1)
        .flatMap(link -> link.follow(BF.IDENTIFIED_BY).stream())
        .filter(identifier -> identifier.valueIs(BF.ISSN))
        .flatMap(issn -> issn.follow(RDF.VALUE).stream())
        .forEach(
            issn ->
                out.add(node, SCHEMA.ISSN, literal(Isbd.strip(issn.value().stringValue())))
                    .from(issn));
    return node;
  }
}
