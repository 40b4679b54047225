package org.bibmodels.mapping;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.spi.terms.RecordLink;
import org.bibmodels.mapping.internal.report.Field;
import org.bibmodels.mapping.internal.report.FieldNames;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * The records of an input in any model. A record is an edition with the Works above it and its
 * copies, or an entity that has no edition. What a record only cites is a value, not a record. Each
 * decision looks only at linked entities, so the parts of a dataset have the records of the whole.
 */
final class SourceRecords {
  /** An entity, or an annex of one. */
  private static final class Member {
    final Resource id;
    final List<Member> above = new ArrayList<>();
    final List<Member> annexes = new ArrayList<>();
    boolean isAbove;
    boolean isAnnex;

    Member(Resource id) {
      this.id = id;
    }
  }

  /** The edition of each record, by the record's number. */
  final List<Resource> editions = new ArrayList<>();

  /** The numbers of the records that a resource is part of. */
  final Map<Resource, List<Integer>> numbers = new HashMap<>();

  private final Dataset source;
  private final Ontology model;
  private final FieldNames names;
  private final Map<Resource, Member> members = new HashMap<>();
  private final List<Member> found = new ArrayList<>();

  /** Reads the records of the planned entities, and of any others that have a core class. */
  SourceRecords(
      Dataset source,
      Ontology model,
      FieldNames names,
      List<Resource> planned,
      Predicate<Resource> isShared) {
    this.source = source;
    this.model = model;
    this.names = names;
    planned.stream().filter(this::isDescribed).forEach(this::member);
    for (IRI type : source.classCounts().keySet()) {
      if (model.isCore(type)) {
        source.pointingTo(type, RDF.TYPE::equals).forEach(each -> member(each.getSubject()));
      }
    }
    for (int i = 0; i < found.size(); i++) {
      source.pointingTo(found.get(i).id, this::isLink).forEach(each -> member(each.getSubject()));
      for (Statement each : linksOf(found.get(i).id)) {
        if (each.getObject() instanceof Resource other
            && isDescribed(other)
            && source.pointingTo(other).size() == 1
            && !isShared.test(other)) {
          member(other);
        }
      }
    }
    found.forEach(each -> linksOf(each.id).forEach(this::link));
    for (Member each : found) {
      if (!each.isAbove && !each.isAnnex && !isOnlyCited(each)) {
        addRecord(each);
      }
    }
  }

  /** A blank node, or an IRI that a converter made for one part of a record. */
  static boolean isLocal(Value node) {
    return node.isBNode() || node.stringValue().lastIndexOf('#') >= 0;
  }

  boolean isLink(IRI property) {
    return names.of(property).link() != RecordLink.NONE;
  }

  private List<Statement> linksOf(Resource subject) {
    List<Statement> all = source.about(subject);
    List<Statement> links = new ArrayList<>(0);
    for (int i = 0; i < all.size(); i++) {
      Statement each = all.get(i);
      if (!each.getObject().isLiteral() && isLink(each.getPredicate())) {
        links.add(each);
      }
    }
    return links;
  }

  boolean isMember(Value value) {
    return members.containsKey(value);
  }

  private boolean isDescribed(Resource resource) {
    return !source.about(resource).isEmpty();
  }

  @CanIgnoreReturnValue
  private Member member(Resource id) {
    Member known = members.get(id);
    if (known == null) {
      known = new Member(id);
      members.put(id, known);
      found.add(known);
    }
    return known;
  }

  private void link(Statement statement) {
    if (!(statement.getObject() instanceof Resource object)
        || object.equals(statement.getSubject())
        || !isMember(object)) {
      return;
    }
    RecordLink link = names.of(statement.getPredicate()).link();
    boolean isForward = link == RecordLink.DOWN || link == RecordLink.TO_ANNEX;
    Member upper = member(isForward ? statement.getSubject() : object);
    Member lower = member(isForward ? object : statement.getSubject());
    if (link == RecordLink.TO_ANNEX || link == RecordLink.FROM_ANNEX || isSecondary(lower)) {
      upper.annexes.add(lower);
      lower.isAnnex = true;
    } else {
      lower.above.add(upper);
      upper.isAbove = true;
    }
  }

  /** BIBFRAME gives each web address and accompanying carrier of an edition its own Instance. */
  private boolean isSecondary(Member instance) {
    return source.values(instance.id, RDF.TYPE).stream()
        .anyMatch(type -> type.stringValue().endsWith("/SecondaryInstance"));
  }

  private boolean isOnlyCited(Member edition) {
    if ((edition.above.isEmpty() && source.pointingTo(edition.id).isEmpty())
        || has(edition, Field.ADMINISTRATION)) {
      return false;
    }
    if (edition.above.isEmpty() && edition.annexes.isEmpty() && !has(edition, Field.PUBLICATION)) {
      return isCitedOneWay(edition);
    }
    // Elsewhere than in BIBFRAME, a fragment is no sign of a linking entry.
    boolean hasEntries = model.id().startsWith("bib");
    return Stream.concat(Stream.of(edition), edition.above.stream())
        .anyMatch(
            each ->
                (hasEntries ? isLocal(each.id) : each.id.isBNode())
                    && isCitedOneWay(each)
                    && !has(each, Field.ADMINISTRATION));
  }

  private boolean isCitedOneWay(Member member) {
    return source.pointingTo(member.id, property -> !isLink(property)).stream()
            // An event or an agent that nothing refers to describes the entity; it cites nothing.
            .anyMatch(each -> isCiting(each.getSubject()))
        && source.about(member.id, property -> !isLink(property)).stream()
            .noneMatch(each -> isMember(each.getObject()));
  }

  private boolean isCiting(Resource subject) {
    return isMember(subject) || (isLocal(subject) && !source.pointingTo(subject).isEmpty());
  }

  private boolean has(Member member, Field field) {
    return !source.about(member.id, property -> names.of(property).is(field)).isEmpty();
  }

  private void addRecord(Member edition) {
    Integer number = editions.size();
    editions.add(edition.id);
    List<Member> parts = new ArrayList<>(List.of(edition));
    Set<Member> seen = new HashSet<>(parts);
    for (int i = 0; i < parts.size(); i++) {
      Member part = parts.get(i);
      numbers.computeIfAbsent(part.id, key -> new ArrayList<>(1)).add(number);
      part.above.stream().filter(seen::add).forEach(parts::add);
      part.annexes.stream().filter(seen::add).forEach(parts::add);
    }
  }
}
