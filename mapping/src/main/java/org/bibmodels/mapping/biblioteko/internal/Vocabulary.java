package org.bibmodels.mapping.biblioteko.internal;

import static java.util.stream.Collectors.toMap;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.biblioteko.BIB;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;

/** The table, and the terms that both directions need beside it. */
public final class Vocabulary {
  static final Ontology MODEL = BibliotekO.ontology();
  public static final Table TABLE =
      Table.builtIn(Vocabulary.class, "bibliotek-o.txt", MODEL, Bibframe.ontology());

  static final IRI LEGACY_TEXT = iri("http://bibliotek-o.org/datatypes/legacySourceData");
  static final IRI ANNOTATION = MODEL.expand("oa:Annotation");
  static final IRI TEXTUAL_BODY = MODEL.expand("oa:TextualBody");
  static final IRI HAS_BODY = MODEL.expand("oa:hasBody");
  static final IRI MOTIVATED_BY = MODEL.expand("oa:motivatedBy");
  static final IRI DESCRIBING = MODEL.expand("oa:describing");
  static final IRI RANK = MODEL.expand("vivo:rank");
  static final IRI LOCATION = MODEL.expand("prov:Location");

  /** By BIBFRAME's property, the lists whose codes are classes in bibliotek-o. */
  static final ImmutableMap<IRI, CodeList> CODE_LISTS =
      ImmutableMap.of(
          BF.CONTENT_PROP, CodeList.named("RdaContentType"),
          BF.CARRIER_PROP, CodeList.named("RdaCarrierType"),
          BF.MEDIA_PROP, CodeList.named("RdaMediaType"));

  private static final Map<String, IRI> CLASSES =
      MODEL.terms().stream()
          .filter(term -> term.isClass() && term.iri().getNamespace().equals(BIB.NAMESPACE))
          .collect(toMap(term -> Texts.squeeze(term.iri().getLocalName()), Term::iri));

  private Vocabulary() {}

  static Optional<IRI> activityFor(Relator role) {
    return Optional.ofNullable(CLASSES.get(Texts.squeeze(role.label()) + "activity"));
  }

  static Optional<Relator> roleOf(IRI activity) {
    return Roles.relatorNamed(
        CaseFormat.UPPER_CAMEL.to(
            CaseFormat.LOWER_HYPHEN, activity.getLocalName().replace("Activity", "")));
  }

  /** The subclass of Work or Instance that is named like a content, media or carrier type. */
  static Optional<IRI> classNamed(String label, IRI level) {
    return Optional.ofNullable(CLASSES.get(Texts.squeeze(label)))
        .filter(type -> MODEL.isA(type, level));
  }
}
