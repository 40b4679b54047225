package org.bibmodels.core.spi;

import org.bibmodels.core.Binder;
import org.bibmodels.core.Description;
import org.bibmodels.core.Entity;
import org.bibmodels.core.EntityBuilder;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Binders for models that have no generated classes, so that a registry can hold them. */
public final class PlainBinder {
  private PlainBinder() {}

  /** A binder that gives every resource as a plain {@link Entity}. */
  public static Binder of(Ontology model) {
    return Binder.of(model, type -> typeIn(model));
  }

  private static EntityType<Entity> typeIn(Ontology model) {
    return EntityType.of(RDFS.RESOURCE, () -> model, description -> new View(description, model));
  }

  private static final class View extends EntityView {
    private final Ontology model;

    View(Description description, Ontology model) {
      super(description);
      this.model = model;
    }

    @Override
    public EntityBuilder<?> toBuilder() {
      return new Draft(description(), typeIn(model));
    }
  }

  private static final class Draft extends EntityDraft<Entity, Draft> {
    Draft(Description description, EntityType<Entity> type) {
      super(description, type);
    }

    @Override
    protected Draft self() {
      return this;
    }
  }
}
