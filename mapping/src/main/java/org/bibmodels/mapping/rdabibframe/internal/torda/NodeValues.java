package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Code;
import org.bibmodels.core.StatementPath;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Turns the value of a BIBFRAME property into RDA values: an entity, a code or text. */
final class NodeValues {
  /** An RDA value, its class as far as known, and the facts that it expresses. */
  record Converted(Value value, IRI type, List<Fact> facts) {
    @CanIgnoreReturnValue
    Written write(Output out, Resource subject, IRI element, Outcome outcome) {
      Written written = out.add(subject, element, MarkReader.plain(element, value, out));
      facts.forEach(fact -> written.from(fact, outcome));
      return written;
    }

    void write(Output out, List<Resource> subjects, IRI element, Outcome outcome) {
      subjects.forEach(subject -> write(out, subject, element, outcome));
    }
  }

  private static final ImmutableSet<IRI> OF_A_CODE =
      ImmutableSet.of(
          RDF.TYPE,
          RDFS.LABEL,
          BF.CODE,
          BF.SOURCE_PROP,
          MADSRDF.AUTHORITATIVE_LABEL,
          MADSRDF.CODE,
          MADSRDF.IS_MEMBER_OF_MADS_SCHEME);
  private static final ImmutableSet<IRI> OF_AN_ENTITY =
      ImmutableSet.of(
          BF.IDENTIFIED_BY,
          BF.ADMIN_METADATA_PROP,
          RdaMarks.STANDS_FOR,
          RdaMarks.ORIGIN,
          MADSRDF.IS_IDENTIFIED_BY_AUTHORITY,
          MADSRDF.BIRTH_DATE,
          MADSRDF.DEATH_DATE,
          MADSRDF.HAS_VARIANT,
          OWL.SAMEAS);
  private static final ImmutableSet<IRI> OF_A_HEADING =
      ImmutableSet.of(BF.SOURCE_PROP, MADSRDF.IS_MEMBER_OF_MADS_SCHEME, MADSRDF.COMPONENT_LIST);

  // The last two digits of the tag, and the first indicator where it matters.
  private static final ImmutableMap<String, IRI> KINDS_BY_FIELD =
      ImmutableMap.of("003", BF.FAMILY, "00", BF.PERSON, "10", BF.ORGANIZATION, "11", BF.MEETING);

  private NodeValues() {}

  static List<Converted> of(Fact link, Output out) {
    return of(link, out, Optional.empty(), false);
  }

  /**
   * Converts the value of a fact.
   *
   * @param isHeading whether a blank node that names its scheme stays a node
   */
  static List<Converted> of(Fact link, Output out, Optional<CodeList> codes, boolean isHeading) {
    Value value = link.value();
    List<Counterpart> planned = out.plan().counterparts(value);
    if (!planned.isEmpty()) {
      Counterpart whole = Levels.workOrClosest(planned);
      return List.of(new Converted(whole.id(), whole.type(), List.of(link)));
    }
    Optional<Code> code = codes.flatMap(list -> list.forRda(value).or(() -> byLabel(link, list)));
    if (code.isPresent()) {
      // Citing a blank node itself would end the search for its other details.
      return List.of(code(code.get().iri(), link, !value.isBNode()));
    }
    if (link.details().isEmpty()) {
      return value.isBNode() || value.stringValue().isBlank()
          ? List.of()
          : List.of(new Converted(value, SKOS.CONCEPT, List.of(link)));
    }
    IRI type = bibframeClass((Resource) value, Records.in(out));
    if (value.isIRI()
        && Classes.toRda(type).equals(SKOS.CONCEPT)
        && link.follow(RDF.TYPE).size() == link.details().size()) {
      // A bare "a bf:Language" says no more than the element does.
      return List.of(code(value, link, true));
    }
    boolean hasSeveralNames =
        Elements.isAgent(Classes.toRda(type)) && RecordValue.labelsOf(link).size() > 1;
    if (value.isIRI() || isRich(link, isHeading) || hasSeveralNames) {
      include(out, (Resource) value);
      return List.of(new Converted(value, Classes.toRda(type), List.of(link)));
    }
    return texts(link, Classes.toRda(type), codes);
  }

  /** A code or an address, which stands for all that the data says to name it. */
  static Converted code(Value code, Fact link, boolean citesLink) {
    List<Fact> facts = new ArrayList<>(citesLink ? List.of(link) : List.of());
    link.details().stream().filter(each -> OF_A_CODE.contains(each.property())).forEach(facts::add);
    return new Converted(code, SKOS.CONCEPT, facts);
  }

  /** Cites a link with its details. Those of a published resource are not lost, but looked up. */
  static void citeWhole(Written written, Fact link, Outcome outcome) {
    written.from(link, outcome);
    link.details()
        .forEach(detail -> written.from(detail, link.value().isIRI() ? Outcome.MAPPED : outcome));
  }

  /** LC's lists for MARC codes (millus, mcolor...) have RDA twins; the data's label pairs them. */
  private static Optional<Code> byLabel(Fact link, CodeList list) {
    boolean mayTranslate =
        link.value().isBNode() || link.value().stringValue().contains("://id.loc.gov/vocabulary/m");
    return !mayTranslate
        ? Optional.empty()
        : link.follow(RDFS.LABEL).stream()
            .flatMap(label -> list.forRda(label.value()).stream())
            .findFirst();
  }

  private static boolean isRich(Fact link, boolean isHeading) {
    // Its stock number is of what it sells.
    return !link.valueIs(BF.ACQUISITION_SOURCE)
        && link.details().stream()
            .anyMatch(
                each ->
                    OF_AN_ENTITY.contains(each.property())
                        || (isHeading
                            && OF_A_HEADING.contains(each.property())
                            && Elements.named(each.value()).isEmpty()));
  }

  private static List<Converted> texts(Fact link, IRI type, Optional<CodeList> codes) {
    List<Converted> texts = new ArrayList<>();
    for (StatementPath text : RecordValue.labelsOf(link)) {
      List<Fact> same =
          link.details().stream().filter(each -> each.value().equals(text.value())).toList();
      Optional<Value> code = codes.flatMap(list -> list.forRda(text.value())).map(Code::iri);
      texts.add(new Converted(code.orElse(text.value()), type, same));
    }
    return texts;
  }

  /** The facts that name a value: the labels of its node, or else the fact itself. */
  static List<Fact> names(Fact link, Output out) {
    List<StatementPath> labels = RecordValue.labelsOf(link);
    return labels.isEmpty() && !link.value().isBNode() && !link.value().stringValue().isBlank()
        ? List.of(link)
        : Lists.transform(labels, label -> Records.fact(label, out));
  }

  /** Has a described node mapped as an agent, place, timespan, Nomen or concept, by its types. */
  static void include(Output out, Resource node) {
    if (out.source().about(node).isEmpty()) {
      return;
    }
    BibframeData source = Records.in(out);
    if (source.isMarkedAs(node, RDAC.NOMEN)) {
      out.include(node, MADSRDF.AUTHORITY, RDAC.NOMEN);
    } else {
      IRI type = bibframeClass(node, source);
      out.include(node, type, Classes.toRda(type));
    }
  }

  /** The class that a node outside the core is read as. A subdivided name is a topic. */
  static IRI bibframeClass(Resource node, BibframeData source) {
    List<IRI> types = source.types(node);
    Optional<IRI> entity = Classes.deciding(types);
    if (entity.isPresent() && source.isSubdivided(node)) {
      return BF.TOPIC;
    }
    if (entity.equals(Optional.of(BF.AGENT))
        && source.values(node, RdaMarks.STANDS_FOR).isEmpty()) {
      return kindByKey(node, source).orElse(BF.AGENT);
    }
    return entity
        .or(
            () ->
                types.stream().filter(type -> type.getNamespace().equals(BF.NAMESPACE)).findFirst())
        .orElse(SKOS.CONCEPT);
  }

  /** The tag of a heading's field tells a person from a body. */
  private static Optional<IRI> kindByKey(Resource agent, BibframeData source) {
    return source.values(agent, BFLC.MARC_KEY).stream()
        .map(Value::stringValue)
        .flatMap(
            key ->
                KINDS_BY_FIELD.entrySet().stream()
                    .filter(field -> key.startsWith(field.getKey(), 1)))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
