package org.bibmodels.validation;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.edm.Europeana;
import org.bibmodels.edm.EuropeanaRules;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;

/**
 * Checks a dataset's terms, domains, ranges and literals against its model, EDM against Europeana's
 * rules, and any model for what will convert badly. Immutable and thread-safe.
 *
 * <pre>{@code
 * Validation validation = Validator.builder().monographProfile().build().validate(catalogue);
 * validation.problems().forEach(System.out::println);
 * }</pre>
 */
public final class Validator {
  private final boolean checksMonographs;
  private final List<Dataset> shapes;

  private Validator(Builder builder) {
    checksMonographs = builder.checksMonographs;
    shapes = List.copyOf(builder.shapes);
  }

  public static Validator defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * Checks a dataset in whichever model it is.
   *
   * @throws org.bibmodels.core.BibmodelsException if the model cannot be told, or shapes cannot be
   *     used
   */
  public Validation validate(Dataset data) {
    return validate(data, Registry.installed().detect(data));
  }

  /**
   * Checks a dataset against a given model.
   *
   * @throws IllegalArgumentException if the monograph profile was chosen and the model is neither
   *     BIBFRAME nor MARC
   */
  public Validation validate(Dataset data, Ontology model) {
    boolean isMarc = model.id().equals("marc");
    checkArgument(
        !checksMonographs || isMarc || model.id().equals(Bibframe.ontology().id()),
        "The monograph profile is for BIBFRAME and MARC, not %s",
        model);
    Ontology ontology = model.withLocalTermsOf(data);
    List<Problem> problems = new ArrayList<>(data.problems());
    problems.addAll(TermCheck.of(data, ontology));
    problems.addAll(DomainsAndRanges.check(data, ontology));
    if (isMarc) {
      problems.addAll(checkAsBibframe(data, model));
    } else if (checksMonographs) {
      problems.addAll(MonographProfile.check(data, ontology));
    }
    if (model.id().equals(Europeana.ontology().id())) {
      EuropeanaRules.check(data).forEach(each -> problems.add(each.as(Problem.Severity.ERROR)));
    }
    if (!shapes.isEmpty()) {
      problems.addAll(OwnShapes.check(shapes, data, ontology));
    }
    problems.addAll(Advice.on(data, model));
    return new Validation(model, problems);
  }

  /** What is wrong with a MARC record shows in converting it. */
  private List<Problem> checkAsBibframe(Dataset records, Ontology marc) {
    Result converted = Registry.installed().mapping(marc, Bibframe.ontology()).apply(records);
    List<Problem> problems = new ArrayList<>(converted.report().problems());
    problems.removeAll(new HashSet<>(records.problems()));
    if (checksMonographs) {
      problems.addAll(MonographProfile.check(converted.dataset(), Bibframe.ontology()));
    }
    problems.addAll(Advice.on(converted.dataset(), Bibframe.ontology()));
    return problems;
  }

  /** Chooses further checks. */
  public static final class Builder {
    private final List<Dataset> shapes = new ArrayList<>();
    private boolean checksMonographs;

    private Builder() {}

    /** Checks the BIBFRAME Interoperability Group's profile for monographs. */
    @CanIgnoreReturnValue
    public Builder monographProfile() {
      checksMonographs = true;
      return this;
    }

    /** Checks SHACL shapes against the data as it is spelt, with the model's class hierarchy. */
    @CanIgnoreReturnValue
    public Builder addShapes(Dataset graph) {
      shapes.add(requireNonNull(graph));
      return this;
    }

    public Validator build() {
      return new Validator(this);
    }
  }
}
