package org.bibmodels.testkit;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.bibmodels.bibframe.v1.BF1;
import org.bibmodels.bibframe.v1.Bibframe1;
import org.bibmodels.core.Dataset;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Writes a generated family in BIBFRAME 1.0, to which no mapping leads. */
final class FirstBibframe {
  private static final ImmutableMap<Value, IRI> TERMS =
      ImmutableMap.<Value, IRI>builder()
          .put(RDF.TYPE, RDF.TYPE)
          .put(RDAC.WORK, BF1.WORK)
          .put(RDAC.EXPRESSION, BF1.TEXT)
          .put(RDAC.MANIFESTATION, BF1.INSTANCE)
          .put(RDAC.ITEM, BF1.HELD_ITEM)
          .put(RDAC.PERSON, BF1.PERSON)
          .put(RDAW.PREFERRED_TITLE_OF_WORK, BF1.TITLE_PROP)
          .put(RDAE.TITLE_OF_EXPRESSION, BF1.TITLE_PROP)
          .put(RDAM.TITLE_PROPER, BF1.TITLE_PROP)
          .put(RDAA.PREFERRED_NAME_OF_PERSON, BF1.LABEL)
          .put(RDAW.AUTHOR_PERSON, BF1.CREATOR)
          .put(RDAE.TRANSLATOR_PERSON, BF1.CONTRIBUTOR)
          .put(RDAE.LANGUAGE_OF_EXPRESSION, BF1.LANGUAGE_PROP)
          .put(RDAE.WORK_EXPRESSED, BF1.EXPRESSION_OF)
          .put(RDAM.EXPRESSION_MANIFESTED, BF1.INSTANCE_OF)
          .put(RDAI.MANIFESTATION_EXEMPLIFIED, BF1.HOLDING_FOR)
          .put(RDAE.TRANSLATION_OF, BF1.TRANSLATION_OF)
          .put(RDAW.ADAPTED_AS_WORK, BF1.HAS_DERIVATIVE)
          .put(RDAE.ABRIDGED_AS_EXPRESSION, BF1.HAS_DERIVATIVE)
          .put(RDAM.REPRODUCED_AS_MANIFESTATION, BF1.REPRODUCTION)
          .buildOrThrow();

  private FirstBibframe() {}

  static Dataset of(Dataset rda) {
    Dataset.Builder data = Dataset.builder();
    Bibframe1.ontology().namespaces().forEach(data::namespace);
    for (Statement each : rda) {
      Optional.ofNullable(TERMS.get(each.getPredicate()))
          .ifPresent(
              property ->
                  data.add(
                      each.getSubject(),
                      property,
                      requireNonNullElse(TERMS.get(each.getObject()), each.getObject())));
    }
    return data.build();
  }
}
