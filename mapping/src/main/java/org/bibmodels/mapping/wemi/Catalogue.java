package org.bibmodels.mapping.wemi;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.frbr.FrbrFamily;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaEntity;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaItem;
import org.bibmodels.rda.RdaManifestation;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.Resource;

/**
 * A dataset in any known model, seen as Works, Expressions, Manifestations and Items. The view is
 * of the data's conversion to RDA, and {@link #report()} says what that left out. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * for (Work work : Catalogue.of(dataset).works()) {
 *   System.out.println(work.titles() + " in " + work.expressions().size() + " versions");
 * }
 * }</pre>
 */
public final class Catalogue {
  final Dataset source;
  private final Result rda;
  private final Supplier<Dataset> named;

  private Catalogue(Dataset source, Result rda) {
    this.source = source;
    this.rda = rda;
    this.named = Suppliers.memoize(() -> Names.addedTo(rda.dataset()));
  }

  /**
   * The view of a dataset in whichever model it is.
   *
   * @param strategies those of the route to RDA, such as a grouping for BIBFRAME
   * @throws org.bibmodels.core.BibmodelsException if the model cannot be told
   */
  public static Catalogue of(Dataset dataset, Strategy... strategies) {
    return of(dataset, Registry.installed().detect(dataset), strategies);
  }

  /** The view of a dataset in a given model. */
  public static Catalogue of(Dataset dataset, Ontology model, Strategy... strategies) {
    // RDA too is converted, so that local spellings and missing types are dealt with.
    Mapping mapping =
        model.id().equals(Rda.ontology().id()) && strategies.length == 0
            ? FrbrFamily.builder(model, model).build()
            : Registry.installed().mapping(model, Rda.ontology(), strategies);
    return new Catalogue(dataset, mapping.apply(dataset));
  }

  public Ontology model() {
    return rda.report().sourceModel();
  }

  public Report report() {
    return rda.report();
  }

  public List<Work> works() {
    return view(rda.dataset().all(RdaWork.TYPE), Work::new);
  }

  public List<Expression> expressions() {
    return view(rda.dataset().all(RdaExpression.TYPE), Expression::new);
  }

  public List<Manifestation> manifestations() {
    return view(rda.dataset().all(RdaManifestation.TYPE), Manifestation::new);
  }

  public List<Item> items() {
    return view(rda.dataset().all(RdaItem.TYPE), Item::new);
  }

  /** A resource with its {@link Names}, which {@link Level#rda()} lacks as the data does. */
  <R extends RdaEntity> R named(EntityType<R> type, Resource id) {
    return type.view(named.get().describe(id));
  }

  <R extends RdaEntity, V> List<V> view(List<R> entities, BiFunction<Catalogue, R, V> viewer) {
    return entities.stream().map(each -> viewer.apply(this, each)).toList();
  }
}
