package org.bibmodels.bibframe.record;

import static java.util.stream.Collectors.toSet;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * The one Work that programs expect of an Instance that has several. It has them as its parts, the
 * Instance's title, and their languages, content, contributors and subjects.
 */
final class AggregatingWork {
  private static final ImmutableList<IRI> GATHERED =
      ImmutableList.of(BF.LANGUAGE_PROP, BF.CONTENT_PROP, BF.SUBJECT, BF.CLASSIFICATION_PROP);

  final IRI id;
  private final BibframeData data;
  private final Resource instance;
  private final Set<Resource> parts;
  private final Dataset.Builder out;
  private final Map<Resource, Resource> copies = new HashMap<>();

  AggregatingWork(RecordStructure structure, Resource instance, Dataset.Builder out) {
    this.data = structure.data();
    this.instance = instance;
    this.parts = structure.worksOf(instance);
    this.out = out;
    String name = instance.stringValue() + (instance.stringValue().contains("#") ? "-" : "#");
    do {
      name += "aggregate";
    } while (data.describes(SimpleValueFactory.getInstance().createIRI(name)));
    id = SimpleValueFactory.getInstance().createIRI(name);
  }

  /** The one of an Instance's Works that has all the others as parts, or is the only one. */
  static Optional<Resource> stated(RecordStructure structure, Resource instance) {
    Set<Resource> works = structure.worksOf(instance);
    return works.stream()
        .filter(
            work ->
                works.size() == 1
                    || partsOf(work, structure.data())
                        .containsAll(Sets.difference(works, Set.of(work))))
        .findFirst();
  }

  private static Set<Value> partsOf(Resource work, BibframeData data) {
    Set<Value> parts = new HashSet<>(data.linked(work, BF.HAS_PART));
    data.relationships(work).stream()
        .filter(each -> each.type().property().equals(BF.HAS_PART))
        .forEach(each -> parts.add(each.value()));
    return parts;
  }

  void write() {
    out.add(id, RDF.TYPE, BF.WORK)
        .add(id, BF.HAS_INSTANCE, instance)
        .add(instance, BF.INSTANCE_OF, id);
    if (!data.values(instance, RdaMarks.STANDS_FOR).isEmpty()) {
      out.add(id, RdaMarks.GATHERS, instance);
    }
    data.types(parts.iterator().next()).stream()
        .filter(type -> parts.stream().allMatch(part -> data.is(part, type)))
        .forEach(type -> out.add(id, RDF.TYPE, type));
    parts.forEach(part -> out.add(id, BF.HAS_PART, part));
    data.values(instance, BF.TITLE_PROP).stream()
        .filter(title -> data.types(title).stream().allMatch(BF.TITLE::equals))
        .forEach(title -> out.add(id, BF.TITLE_PROP, copy(title)));
    for (IRI property : GATHERED) {
      Set<Object> seen = new HashSet<>();
      parts.stream()
          .flatMap(part -> data.statements(part, property).stream())
          .map(RecordValue::of)
          .filter(each -> seen.add(nameOf(each)))
          .forEach(each -> out.add(id, property, copy(each.value())));
    }
    writeContributions();
    writeMetadata();
  }

  private static Object nameOf(RecordValue value) {
    return value.value().isIRI() || value.text().isEmpty() ? value.value() : value.toString();
  }

  private void writeContributions() {
    Optional<Object> main = mainAgent();
    Set<Object> seen = new HashSet<>();
    boolean hasPrimary = false;
    for (Contributor each :
        parts.stream()
            .flatMap(part -> data.contributors(part).stream())
            .sorted(Comparator.comparing(each -> !each.isPrimary()))
            .toList()) {
      if (seen.add(
          List.of(nameOf(each), each.roles().stream().map(AggregatingWork::nameOf).toList()))) {
        Resource node = AddedNodes.of(id, literal(seen.size()));
        out.add(id, BF.CONTRIBUTION_PROP, node)
            .add(node, RDF.TYPE, BF.CONTRIBUTION)
            .add(node, BF.AGENT_PROP, copy(each.value()));
        each.roles().forEach(role -> out.add(node, BF.ROLE_PROP, copy(role.value())));
        if (!hasPrimary && main.equals(Optional.of(nameOf(each)))) {
          hasPrimary = true;
          out.add(node, RDF.TYPE, BF.PRIMARY_CONTRIBUTION);
        }
      }
    }
  }

  /** The primary agent of all the parts, or else of those that the Instance is named for. */
  private Optional<Object> mainAgent() {
    Set<String> titles = titlesOf(instance);
    return sharedAgent(parts)
        .or(
            () ->
                sharedAgent(
                    Sets.filter(parts, part -> !Collections.disjoint(titlesOf(part), titles))));
  }

  private Set<String> titlesOf(Resource resource) {
    return data.titles(resource).stream()
        .map(title -> Texts.fold(title.proper().getLabel()))
        .collect(toSet());
  }

  private Optional<Object> sharedAgent(Set<Resource> works) {
    Set<Optional<Object>> agents =
        works.stream()
            .map(
                work ->
                    data.contributors(work).stream()
                        .filter(Contributor::isPrimary)
                        .findFirst()
                        .map(AggregatingWork::nameOf))
            .collect(toSet());
    return agents.size() == 1 ? agents.iterator().next() : Optional.empty();
  }

  /** It is part of the Instance's record, so it has that record's assigner and date. */
  private void writeMetadata() {
    Resource record = AddedNodes.add(id, BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA, out);
    out.add(
        AddedNodes.add(record, BF.IDENTIFIED_BY, BF.LOCAL, out),
        RDF.VALUE,
        literal(id.stringValue()));
    for (IRI property : List.of(BF.ASSIGNER, BF.CREATION_DATE)) {
      data.values(instance, BF.ADMIN_METADATA_PROP).stream()
          .flatMap(stated -> data.values(stated, property).stream())
          .findFirst()
          .ifPresent(value -> out.add(record, property, copy(value)));
    }
  }

  /** A blank node can be nested in one place only, so it is copied, less its marks. */
  private Value copy(Value value) {
    if (!(value instanceof BNode node)) {
      return value;
    }
    Deque<Resource> unread = new ArrayDeque<>();
    Function<Resource, Resource> start =
        original -> {
          unread.add(original);
          return AddedNodes.of(id, original);
        };
    Resource whole = copies.computeIfAbsent(node, start);
    for (Resource next = unread.poll(); next != null; next = unread.poll()) {
      for (Statement each : data.dataset().about(next, property -> !RdaMarks.isMark(property))) {
        out.add(
            AddedNodes.of(id, next),
            each.getPredicate(),
            each.getObject() instanceof BNode inner
                ? copies.computeIfAbsent(inner, start)
                : each.getObject());
      }
    }
    return whole;
  }
}
