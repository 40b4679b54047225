package org.bibmodels.benchmarks;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.edm.EDM;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.frbr.lrmoo.LRMOO1;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.Rda;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The output of a conversion, read in the same terms whatever its model. */
final class Converted {
  private static final ImmutableSet<IRI> AGENTS =
      ImmutableSet.of(RDAC.AGENT, SCHEMA.PERSON, SCHEMA.ORGANIZATION, EDM.AGENT, CRM.E39_ACTOR);
  private static final ImmutableSet<IRI> WORKS =
      ImmutableSet.of(RDAC.WORK, SCHEMA.CREATIVE_WORK, EDM.PROVIDED_CHO, LRMOO1.F1_WORK);
  private static final ImmutableSet<IRI> STRINGS =
      ImmutableSet.of(RDAN.NOMEN_STRING, LRMOO1.R33_HAS_STRING, RDFS.LABEL);

  private static final Pattern NOTE =
      Pattern.compile(
          "^note|note$|description|abstract|summarization|provenance|tableOfContents|history|^details|rights|conditions|credit|restrictions");
  private static final Pattern TITLE =
      Pattern.compile("^(?!statement|parallel statement).*\\btitle\\b|^alternative$");
  private static final Pattern DATE =
      Pattern.compile("\\bdate|Date$|Year$|^issued$|^created$|some time within");
  private static final Pattern NAME =
      Pattern.compile(
          "^(preferred |variant )?name|^alternateName$|^(pref|alt)(erred |ernative )?[lL]abel$|^label$|access point|identified by");
  private static final Pattern AGENT_AS_TEXT =
      Pattern.compile(
          "^(creator|contributor|publisher)$|^name of (publisher|producer|distributor|manufacturer)");

  private final Dataset data;
  private final Ontology model;
  private final Map<IRI, String> labels = new HashMap<>();

  Converted(Dataset data, Ontology model) {
    this.data = data;
    this.model = model;
  }

  Dataset data() {
    return data;
  }

  Ontology model() {
    return model;
  }

  enum Kind {
    TITLE,
    AGENT_NAME,
    DATE,
    NOTE,
    OTHER
  }

  /**
   * A text and what it is of.
   *
   * @param owner the resource that has it, itself or through a Nomen
   * @param field the label of the property, or of the element of RDA that types the Nomen
   */
  record Text(Statement statement, Resource owner, String field, Kind kind) {
    String value() {
      return statement.getObject().stringValue();
    }
  }

  List<Text> texts() {
    return data.stream().filter(each -> each.getObject().isLiteral()).map(this::read).toList();
  }

  private Text read(Statement statement) {
    Resource node = statement.getSubject();
    Statement link = statement;
    Optional<String> type = Optional.empty();
    if (node.isBNode()
        && STRINGS.contains(model.canonical(statement.getPredicate()))
        && !isAgent(node)
        && !isWork(node)) {
      link =
          data.pointingTo(node).stream()
              .filter(each -> !each.getPredicate().equals(CRM.P140_ASSIGNED_ATTRIBUTE_TO))
              .findFirst()
              .orElse(statement);
      type =
          Stream.concat(
                  data.values(node, CRM.P2_HAS_TYPE).stream(),
                  data.values(link.getSubject(), CRM.P177_ASSIGNED_PROPERTY_OF_TYPE).stream())
              .flatMap(each -> elementLabel(each).stream())
              .findFirst();
    }
    String field = type.orElse(label(link.getPredicate()));
    return new Text(statement, link.getSubject(), field, kindOf(link, field));
  }

  private Kind kindOf(Statement link, String field) {
    boolean isName = NAME.matcher(field).find();
    if (NOTE.matcher(field).find()) {
      return Kind.NOTE;
    } else if (TITLE.matcher(field).find() || (isName && isWork(link.getSubject()))) {
      return Kind.TITLE;
    } else if (DATE.matcher(field).find()) {
      return Kind.DATE;
    }
    boolean isForAgents =
        AGENT_AS_TEXT.matcher(field).find()
            || model.term(link.getPredicate()).stream()
                .flatMap(term -> term.range().stream())
                .anyMatch(range -> model.isA(range, RDAC.AGENT));
    return isForAgents || (isName && isAgent(link.getSubject())) ? Kind.AGENT_NAME : Kind.OTHER;
  }

  /** The label of an element or a class of RDA, without its verb. */
  static Optional<String> elementLabel(Value value) {
    return value instanceof IRI name
        ? Rda.ontology().term(name).map(Term::label).map(Converted::withoutVerb)
        : Optional.empty();
  }

  /** RDA's label for its own properties and CRM's for its; otherwise the local name. */
  String label(IRI property) {
    return labels.computeIfAbsent(property, Converted::findLabel);
  }

  private static String findLabel(IRI property) {
    return elementLabel(property)
        .orElseGet(
            () ->
                withoutVerb(
                    property.getLocalName().replaceFirst("^[PR]\\d+i?_", "").replace('_', ' ')));
  }

  private static String withoutVerb(String label) {
    return label.startsWith("has ") || label.startsWith("is ")
        ? label.substring(label.indexOf(' ') + 1)
        : label;
  }

  /** A text's class and field, by which findings are counted. */
  String place(Text text) {
    return classOf(text.owner()) + " / " + text.field();
  }

  String classOf(Resource node) {
    return types(node)
        .findFirst()
        .map(type -> elementLabel(type).orElse(type.getLocalName()))
        .orElse("untyped");
  }

  boolean isAgent(Value node) {
    return isAny(node, AGENTS);
  }

  boolean isWork(Value node) {
    return isAny(node, WORKS);
  }

  /** Whether a node is a Work, an Expression, a Manifestation, an Item or their like. */
  boolean isCore(Value node) {
    return isAny(node, model.coreClasses());
  }

  private boolean isAny(Value node, Collection<IRI> classes) {
    return types(node).flatMap(type -> model.lineage(type).stream()).anyMatch(classes::contains);
  }

  private Stream<IRI> types(Value node) {
    return node instanceof Resource resource
        ? data.values(resource, RDF.TYPE).stream().filter(Value::isIRI).map(IRI.class::cast)
        : Stream.empty();
  }
}
