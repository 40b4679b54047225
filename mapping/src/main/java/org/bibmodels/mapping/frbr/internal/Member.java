package org.bibmodels.mapping.frbr.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.frbr.core.FrbrCore;
import org.bibmodels.frbr.frbrer.Frbr;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/**
 * A model of the family.
 *
 * @param files its own tables, in their order of precedence; {@code general.txt} follows them
 */
public record Member(Ontology model, List<String> files) {
  public static Member of(Ontology model) {
    return switch (model.id()) {
      case "rda" -> new Member(Rda.ontology(), List.of());
      case "frbr" -> new Member(Frbr.ontology(), List.of("frbr"));
      case "frbr-core" -> new Member(FrbrCore.ontology(), List.of("frbr-core"));
      case "lrm" -> new Member(Lrm.ontology(), List.of("lrm"));
      case "frbroo" -> new Member(Frbroo.ontology(), List.of("frbroo", "crm"));
      case "lrmoo" -> new Member(Lrmoo.ontology(), List.of("lrmoo", "crm"));
      default -> throw new IllegalArgumentException(model + " is not a model of the FRBR family");
    };
  }

  public boolean is(String id) {
    return model.id().equals(id);
  }

  public boolean hasEvents() {
    return files.contains("crm");
  }

  /** The built-in rows for this model and another. */
  public Table tableWith(Member other) {
    Ontology[] models = {model, other.model, Rda.ontology(), FrbrCore.ontology(), Lrmoo.ontology()};
    return Stream.of(files, other.files, List.of("general"))
        .flatMap(List::stream)
        .map(file -> Table.builtIn(Member.class, file + ".txt", models))
        .reduce(Table::plus)
        .orElseThrow();
  }

  /**
   * The property that gives a resource a category, if the model can type what it has no term for.
   */
  Optional<IRI> categoryProperty() {
    return hasEvents()
        ? Optional.of(CRM.P2_HAS_TYPE)
        : is("lrm") ? Optional.of(LRMER.HAS_CATEGORY_OF_RES) : Optional.empty();
  }

  ModelReader reader(Input source) {
    return switch (model.id()) {
      case "rda" -> new RdaReader(source);
      case "frbroo" -> new FrbrooReader(source);
      case "lrmoo" -> new CrmReader(source);
      default -> new ModelReader(source);
    };
  }

  ModelWriter writer(Target target, boolean withEvents) {
    return switch (model.id()) {
      case "rda" -> new RdaWriter(target);
      case "lrm" -> new LrmWriter(target);
      case "frbroo" -> new FrbrooWriter(target, withEvents);
      case "lrmoo" -> new CrmWriter(target, withEvents);
      default -> new NearestTermWriter(target);
    };
  }
}
