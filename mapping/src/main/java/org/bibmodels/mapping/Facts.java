package org.bibmodels.mapping;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * The facts about one subject, made when asked for. A Hub may have thousands, and each of its
 * members may look at its title: that must not cost a pass over them all.
 */
final class Facts {
  private static final int FEW = 48;

  final Dataset source;
  final Ontology ontology;

  private final Resource subject;
  private final @Nullable Fact parent;
  private final BiFunction<IRI, Value, IRI> reading;
  private final List<Statement> statements;
  private @Nullable List<Fact> all;
  private @Nullable Map<Integer, Fact> byPosition;

  /** Facts whose properties {@code reading} derives from the canonical property and the value. */
  Facts(
      Resource subject,
      @Nullable Fact parent,
      Dataset source,
      Ontology ontology,
      BiFunction<IRI, Value, IRI> reading) {
    this.subject = subject;
    this.parent = parent;
    this.source = source;
    this.ontology = ontology;
    this.reading = reading;
    this.statements = source.about(subject);
  }

  List<Fact> all() {
    if (all == null) {
      List<Fact> facts = new ArrayList<>(statements.size());
      for (int i = 0; i < statements.size(); i++) {
        facts.add(statements.size() > FEW ? cached(statements.get(i)) : create(statements.get(i)));
      }
      all = Collections.unmodifiableList(facts);
    }
    return all;
  }

  List<Fact> having(IRI property) {
    List<Fact> candidates =
        statements.size() <= FEW
            ? all()
            : Lists.transform(
                source.about(
                    subject,
                    stated ->
                        ontology.canonical(stated).equals(property)
                            || !ontology.constrainedForms(stated).isEmpty()),
                this::cached);
    List<Fact> found = List.of();
    int hash = property.hashCode();
    for (int i = 0; i < candidates.size(); i++) {
      Fact fact = candidates.get(i);
      if (fact.propertyHash == hash && fact.property().equals(property)) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        found.add(fact);
      }
    }
    return found;
  }

  /** A statement that points to the subject, read from the subject's end. */
  Fact inverted(Statement statement, IRI inverse) {
    return new Fact(statement, subject, inverse, statement.getSubject(), null, this);
  }

  private Fact cached(Statement statement) {
    if (byPosition == null) {
      byPosition = new HashMap<>();
    }
    return byPosition.computeIfAbsent(source.indexOf(statement), position -> create(statement));
  }

  Fact create(Statement statement) {
    Value value = statement.getObject();
    return new Fact(
        statement,
        subject,
        reading.apply(ontology.canonical(statement.getPredicate()), value),
        value,
        parent,
        this);
  }
}
