package org.bibmodels.mapping;

import java.util.Comparator;
import java.util.Optional;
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

/** Finds a title by which a person would know a record, in any model. */
record RecordTitles(Dataset source, Ontology model, FieldNames names) {
  /** The resource's title, or else that of a linked part of its record; empty if there is none. */
  String of(Resource resource) {
    return own(resource)
        .or(() -> linked(resource).flatMap(each -> own(each).stream()).min(String::compareTo))
        .or(() -> model.label(resource, source).map(Value::stringValue))
        .orElse("");
  }

  private Stream<Resource> linked(Resource resource) {
    return Stream.concat(
        source.about(resource, this::isLink).stream()
            .map(Statement::getObject)
            .filter(Value::isResource)
            .map(Resource.class::cast),
        source.pointingTo(resource, this::isLink).stream().map(Statement::getSubject));
  }

  private boolean isLink(IRI property) {
    return names.of(property).link() != RecordLink.NONE;
  }

  private Optional<String> own(Resource resource) {
    return source.about(resource, property -> names.of(property).is(Field.TITLES)).stream()
        .sorted(Comparator.comparing(this::isVariant).thenComparing(this::text))
        .map(this::text)
        .filter(text -> !text.isBlank())
        .findFirst();
  }

  private String text(Statement title) {
    return model.label(title.getObject(), source).map(Value::stringValue).orElse("");
  }

  private boolean isVariant(Statement title) {
    return !names.isMainTitle(title.getPredicate())
        || (title.getObject() instanceof Resource node
            && source.values(node, RDF.TYPE).stream()
                .anyMatch(type -> type instanceof IRI name && !names.isMainTitle(name)));
  }
}
