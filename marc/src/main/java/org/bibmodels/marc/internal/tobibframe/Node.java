package org.bibmodels.marc.internal.tobibframe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.core.Code;
import org.bibmodels.core.spi.BlankNodes;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Written;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.table.PathStep;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** A resource that is being described. */
final class Node {
  final Resource id;

  /** False if other records may describe it too, so that nothing of one field belongs on it. */
  final boolean isOwn;

  private final Conversion conversion;
  private final String key;

  Node(Conversion conversion, Resource id, boolean isOwn) {
    this(conversion, id, isOwn, id.stringValue());
  }

  private Node(Conversion conversion, Resource id, boolean isOwn, String key) {
    this.conversion = conversion;
    this.id = id;
    this.isOwn = isOwn;
    this.key = key;
  }

  @CanIgnoreReturnValue
  Node is(IRI type) {
    return put(RDF.TYPE, type);
  }

  @CanIgnoreReturnValue
  Node put(IRI property, Value value) {
    conversion.out.add(id, property, value);
    return this;
  }

  @CanIgnoreReturnValue
  Node put(IRI property, Value value, Subfield from) {
    conversion.cite(conversion.out.add(id, property, value), from, Outcome.MAPPED);
    return this;
  }

  @CanIgnoreReturnValue
  Node put(IRI property, Value value, List<Subfield> from) {
    Written written = conversion.out.add(id, property, value);
    for (int i = 0; i < from.size(); i++) {
      conversion.cite(written, from.get(i), Outcome.MAPPED);
    }
    return this;
  }

  /** Writes a text in its field's script, unless nothing but punctuation was left of it. */
  @CanIgnoreReturnValue
  Node text(IRI property, SourceField source, String text, List<Subfield> from) {
    if (text.isEmpty()) {
      from.forEach(each -> conversion.suppress(each, "empty"));
      return this;
    }
    return put(property, source.literal(text), from);
  }

  /** Writes a subfield without its closing punctuation. */
  @CanIgnoreReturnValue
  Node text(IRI property, SourceField source, Subfield from) {
    return text(property, source, Isbd.strip(from.text()), List.of(from));
  }

  /** Keeps the subfields that made a text, so that the way back can tell them apart again. */
  @CanIgnoreReturnValue
  Node key(SourceField source, Field field) {
    field
        .toKey()
        .ifPresent(
            text -> {
              Written written = conversion.out.add(id, BFLC.MARC_KEY, source.literal(text));
              for (Subfield each : field.subfields()) {
                if (!conversion.isUsed(each)) {
                  conversion.cite(written, each, Outcome.GENERALIZED);
                }
              }
            });
    return this;
  }

  /** A blank node as a value. Equal arguments give the same node. */
  @CanIgnoreReturnValue
  Node child(IRI property, IRI type, String identity) {
    return child(property, type.getLocalName() + identity).is(type);
  }

  Node child(IRI property, String identity) {
    String childKey = key + ' ' + property.getLocalName() + ' ' + identity;
    Node child = new Node(conversion, BlankNodes.of(childKey.getBytes(UTF_8)), true, childKey);
    put(property, child.id);
    return child;
  }

  /** A term of a vocabulary as a value. */
  @CanIgnoreReturnValue
  Node term(IRI property, IRI term, IRI type) {
    put(property, term);
    return new Node(conversion, term, false).is(type);
  }

  @CanIgnoreReturnValue
  Node term(IRI property, Code term, IRI type) {
    return term(property, term.iri(), type).put(RDFS.LABEL, literal(term.label()));
  }

  /** Follows a step of a row's path to a new node, or to a term if there is one. */
  Node along(PathStep step, String identity, @Nullable IRI term) {
    IRI type = requireNonNull(step.nodeClass());
    Node next =
        term == null
            ? child(step.property(), type, step.identity() + identity)
            : term(step.property(), term, type);
    for (Map.Entry<IRI, Value> condition : step.conditions()) {
      Optional<LcStatus> status =
          condition.getKey().equals(BF.STATUS_PROP)
              ? LcStatus.find(condition.getValue())
              : Optional.empty();
      status.ifPresentOrElse(
          known -> next.term(BF.STATUS_PROP, known, BF.STATUS),
          () -> next.put(condition.getKey(), condition.getValue()));
    }
    return next;
  }
}
