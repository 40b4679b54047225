package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Writes the agents, subjects and other things that a description names. */
final class WebNodes {
  private final List<Row> agentClasses;

  WebNodes(Table table) {
    agentClasses = table.rows("agents");
  }

  /** A person, an organization or, where the record does not say, the fallback. */
  IRI agentClass(RecordValue agent, IRI fallback) {
    return agentClasses.stream()
        .filter(row -> agent.is(row.left().term()))
        .findFirst()
        .map(row -> row.right().term())
        .orElse(fallback);
  }

  /** Writes a value as a {@link #thing} of a resource. */
  static void say(RecordValue value, FlatResource to, IRI property, IRI type, boolean isExact) {
    thing(value, to, type).ifPresent(node -> to.say(value, property, node, isExact));
  }

  /** A node with a name: the value's own IRI, or a blank node. Empty if it has neither. */
  static Optional<Resource> thing(RecordValue value, FlatResource owner, IRI type) {
    Output out = owner.out();
    Optional<Literal> name = value.plainText();
    if (!value.value().isIRI() && name.isEmpty()) {
      return Optional.empty();
    }
    Resource node =
        Namesakes.keptFor(value.value(), out.plan()) instanceof IRI own
            ? own
            : Identifiers.blankNode(List.of(owner.id(), type, name.orElseThrow()));
    boolean isOfKnownClass = !value.classes().isEmpty() || value instanceof Provision.Part;
    if (name.isPresent() || (isOfKnownClass && !type.equals(SCHEMA.THING))) {
      out.add(node, RDF.TYPE, type);
    }
    boolean isCode =
        value.sources().stream().skip(1).allMatch(each -> each.property().equals(BF.CODE))
            && value.sources().size() > 1
            // A library's name may stand where its code should.
            && (type.equals(SCHEMA.DEFINED_TERM) || !value.toString().contains(" "));
    if (isCode) {
      owner
          .at(node)
          .sayText(
              value, type.equals(SCHEMA.DEFINED_TERM) ? SCHEMA.TERM_CODE : SCHEMA.IDENTIFIER, true);
    } else if (name.isPresent()) {
      writeName(value, name.get(), type, owner.at(node));
    }
    value.identities().stream()
        .filter(same -> WebAddresses.of(same.value()).isPresent() && !same.value().equals(node))
        .forEach(same -> out.add(node, SCHEMA.SAME_AS, same.value()).from(Records.fact(same, out)));
    return Optional.of(node);
  }

  /** A heading's dates are no part of a person's name. */
  private static void writeName(RecordValue value, Literal text, IRI type, FlatResource to) {
    AgentName name = AgentName.of(text.getLabel());
    Optional<String> alone =
        type.equals(SCHEMA.PERSON) ? name.withoutLifeDates() : Optional.empty();
    to.name(value, SCHEMA.NAME, alone.map(words -> Texts.like(text, words)).orElse(text));
    value.otherNames().forEach(other -> to.sayText(other, SCHEMA.ALTERNATE_NAME, true));
    if (alone.isPresent()) {
      to.name(value, SCHEMA.ALTERNATE_NAME, text);
      name.birthYear().ifPresent(year -> to.name(value, SCHEMA.BIRTH_DATE, literal(year)));
      name.deathYear().ifPresent(year -> to.name(value, SCHEMA.DEATH_DATE, literal(year)));
    }
  }

  /** Another creative work within one description: its name, its ISSN and its IRIs as sameAs. */
  static Resource mention(RecordValue work, FlatResource owner, IRI type) {
    Output out = owner.out();
    List<StatementPath> identities =
        work.identities().stream().filter(same -> same.property().equals(OWL.SAMEAS)).toList();
    // A record gives a series twice, as transcribed and as a heading; other namesakes are different
    // works.
    boolean isKnownByName =
        (!work.value().isIRI() && identities.isEmpty()) || type.equals(SCHEMA.CREATIVE_WORK_SERIES);
    boolean hasIssn = work.identifiers().stream().anyMatch(each -> each.hasScheme(BF.ISSN));
    Resource node =
        mention(
            work.value(),
            work.plainText(),
            isKnownByName,
            owner,
            hasIssn ? SCHEMA.CREATIVE_WORK_SERIES : type);
    work.plainText().ifPresent(name -> owner.at(node).name(work, SCHEMA.NAME, name));
    identities.forEach(
        same -> out.add(node, SCHEMA.SAME_AS, same.value()).from(Records.fact(same, out)));
    work.identifiers().stream()
        .filter(identifier -> identifier.hasScheme(BF.ISSN) && identifier.isValid())
        .forEach(
            issn ->
                StandardNumber.of(issn.toString())
                    .issn()
                    .ifPresent(
                        digits -> owner.at(node).say(issn, SCHEMA.ISSN, literal(digits), true)));
    return node;
  }

  static Resource mention(
      Value work, Optional<Literal> name, boolean isKnownByName, FlatResource owner, IRI type) {
    Resource node =
        Identifiers.blankNode(
            List.of(owner.id(), type, isKnownByName && name.isPresent() ? name.get() : work));
    owner.out().add(node, RDF.TYPE, type);
    name.ifPresent(text -> owner.out().add(node, SCHEMA.NAME, text));
    if (work.isIRI()) {
      owner.out().add(node, SCHEMA.SAME_AS, work);
    }
    return node;
  }
}
