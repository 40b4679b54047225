package org.bibmodels.marc.internal.tomarc;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.MarcKey;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.ControlNumber;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Heading;
import org.bibmodels.marc.internal.Subfield;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;

/** Contributions as 1XX and 7XX, and the names within other headings. */
final class NameFields {
  private NameFields() {}

  static void add(Source source, List<Fact> statements) {
    for (Fact statement : statements) {
      if (!Contributor.isStatedBy(statement.property()) || source.isUsed(statement)) {
        continue;
      }
      for (Contributor each : Contributor.allOf(statement)) {
        // A collection of several Works is entered under its title.
        boolean isMain =
            each.isPrimary()
                && source.works.size() < 2
                && !source.hasField(tag -> tag.startsWith("1"));
        contribution(source, each, isMain ? '1' : '7').ifPresent(source::add);
      }
    }
  }

  private static Optional<Draft> contribution(Source source, Contributor agent, char series) {
    Set<Value> roles = new HashSet<>(Lists.transform(agent.relators(), Relator::iri));
    agent.roles().stream()
        .filter(role -> role.relator().isEmpty())
        .forEach(role -> roles.add(role.value().isIRI() ? role.value() : literal(role.toString())));
    List<Keys> keys = keysOf(agent.link());
    // The key of an agent that other records share never has the relators of this one.
    boolean isShared = agent.value().isIRI() && !agent.value().stringValue().contains("#");
    Set<Value> implied =
        series == '1' && !isShared
            ? Set.of(Relator.CONTRIBUTOR.iri(), Relator.AUTHOR.iri())
            : Set.of(Relator.CONTRIBUTOR.iri());
    // The key has the relators as the cataloguer wrote them, as long as they are still the roles.
    Optional<Keys> withRoles =
        keys.stream()
            .filter(
                key -> {
                  Set<Value> stated = new Heading(key.field()).roles().keySet();
                  return new Heading(key.field()).title.isEmpty()
                      && (stated.isEmpty() ? implied.containsAll(roles) : stated.equals(roles));
                })
            .findFirst();
    List<StatementPath> roleSources =
        agent.roles().stream().flatMap(role -> role.sources().stream()).toList();
    Optional<Draft> found =
        withRoles
            .map(
                key -> {
                  Draft draft =
                      new Draft(series + key.field().tag().substring(1), key.field().first() + " ");
                  new Keys(
                          key.field(),
                          key.original(),
                          ImmutableList.<StatementPath>builder()
                              .addAll(key.sources())
                              .addAll(roleSources)
                              .build())
                      .addTo(
                          draft,
                          field ->
                              field.subfields().stream()
                                  .filter(part -> !part.isIn("0123568ivxyz"))
                                  .toList());
                  return draft;
                })
            .or(() -> name(agent.link(), series).map(draft -> addRoles(draft, agent, roleSources)));
    found.ifPresent(
        draft -> {
          addIdentities(draft, agent.link(), true);
          RowFields.addDetails(
              source,
              draft,
              property ->
                  property.equals(BF.SOURCE_PROP)
                      ? List.of()
                      : agent.contribution().follow(property));
        });
    return found;
  }

  private static Draft addRoles(Draft draft, Contributor agent, List<StatementPath> sources) {
    char code = draft.tag.endsWith("11") ? 'j' : 'e';
    // Converters write "contributor" where MARC names no role.
    List<Relator> relators =
        agent.relators().stream().filter(each -> each != Relator.CONTRIBUTOR).toList();
    relators.forEach(
        relator -> draft.addEach(",", code, List.of(Text.of(relator.label(), sources))));
    List<Role> others = agent.roles().stream().filter(role -> role.relator().isEmpty()).toList();
    others.forEach(role -> draft.addEach(",", code, Text.main(Text.namesOf(role.link()))));
    relators.forEach(relator -> draft.add('4', relator.code(), List.of()));
    others.stream()
        .filter(role -> role.value().isIRI())
        .forEach(role -> draft.add('4', role.value().stringValue(), List.of(role.link())));
    return draft.closed();
  }

  private static List<Keys> keysOf(StatementPath agent) {
    return Keys.of(agent, Text.namesOf(agent), field -> new Heading(field).nameText()).stream()
        .filter(key -> new Heading(key.field()).isOfAgent())
        .toList();
  }

  /**
   * An agent's name, if it has one.
   *
   * @param series the first digit of the tag
   */
  static Optional<Draft> name(StatementPath agent, char series) {
    List<Text> names = Text.namesOf(agent);
    Optional<Keys> key = keysOf(agent).stream().findFirst();
    if (key.isPresent()) {
      Draft draft =
          new Draft(series + key.get().field().tag().substring(1), key.get().field().first() + " ");
      key.get().addTo(draft, field -> new Heading(field).name);
      return Optional.of(draft);
    } else if (names.isEmpty()) {
      return Optional.empty();
    }
    Text name = Text.main(names).get(0);
    List<Text> original = Text.original(names).stream().limit(1).toList();
    String kind =
        agent.valueIs(BF.MEETING)
            ? "112"
            : agent.valueIs(BF.JURISDICTION)
                ? "101"
                : agent.valueIs(BF.ORGANIZATION) ? "102" : agent.valueIs(BF.FAMILY) ? "003" : "";
    boolean isPerson =
        agent.valueIs(BF.PERSON)
            || (kind.isEmpty() && AgentName.of(name.value()).birthYear().isPresent());
    if (agent.valueIs(BFLC.UNCONTROLLED) || (kind.isEmpty() && !isPerson)) {
      return Optional.of(
          new Draft("720", isPerson ? "1 " : "  ")
              .addEach("", 'a', Stream.concat(Stream.of(name), original.stream()).toList()));
    }
    Function<Text, Field> divided =
        text ->
            (isPerson ? MarcKey.ofPerson(AgentName.of(text.value())) : Optional.<MarcKey>empty())
                .flatMap(found -> Field.ofKey(found.text()))
                .orElse(
                    new Field(
                        "100",
                        isPerson ? '1' : kind.charAt(2),
                        ' ',
                        List.of(Subfield.of('a', text.value()))));
    Field field = divided.apply(name);
    return Optional.of(
        new Draft(series + (isPerson ? "00" : kind.substring(0, 2)), field.first() + " ")
            .addAll(
                field.subfields(),
                original.stream()
                    .flatMap(each -> divided.apply(each).subfields().stream())
                    .toList(),
                original.stream()
                    .reduce(name, (one, other) -> one.citing(other.sources()))
                    .sources()));
  }

  /**
   * Adds the {@code $0} and {@code $1}. The IRI of an agent is its own, and that of a concept its
   * authority's.
   */
  static void addIdentities(Draft draft, StatementPath node, boolean isAgent) {
    Set<Value> implied = new HashSet<>();
    for (StatementPath each : node.follow(BF.IDENTIFIED_BY)) {
      for (Identifier number : Identifier.allOf(each)) {
        if (number.scheme().isEmpty() && number.isValid()) {
          DescriptionFields.controlNumber(each, number)
              .ifPresent(
                  text -> {
                    draft.addEach("", '0', List.of(text));
                    ControlNumber.of(text.value()).published().ifPresent(implied::add);
                  });
        }
      }
    }
    for (StatementPath same : RecordValue.of(node).identities()) {
      draft.add(
          same.property().equals(OWL.SAMEAS) ? '1' : '0',
          same.value().stringValue(),
          List.of(same));
      implied.add(same.value());
    }
    String id = node.value().stringValue();
    if (node.value().isIRI() && !implied.contains(node.value()) && id.indexOf('#') < 0) {
      draft.add(isAgent && !id.contains("/authorities/") ? '1' : '0', id, List.of(node));
    }
  }
}
