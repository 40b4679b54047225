package org.bibmodels.mapping.wemi;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Completes RDA so that each creator is an agent, and each coded language has a name. */
final class Names {
  private static final Ontology RDA = Rda.ontology();

  private Names() {}

  static Dataset addedTo(Dataset rda) {
    Dataset.Builder named = Dataset.builder();
    for (Statement each : rda) {
      IRI element = isInHeading(each, rda) ? RDAW.CREATOR_AGENT_OF_WORK : each.getPredicate();
      Value value = each.getObject();
      if (value.isLiteral()
          && (RDA.isA(element, RDAW.CREATOR_AGENT_OF_WORK)
              || RDA.isA(element, RDAE.CREATOR_AGENT_OF_EXPRESSION))) {
        Resource agent = Identifiers.blankNode(List.of(each.getSubject(), value));
        named.add(agent, RDF.TYPE, Elements.range(element).orElse(RDAC.AGENT));
        named.add(agent, RDFS.LABEL, value);
        value = agent;
      } else if (value instanceof IRI code
          && RDA.isA(element, RDAE.LANGUAGE_OF_EXPRESSION)
          && RDA.label(code, rda).isEmpty()) {
        Language.find(code).ifPresent(known -> named.add(code, RDFS.LABEL, literal(known.label())));
      }
      named.add(each.getSubject(), element, value);
    }
    return named.build();
  }

  /** MARC mentions a Work by its creator and title, and gives that creator no role. */
  private static boolean isInHeading(Statement link, Dataset rda) {
    if (!RDA.isA(link.getPredicate(), RDAW.RELATED_AGENT_OF_WORK)
        || !Elements.general(link.getPredicate()).equals(RDAW.RELATED_AGENT_OF_WORK)) {
      return false;
    }
    RdaWork work = RdaWork.TYPE.view(rda.describe(link.getSubject()));
    return Elements.isOnlyMentioned(link.getSubject(), rda)
        && work.creatorAgentOfWork().all().isEmpty();
  }
}
