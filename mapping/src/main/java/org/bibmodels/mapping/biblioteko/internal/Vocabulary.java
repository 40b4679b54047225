package org.bibmodels.mapping.biblioteko.internal;

import static java.util.stream.Collectors.toMap;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableBiMap;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.biblioteko.BIB;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Roles;
import org.eclipse.rdf4j.model.IRI;

/**
 * What bibliotek-o says with classes, annotations and other vocabularies where BIBFRAME has terms
 * of its own.
 */
final class Vocabulary {
  static final Ontology MODEL = BibliotekO.ontology();
  static final IRI LEGACY_TEXT = iri("http://bibliotek-o.org/datatypes/legacySourceData");
  static final IRI ANNOTATION = MODEL.expand("oa:Annotation");
  static final IRI TEXTUAL_BODY = MODEL.expand("oa:TextualBody");
  static final IRI HAS_BODY = MODEL.expand("oa:hasBody");
  static final IRI MOTIVATED_BY = MODEL.expand("oa:motivatedBy");
  static final IRI RANK = MODEL.expand("vivo:rank");
  static final IRI LOCATION = MODEL.expand("prov:Location");

  /** By BIBFRAME's class. */
  static final ImmutableBiMap<IRI, IRI> PROVISIONS =
      ImmutableBiMap.of(
          BF.PUBLICATION,
          BIB.PUBLISHER_ACTIVITY,
          BF.DISTRIBUTION,
          BIB.DISTRIBUTOR_ACTIVITY,
          BF.MANUFACTURE,
          BIB.MANUFACTURER_ACTIVITY,
          BF.PRODUCTION,
          BIB.PRODUCTION_ACTIVITY);

  /** By BIBFRAME's property, in the order of a title's parts. */
  static final ImmutableBiMap<IRI, IRI> TITLE_ELEMENTS =
      ImmutableBiMap.of(
          BF.MAIN_TITLE,
          BIB.MAIN_TITLE_ELEMENT,
          BF.SUBTITLE,
          BIB.SUBTITLE_ELEMENT,
          BF.PART_NUMBER,
          BIB.PART_NUMBER_ELEMENT,
          BF.PART_NAME,
          BIB.PART_NAME_ELEMENT);

  /** By BIBFRAME's property. */
  static final ImmutableBiMap<IRI, IRI> MOTIVATIONS =
      ImmutableBiMap.<IRI, IRI>builder()
          .put(BF.NOTE_PROP, MODEL.expand("oa:describing"))
          .put(BF.SUMMARY_PROP, individual("summarizing"))
          .put(BF.TABLE_OF_CONTENTS_PROP, individual("specifyingContents"))
          .put(BF.REVIEW_PROP, individual("reviewing"))
          .put(BF.CREDITS, individual("listingCredits"))
          .put(BF.CUSTODIAL_HISTORY, individual("specifyingCustodialHistory"))
          .put(BF.HISTORY_OF_WORK, individual("specifyingHistoryOfWork"))
          .put(BF.NATURE_OF_CONTENT, individual("specifyingNatureOfContent"))
          .put(BF.PREFERRED_CITATION, individual("specifyingPreferredCitation"))
          .buildOrThrow();

  private static final Map<String, IRI> CLASSES =
      MODEL.terms().stream()
          .filter(term -> term.isClass() && term.iri().getNamespace().equals(BIB.NAMESPACE))
          .collect(toMap(term -> Texts.squeeze(term.iri().getLocalName()), Term::iri));

  private Vocabulary() {}

  private static IRI individual(String name) {
    return iri(BIB.NAMESPACE, name);
  }

  static Optional<IRI> activityFor(Relator role) {
    return Optional.ofNullable(CLASSES.get(Texts.squeeze(role.label()) + "activity"));
  }

  static Optional<Relator> roleOf(IRI activity) {
    return Roles.relatorNamed(
        CaseFormat.UPPER_CAMEL.to(
            CaseFormat.LOWER_HYPHEN, activity.getLocalName().replaceFirst("Activity$", "")));
  }

  /** The subclass of Work or Instance that is named like a content, media or carrier type. */
  static Optional<IRI> classNamed(String label, IRI level) {
    return Optional.ofNullable(CLASSES.get(Texts.squeeze(label)))
        .filter(type -> MODEL.isA(type, level));
  }
}
