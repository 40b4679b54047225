package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Link;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.RightsStatements;
import org.bibmodels.core.values.WebAddresses;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * What some resources of a record say of their rights.
 *
 * @param wordings the statements whose values are the texts and the addresses that say it
 */
public record OwnRights(List<StatementPath> wordings) {
  private static final IRI IN_COPYRIGHT = iri("http://rightsstatements.org/vocab/InC/1.0/");
  private static final ImmutableSet<IRI> BORROWED =
      ImmutableSet.of(DCTERMS.RIGHTS, DCTERMS.LICENSE, DCTERMS.ACCESS_RIGHTS, DC.RIGHTS);
  private static final ImmutableSet<IRI> NO_WORDINGS =
      ImmutableSet.of(RDF.TYPE, BF.SOURCE_PROP, BF.ASSIGNER);

  /** From their policies of use and access, and from their links to a licence. */
  public static OwnRights of(Collection<Resource> resources, BibframeData data) {
    List<StatementPath> wordings = new ArrayList<>();
    for (Resource resource : resources) {
      for (StatementPath stated : data.statements(resource, OwnRights::statesRights)) {
        RecordValue.membersOf(stated).forEach(policy -> wordings.addAll(wordingsOf(policy)));
      }
      data.links(resource, LinkPurpose.TERMS).forEach(link -> wordings.addAll(link.sources()));
    }
    wordings.removeIf(each -> each.value().isBNode() || isNoWording(each));
    return new OwnRights(List.copyOf(wordings));
  }

  private static boolean statesRights(IRI property) {
    return Bibframe.ontology().isA(property, BF.USAGE_AND_ACCESS_POLICY_PROP)
        || BORROWED.contains(property);
  }

  private static List<StatementPath> wordingsOf(StatementPath policy) {
    List<StatementPath> wordings = new ArrayList<>(List.of(policy));
    // The description of a published statement explains it, and adds no terms.
    if (!policy.value().isIRI() || RightsStatements.of(policy.value()).isEmpty()) {
      details(policy).forEach(wordings::add);
      details(policy)
          .filter(each -> each.value().isBNode())
          .flatMap(OwnRights::details)
          .forEach(wordings::add);
    }
    // A licence for the metadata or the cover does not open the resource.
    if (wordings.stream()
        .map(StatementPath::value)
        .anyMatch(
            text ->
                text.isLiteral()
                    && WebAddresses.of(text).isEmpty()
                    && RightsStatements.of(text).isEmpty()
                    && RightsStatements.limits(text.stringValue()))) {
      wordings.removeIf(
          each -> RightsStatements.of(each.value()).filter(RightsStatements::isOpen).isPresent());
    }
    return wordings;
  }

  private static Stream<StatementPath> details(StatementPath node) {
    return List.<StatementPath>copyOf(node.details()).stream().filter(each -> !isNoWording(each));
  }

  private static boolean isNoWording(StatementPath statement) {
    return NO_WORDINGS.contains(statement.property())
        || statement.property().getLocalName().equals("applicableInstitution");
  }

  /** Whether the terms of a copy or a secondary Instance are only those of a cover or the like. */
  public static boolean areOfSupplement(Resource holder, BibframeData data) {
    List<LinkPurpose> purposes =
        data.links(holder).stream()
            .filter(link -> link.link().parent().isEmpty())
            .map(Link::purpose)
            .toList();
    return !purposes.isEmpty()
        && !purposes.contains(LinkPurpose.RESOURCE)
        && !purposes.contains(LinkPurpose.TERMS);
  }

  /** The published statements. Beside an open one, reserving all rights counts as In Copyright. */
  public List<IRI> statements() {
    List<IRI> all = new ArrayList<>();
    wordings.forEach(each -> RightsStatements.of(each.value()).ifPresent(all::add));
    if (!all.isEmpty()
        && all.stream().allMatch(RightsStatements::isOpen)
        && texts().stream().anyMatch(RightsStatements::reservesAll)) {
      all.add(IN_COPYRIGHT);
    }
    return all.stream().distinct().toList();
  }

  /** The wordings that give one statement. */
  public List<StatementPath> giving(IRI statement) {
    return wordings.stream()
        .filter(each -> RightsStatements.of(each.value()).equals(Optional.of(statement)))
        .toList();
  }

  /** What is said in words. */
  public List<String> texts() {
    return wordings.stream()
        .map(StatementPath::value)
        .filter(value -> value.isLiteral() && WebAddresses.of(value).isEmpty())
        .map(Value::stringValue)
        .toList();
  }

  /** The addresses of terms that are no published statement. */
  public List<StatementPath> otherTerms() {
    return wordings.stream()
        .filter(each -> WebAddresses.of(each.value()).isPresent())
        .filter(each -> RightsStatements.of(each.value()).isEmpty())
        // A policy that is described has an IRI as any node has, which need not be a page.
        .filter(
            each ->
                !each.property().equals(BF.USAGE_AND_ACCESS_POLICY_PROP)
                    || details(each).findAny().isEmpty())
        .toList();
  }
}
