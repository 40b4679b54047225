package org.bibmodels.mapping.frbr.internal;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** What the planner tells the rules. */
final class Decisions {
  /** Of an Expression: the source's Work that it realizes. */
  static final String WORK = "work";

  /** Of a Work: its only Expression. */
  static final String EXPRESSION = "expression";

  /** Of an Expression: the new Work that the derivation strategy gives it. */
  static final String NEW_WORK = "new-work";

  /** Of a Work that was merged into its original: that original. */
  static final String ORIGINAL = "original";

  /** Of a resource of the output: the Work that it belongs to, if there is just one. */
  static final String HOME = "home";

  private static final List<String> KINDS = List.of("kind-1", "kind-2", "kind-3", "kind-4");

  private Decisions() {}

  static void putKinds(Plan.Builder plan, Resource resource, List<IRI> kinds) {
    for (int i = 0; i < kinds.size(); i++) {
      plan.decide(resource, KINDS.get(i), kinds.get(i));
    }
  }

  static Input source(Output out, Correspondences table) {
    return new Input(
        out.source(),
        out.ontology(),
        table,
        resource -> {
          List<IRI> kinds = new ArrayList<>(1);
          for (int i = 0; i == kinds.size() && i < KINDS.size(); i++) {
            out.plan().decision(resource, KINDS.get(i)).ifPresent(kind -> kinds.add((IRI) kind));
          }
          return kinds;
        });
  }

  /** Of a Work: the kind of the agent that it names with this text. */
  static String kindOfAgent(Value name) {
    return "agent " + name;
  }

  /** Of an original: whether it has this title itself. */
  static String hasTitle(Value title) {
    return "title " + title;
  }
}
