package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.eclipse.rdf4j.model.IRI;

/** The strategies of one mapping to BIBFRAME. */
public record Choices(boolean current, Clustering clustering, WorkRelations workRelations) {
  /** Whether the profile may use a term. */
  boolean allows(IRI term) {
    return current || Bibframe.ontology().term(term).map(Term::isOriginal).orElse(true);
  }
}
