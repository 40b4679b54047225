package org.bibmodels.edm;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * The sequences of Europeana's XML Schema. Dublin Core comes first on objects and proxies, in any
 * order.
 */
final class ElementOrder {
  private static final String OBJECT =
      "edm:currentLocation edm:hasMet edm:hasType edm:incorporates edm:isDerivativeOf edm:isNextInSequence edm:isRelatedTo edm:isRepresentationOf edm:isSimilarTo edm:isSuccessorOf edm:realizes edm:pid ";
  private static final String LABELS = "skos:prefLabel skos:altLabel skos:note ";

  /** By class, in the order in which a record has them. */
  static final ImmutableMap<IRI, List<IRI>> SEQUENCES =
      ImmutableMap.<IRI, List<IRI>>builder()
          .put(EDM.PROVIDED_CHO, terms(OBJECT + "edm:type owl:sameAs"))
          .put(
              EDM.WEB_RESOURCE,
              terms(
                  "edm:pid dc:creator dc:description dc:format dc:rights dc:source dc:type dc:title dc:language dcterms:conformsTo dcterms:created dcterms:extent dcterms:hasPart dcterms:isFormatOf dcterms:isPartOf dcterms:issued dcterms:temporal edm:isNextInSequence edm:rights owl:sameAs rdf:type edm:codecName ebucore:hasMimeType ebucore:fileByteSize ebucore:duration ebucore:width ebucore:height edm:spatialResolution ebucore:sampleSize ebucore:sampleRate ebucore:bitRate ebucore:frameRate edm:hasColorSpace edm:componentColor edm:pointCount edm:polygonCount edm:vertexCount rdfs:seeAlso ebucore:orientation ebucore:audioChannelNumber dcterms:isReferencedBy edm:preview svcs:has_service edm:type schema:digitalSourceType edm:intendedUsage"))
          .put(
              EDM.AGENT,
              terms(
                  LABELS
                      + "dc:date dc:identifier dcterms:hasPart dcterms:isPartOf edm:begin edm:end edm:hasMet edm:isRelatedTo foaf:name rdaGr2:biographicalInformation rdaGr2:dateOfBirth rdaGr2:dateOfDeath rdaGr2:dateOfEstablishment rdaGr2:dateOfTermination rdaGr2:gender rdaGr2:placeOfBirth rdaGr2:placeOfDeath rdaGr2:professionOrOccupation owl:sameAs"))
          .put(
              EDM.PLACE,
              terms(
                  "wgs84:lat wgs84:long wgs84:alt "
                      + LABELS
                      + "dcterms:hasPart dcterms:isPartOf edm:isNextInSequence owl:sameAs"))
          .put(
              EDM.TIME_SPAN,
              terms(
                  LABELS
                      + "dcterms:hasPart dcterms:isPartOf edm:begin edm:end edm:isNextInSequence owl:sameAs skos:hiddenLabel skos:notation"))
          .put(SKOS.CONCEPT, List.of())
          .put(
              ORE.AGGREGATION,
              terms(
                  "edm:aggregatedCHO edm:dataProvider edm:hasView edm:isShownAt edm:isShownBy edm:object edm:provider dc:rights edm:rights edm:ugc edm:intermediateProvider dqv:hasQualityAnnotation dcterms:created dcterms:modified"))
          .put(
              ORE.PROXY,
              terms(
                  OBJECT
                      + "edm:europeanaProxy edm:userTag edm:year ore:proxyFor ore:proxyIn ore:lineage edm:type owl:sameAs"))
          .put(EDM_CC.LICENSE, terms("odrl:inheritFrom cc:deprecatedOn"))
          .put(EDM_SVCS.SERVICE, terms("dcterms:conformsTo doap:implements"))
          .put(EDM.INFORMATION_RESOURCE, terms(OBJECT))
          .buildOrThrow();

  private ElementOrder() {}

  private static List<IRI> terms(String names) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(names)
        .map(Europeana.ontology()::expand)
        .toList();
  }
}
