package org.bibmodels.testkit;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Respells data as real catalogues do. */
final class Untidiness {
  enum Kind {
    ALIAS,
    HTTPS,
    INVERSE,
    IMPLIED_TYPE,
    CODE_AS_TEXT,
    PUNCTUATION,
    PADDING,
    DECOMPOSED,
    LANGUAGE_TAG
  }

  /** A kind of untidiness in every so many statements. */
  record Habit(Kind kind, int every) {}

  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
  private static final ImmutableList<String> ENDINGS = ImmutableList.of(".", " /", " :", ",");

  private final Dataset data;
  private final Ontology model;

  private Untidiness(Dataset data, Ontology model) {
    this.data = data;
    this.model = model;
  }

  static Dataset of(Dataset tidy, Ontology model, List<Habit> habits) {
    Dataset current = tidy;
    for (Habit habit : habits) {
      current = new Untidiness(current, model).with(habit);
    }
    return current;
  }

  private Dataset with(Habit habit) {
    Dataset.Builder respelt = Dataset.builder();
    data.namespaces().forEach(respelt::namespace);
    for (int i = 0; i < data.size(); i++) {
      Statement each = data.statements().get(i);
      if (i % habit.every() != 0) {
        respelt.add(each);
      } else if (habit.kind() != Kind.IMPLIED_TYPE || !isImplied(each)) {
        respelt.add(respelt(each, habit.kind(), i));
      }
    }
    return respelt.build();
  }

  private Statement respelt(Statement statement, Kind kind, int number) {
    IRI property = statement.getPredicate();
    Optional<IRI> inverse = model.inverse(property);
    if (kind == Kind.INVERSE
        && inverse.isPresent()
        && statement.getObject() instanceof IRI other
        && statement.getSubject().isIRI()) {
      return VALUES.createStatement(other, inverse.get(), statement.getSubject());
    }
    List<IRI> spellings = spellingsOf(property, kind);
    return VALUES.createStatement(
        statement.getSubject(),
        spellings.isEmpty() ? property : spellings.get(number % spellings.size()),
        respelt(statement.getObject(), kind, number));
  }

  private List<IRI> spellingsOf(IRI property, Kind kind) {
    String secure = property.stringValue().replaceFirst("^http:", "https:");
    return switch (kind) {
      case ALIAS -> model.term(property).map(Term::aliases).orElse(List.of());
      case HTTPS -> model.term(property).isPresent() ? List.of(iri(secure)) : List.of();
      default -> List.of();
    };
  }

  private static Value respelt(Value value, Kind kind, int number) {
    if (value instanceof IRI code
        && code.getNamespace().equals("http://id.loc.gov/vocabulary/languages/")) {
      return kind == Kind.CODE_AS_TEXT ? literal(code.getLocalName()) : value;
    }
    if (!(value instanceof Literal text) || !text.getDatatype().equals(XSD.STRING)) {
      return value;
    }
    return switch (kind) {
      case PUNCTUATION -> literal(text.getLabel() + ENDINGS.get(number % ENDINGS.size()));
      case PADDING -> literal(" " + text.getLabel() + " ");
      case DECOMPOSED -> literal(Normalizer.normalize(text.getLabel(), Normalizer.Form.NFD));
      case LANGUAGE_TAG -> literal(text.getLabel(), "eng");
      default -> value;
    };
  }

  private boolean isImplied(Statement type) {
    return type.getPredicate().equals(RDF.TYPE)
        && data.about(type.getSubject()).stream()
            .flatMap(each -> model.term(each.getPredicate()).stream())
            .anyMatch(property -> property.domain().equals(List.of(type.getObject())));
  }
}
