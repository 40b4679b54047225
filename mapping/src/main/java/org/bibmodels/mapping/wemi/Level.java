package org.bibmodels.mapping.wemi;

import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.Description;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.rda.RDAX;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaEntity;
import org.eclipse.rdf4j.model.Resource;
import org.jspecify.annotations.Nullable;

/**
 * A Work, an Expression, a Manifestation or an Item of a {@link Catalogue}. Two are equal if they
 * are the same resource of one catalogue.
 *
 * @param <R> its class in RDA
 */
public abstract sealed class Level<R extends RdaEntity>
    permits Work, Expression, Manifestation, Item {
  final Catalogue catalogue;
  private final R rda;

  Level(Catalogue catalogue, R rda) {
    this.catalogue = catalogue;
    this.rda = rda;
  }

  /**
   * Its identifier in the data or, where the model has no such level, one derived from the nearest
   * resource.
   */
  public final Resource id() {
    return rda.id();
  }

  /** Everything that is known of it, in RDA's terms. */
  public final R rda() {
    return rda;
  }

  /** What the data itself says about {@link #id()}, in its own model. */
  public final Description source() {
    return catalogue.source.describe(id());
  }

  /** Its own titles, the preferred ones first; its labels if it has none. */
  public final List<String> titles() {
    List<String> titles =
        Stream.of(RDAX.PREFERRED_NAME_OF_RDA_ENTITY, RDAX.NAME_OF_RDA_ENTITY)
            .flatMap(
                element ->
                    PropertyValues.of(rda.description(), Rda.ontology(), element)
                        .strings()
                        .stream())
            .distinct()
            .toList();
    return titles.isEmpty() ? rda.label().strings() : titles;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Level<?> that
        && catalogue == that.catalogue
        && getClass() == that.getClass()
        && id().equals(that.id());
  }

  @Override
  public final int hashCode() {
    return id().hashCode();
  }

  @Override
  public final String toString() {
    return id() + " " + titles();
  }
}
