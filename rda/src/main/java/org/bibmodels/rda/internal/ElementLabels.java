package org.bibmodels.rda.internal;

import java.util.Optional;
import org.bibmodels.core.Term;
import org.bibmodels.core.spi.TermLabels;
import org.bibmodels.core.values.Texts;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/** Names RDA's numbered elements and classes as a cataloguer does, without "has" or "is". */
public final class ElementLabels implements TermLabels {
  @Override
  public Optional<String> find(IRI term) {
    // Data in other models must not pay for loading RDA's terms.
    return term.stringValue().contains("//rdaregistry.info/Elements/")
        ? Rda.ontology().term(term).map(ElementLabels::plain)
        : Optional.empty();
  }

  private static String plain(Term term) {
    return term.isClass()
        ? Texts.capitalized(term.label())
        : term.label().replaceFirst("^(has|is) ", "");
  }
}
