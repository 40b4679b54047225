package org.bibmodels.mapping.rdabibframe.internal;

import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Text as RDA records it: without the punctuation that parts the fields of a MARC record. */
public final class RdaText {
  private static final ImmutableSet<IRI> TERMS =
      ImmutableSet.of(
          RDAW.SUBJECT,
          RDAW.CATEGORY_OF_WORK,
          RDAM.OTHER_TITLE_INFORMATION,
          RDAM.PARALLEL_OTHER_TITLE_INFORMATION,
          RDAM.SERIES_STATEMENT,
          RDAN.NOMEN_STRING,
          SKOS.PREF_LABEL);

  private RdaText() {}

  /** A name, a title, a term or a date also loses its full stop; a sentence keeps it. */
  public static Value plain(IRI element, Value value) {
    if (!(value instanceof Literal text) || CatalogueDate.isCoded(text)) {
      return value;
    }
    boolean isName =
        (Elements.range(element).isPresent() && !element.equals(RDAM.ABBREVIATED_TITLE))
            || TERMS.contains(element);
    String plain = isName ? Isbd.strip(text.getLabel()) : Isbd.stripSeparators(text.getLabel());
    return plain.equals(text.getLabel()) || plain.isEmpty() ? value : Texts.like(text, plain);
  }

  /** Whether two texts name one agent: they agree, or one only adds dates. */
  public static boolean isSameName(String one, String other) {
    Optional<String> first = AgentName.of(one).withoutLifeDates();
    Optional<String> second = AgentName.of(other).withoutLifeDates();
    boolean comparesDates = first.isPresent() == second.isPresent();
    String name = Texts.fold(comparesDates ? one : first.orElse(one));
    return !name.isEmpty() && name.equals(Texts.fold(comparesDates ? other : second.orElse(other)));
  }
}
