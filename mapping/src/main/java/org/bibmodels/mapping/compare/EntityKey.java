package org.bibmodels.mapping.compare;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.bibmodels.core.Description;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Says which entities of two datasets are the same: those of one class with equal keys. */
@FunctionalInterface
public interface EntityKey {
  /** The key, or nothing for an entity that can match no other. */
  Optional<String> keyOf(Description entity);

  static EntityKey iri() {
    return entity -> Optional.of(entity.id()).filter(Value::isIRI).map(Value::stringValue);
  }

  /** All the values at the end of a chain of properties, or the IRI of an entity that has none. */
  static EntityKey values(List<IRI> path) {
    checkArgument(!path.isEmpty(), "A key needs a property");
    List<IRI> steps = List.copyOf(path);
    return entity -> {
      List<Value> reached = List.of(entity.id());
      for (IRI property : steps) {
        reached =
            reached.stream()
                .filter(Value::isResource)
                .flatMap(node -> entity.follow((Resource) node).values(property).stream())
                .toList();
      }
      return Optional.of(
              reached.stream()
                  .filter(each -> !each.isBNode())
                  .map(Value::stringValue)
                  .sorted()
                  .distinct()
                  .collect(joining(" | ")))
          .filter(key -> !key.isEmpty())
          .or(() -> iri().keyOf(entity));
    };
  }
}
