package org.bibmodels.mapping;

import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.function.Predicate;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.Resource;

/** One conversion from a model to a model; a mapping is a list of them. */
interface Step {
  /** What is shared with other parts when the input is the whole of the data. */
  Predicate<Resource> WHOLE = resource -> false;

  /**
   * The same for a record of a stream, whose new blank nodes must be those that other records give.
   */
  Predicate<Resource> RECORD = resource -> false;

  /**
   * What a step did.
   *
   * @param traces the output positions that each input position led to, if they were asked for
   * @param entities what it read as members of the source model's core classes
   * @param report without the outcomes of statements and the problems of reading, which {@link
   *     StatementTally#complete} adds
   */
  record Done(
      Dataset output,
      Ledger ledger,
      ListMultimap<Integer, Integer> traces,
      List<Resource> entities,
      Report report) {
    /** A record in an interface is public to the check of the released API, so this form stays. */
    public Done(
        Dataset output, Ledger ledger, ListMultimap<Integer, Integer> traces, Report report) {
      this(output, ledger, traces, List.of(), report);
    }
  }

  Ontology source();

  Ontology target();

  List<Rule> rules();

  Done apply(Dataset input, Execution execution, boolean traced, Predicate<Resource> isShared);
}
