package org.bibmodels.mapping.schemaorg.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The rules from Schema.org: its table's, and those for the values that a row cannot describe. */
final class ImportRules {
  // These leave the part that an agent had open, for a Role to name.
  private static final ImmutableSet<IRI> CREDITS =
      ImmutableSet.of(SCHEMA.AUTHOR, SCHEMA.CREATOR, SCHEMA.CONTRIBUTOR);

  private final ImportTable table;

  ImportRules(Table rows) {
    table = new ImportTable(rows, SchemaOrg.ontology());
  }

  List<Rule> all() {
    return ImmutableList.<Rule>builder()
        .add(Rule.forProperty("supplements", SCHEMA.SUBJECT_OF, ImportRules::supplement))
        .add(Rule.forEntities("name-parts", RDFS.RESOURCE, (entity, out) -> nameFromParts(out)))
        .addAll(table.rules(this::mapMembers))
        .build();
  }

  private void mapMembers(IRI property, Fact fact, Output out) {
    List<StatementPath> members = Wrappers.members(fact);
    boolean isOnlyValue = fact.siblings(fact.property()).size() <= 1;
    for (StatementPath each : members) {
      Fact member = Records.fact(each, out);
      List<Fact> roles = CREDITS.contains(property) ? namedRoles(member, out) : List.of();
      if (Numbering.isNumber(member, out)) {
        if (property.equals(SCHEMA.IS_PART_OF)) {
          Numbering.map(member, out);
        }
      } else if (property.equals(SCHEMA.IS_PART_OF) && !out.facts(SCHEMA.PAGE_START).isEmpty()) {
        Numbering.mapPages(member, out);
      } else if (roles.stream()
          .anyMatch(
              role ->
                  !relator(role).equals(Optional.of(Relator.AUTHOR))
                      || !property.equals(SCHEMA.AUTHOR))) {
        for (Fact role : roles) {
          table.contribute(out.counterparts(BF.WORK), member, relator(role), out);
          out.cover(role, Outcome.MAPPED);
        }
      } else if (!(property.equals(SCHEMA.URL_PROP) && pageAbout(member, out))
          && !(property.equals(SCHEMA.DESCRIPTION) && qualifyIsbn(member, out))) {
        table.map(property, member, isOnlyValue && Wrappers.leads(each, members), out);
      }
    }
  }

  /** The names of the Roles around an agent that are MARC relators. */
  private static List<Fact> namedRoles(Fact agent, Output out) {
    return out.counterparts(BF.WORK).isEmpty()
        ? List.of()
        : agent.parent().stream()
            .flatMap(role -> role.follow(SCHEMA.ROLE_NAME).stream())
            .filter(name -> relator(name).isPresent())
            .toList();
  }

  private static Optional<Relator> relator(Fact name) {
    String words = Texts.fold(name.value().stringValue());
    return Relator.find(name.value())
        .or(
            () ->
                Stream.of(Relator.values())
                    .filter(each -> Texts.fold(each.label()).equals(words))
                    .findFirst());
  }

  /** The family name comes first, as in a heading: the parts do not tell their natural order. */
  private static void nameFromParts(Output out) {
    if (out.counterparts().isEmpty()
        || !out.facts(SCHEMA.NAME).isEmpty()
        || !out.facts(RDFS.LABEL).isEmpty()) {
      return;
    }
    List<Fact> families = texts(SCHEMA.FAMILY_NAME, out).toList();
    for (Fact head : families.isEmpty() ? texts(SCHEMA.GIVEN_NAME, out).toList() : families) {
      Literal name = (Literal) head.value();
      List<Fact> forenames =
          Stream.of(SCHEMA.GIVEN_NAME, SCHEMA.ADDITIONAL_NAME)
              .filter(part -> !families.isEmpty())
              .flatMap(
                  part ->
                      texts(part, out)
                          .filter(
                              each ->
                                  ((Literal) each.value()).getLanguage().equals(name.getLanguage()))
                          .limit(1))
              .toList();
      String rest =
          forenames.stream().map(each -> each.value().stringValue().strip()).collect(joining(" "));
      Written written =
          out.add(
                  out.counterparts().get(0).id(),
                  RDFS.LABEL,
                  Texts.like(name, name.getLabel().strip() + (rest.isEmpty() ? "" : ", " + rest)))
              .from(head);
      forenames.forEach(written::from);
    }
  }

  private static Stream<Fact> texts(IRI property, Output out) {
    return out.facts(property).stream()
        .filter(each -> each.value().isLiteral() && !each.value().stringValue().isBlank());
  }

  /** What WorldCat says of one ISBN, such as "deluxe ed.", is not true of the whole edition. */
  private static boolean qualifyIsbn(Fact description, Output out) {
    List<Resource> editions = out.counterparts(BF.INSTANCE);
    List<Fact> isbns = texts(SCHEMA.ISBN, out).toList();
    if (editions.isEmpty()
        || editions.contains(description.subject())
        || isbns.isEmpty()
        || !description.value().isLiteral()) {
      return false;
    }
    for (Fact isbn : isbns) {
      Resource node =
          out.addNode(editions.get(0), BF.IDENTIFIED_BY, BF.ISBN, List.of(isbn.value()));
      out.add(node, BF.QUALIFIER, description.value()).from(description);
    }
    return true;
  }

  /** A catalogue's page about a resource is not where the resource is. */
  private static boolean pageAbout(Fact url, Output out) {
    Optional<IRI> page =
        WebAddresses.of(url.value())
            .filter(
                address ->
                    LinkPurpose.of(address, List.of()) == LinkPurpose.CATALOGUE
                        && !out.counterparts(BF.INSTANCE).isEmpty());
    page.ifPresent(address -> locateSupplement(address, url, List.of(), out));
    return page.isPresent();
  }

  private static void supplement(Fact fact, Output out) {
    for (StatementPath member : Wrappers.members(fact)) {
      Fact page = Records.fact(member, out);
      if (page.valueIs(SCHEMA.WEB_PAGE)
          && !out.plan().isEntity(page.value())
          && !out.counterparts().isEmpty()) {
        for (Fact url : page.follow(SCHEMA.URL_PROP)) {
          WebAddresses.of(url.value())
              .ifPresent(address -> locateSupplement(address, url, page.follow(SCHEMA.NAME), out));
        }
      }
    }
  }

  private static void locateSupplement(IRI address, Fact url, List<Fact> names, Output out) {
    Resource content =
        out.addNode(
            out.counterparts().get(0).id(),
            BF.SUPPLEMENTARY_CONTENT_PROP,
            BF.SUPPLEMENTARY_CONTENT,
            List.of(address));
    out.add(content, BF.ELECTRONIC_LOCATOR, address).from(url);
    names.forEach(name -> out.add(content, RDFS.LABEL, name.value()).from(name));
  }
}
