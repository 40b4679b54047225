package org.bibmodels.mapping.biblioteko.internal;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.biblioteko.BIB;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Code;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.TitleText;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Paths;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Side;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.RDAU;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Reads bibliotek-o's activities, title elements, classes and annotations. */
public final class FromBibliotekO {
  private static final PropertyPath NOTE = PropertyPath.onAny().via(BF.NOTE_PROP, BF.NOTE);

  private final ImportTable table;
  private final Map<IRI, Side> provisions;
  private final Map<IRI, Side> titleElements;
  private final Map<IRI, Side> annotations;

  public FromBibliotekO(Table rows) {
    table = new ImportTable(rows, Vocabulary.MODEL);
    provisions = byOwnTerm(rows.rows("provisions"));
    titleElements = byOwnTerm(rows.rows("title-elements"));
    annotations = byOwnTerm(rows.rows("annotations"));
  }

  private static Map<IRI, Side> byOwnTerm(List<Row> rows) {
    Map<IRI, Side> sides = new LinkedHashMap<>();
    rows.stream()
        .filter(Row::forward)
        .forEach(row -> sides.putIfAbsent(row.left().term(), row.right()));
    return sides;
  }

  public List<Rule> rules() {
    return ImmutableList.<Rule>builder()
        .add(Rule.forProperty("activities", BIB.HAS_ACTIVITY, this::activity))
        .add(
            Rule.forProperties(
                "titles", Set.of(BIB.HAS_PREFERRED_TITLE, BF.TITLE_PROP)::contains, this::title))
        .add(Rule.forProperty("annotations", BIB.IS_TARGET_OF, this::annotation))
        .add(Rule.forProperty("content-and-carrier", RDF.TYPE, this::code))
        .add(
            Rule.forProperties(
                "relationships",
                property -> property.getNamespace().equals(RDAU.NAMESPACE),
                FromBibliotekO::relationship))
        .addAll(table.rules())
        .add(table.copying())
        .build();
  }

  private static Stream<IRI> termsIn(List<Fact> facts, Output out) {
    return facts.stream()
        .filter(each -> each.value().isIRI())
        .map(each -> out.ontology().canonical((IRI) each.value()));
  }

  private void activity(Fact activity, Output out) {
    List<Fact> classes = activity.follow(RDF.TYPE);
    Optional<Side> provision =
        termsIn(classes, out).filter(provisions::containsKey).findFirst().map(provisions::get);
    if (provision.isPresent()
        && out.entityIs(BF.INSTANCE)
        && activity.value() instanceof Resource node) {
      out.add(activity.subject(), BF.PROVISION_ACTIVITY_PROP, node).from(activity);
      classes.forEach(out.add(node, RDF.TYPE, BF.PROVISION_ACTIVITY)::from);
      out.include(node, RDFS.RESOURCE, provision.get().term());
    } else {
      Optional<Relator> role =
          termsIn(classes, out).flatMap(type -> Vocabulary.roleOf(type).stream()).findFirst();
      activity.follow(BIB.HAS_AGENT).forEach(agent -> table.contribute(agent, role, out));
    }
  }

  private void title(Fact title, Output out) {
    if (!(title.value() instanceof Resource node)) {
      return;
    }
    List<Fact> preferred = title.siblings(BIB.HAS_PREFERRED_TITLE);
    boolean isVariant =
        !preferred.isEmpty() && preferred.stream().noneMatch(each -> each.value().equals(node));
    IRI type =
        table
            .classes
            .classOf(node, out.source(), out.ontology())
            .filter(own -> !own.equals(BF.TITLE))
            .orElse(isVariant ? BF.VARIANT_TITLE : BF.TITLE);
    out.add(title.subject(), BF.TITLE_PROP, node).from(title);
    title.follow(RDF.TYPE).forEach(out.add(node, RDF.TYPE, type)::from);
    List<Fact> elements = new ArrayList<>(title.follow(DCTERMS.HAS_PART));
    elements.sort(Comparator.comparing(FromBibliotekO::rank));
    ListMultimap<IRI, Fact> parts = LinkedListMultimap.create();
    for (Fact element : elements) {
      titleElements.entrySet().stream()
          .filter(row -> element.valueIs(row.getKey()))
          .map(row -> row.getValue().term())
          .distinct()
          .forEach(property -> parts.putAll(property, element.follow(RDF.VALUE)));
    }
    parts.keySet().forEach(property -> join(node, property, parts.get(property), out));
    for (Fact whole : Iterables.concat(title.follow(RDF.VALUE), title.follow(RDFS.LABEL))) {
      IRI property = elements.isEmpty() ? BF.MAIN_TITLE : RDFS.LABEL;
      out.add(node, property, ImportTable.plain(whole.value())).from(whole);
    }
  }

  private static String rank(Fact element) {
    return element.follow(Vocabulary.RANK).stream()
        .map(rank -> Strings.padStart(rank.value().stringValue(), 6, '0'))
        .collect(joining());
  }

  private static void join(Resource title, IRI property, List<Fact> parts, Output out) {
    if (ImportTable.plain(parts.get(0).value()) instanceof Literal first) {
      String text =
          parts.stream()
              .map(part -> part.value().stringValue().strip())
              .collect(joining(property.equals(BF.SUBTITLE) ? " : " : " "));
      Written written =
          out.add(title, property, Texts.like(first, TitleText.of(text).withElisionClosed()));
      for (Fact part : parts) {
        part.siblings(Vocabulary.RANK).forEach(written.from(part)::from);
      }
    }
  }

  private void annotation(Fact annotation, Output out) {
    List<Fact> motivations = annotation.follow(Vocabulary.MOTIVATED_BY);
    PropertyPath path =
        termsIn(motivations, out)
            .filter(annotations::containsKey)
            .findFirst()
            .map(annotations::get)
            .map(Paths::of)
            .orElse(NOTE);
    for (Fact body : annotation.follow(Vocabulary.HAS_BODY)) {
      for (Fact text : body.value().isLiteral() ? List.of(body) : body.follow(RDF.VALUE)) {
        Written written = path.write(out, annotation.subject(), ImportTable.plain(text.value()));
        motivations.forEach(written.from(text)::from);
      }
    }
  }

  private void code(Fact fact, Output out) {
    if (fact.value() instanceof IRI stated
        && out.plan().isEntity(fact.subject())
        && out.ontology().canonical(stated).getNamespace().equals(BIB.NAMESPACE)) {
      for (Map.Entry<IRI, CodeList> list : Vocabulary.CODE_LISTS.entrySet()) {
        Optional<Code> code = list.getValue().forBibframe(literal(stated.getLocalName()));
        if (code.isPresent()) {
          out.add(fact.subject(), list.getKey(), code.get().iri());
          table
              .classes
              .classFor(stated, out.ontology())
              .ifPresent(type -> out.add(fact.subject(), RDF.TYPE, type));
        }
      }
    }
  }

  private static void relationship(Fact fact, Output out) {
    Rda.ontology().constrainedForms(fact.property()).stream()
        .filter(form -> !form.isDeprecated() && Elements.isRelationship(form.iri()))
        .map(form -> Relationships.BUILT_IN.propertyFor(form.iri()))
        .max(Comparator.comparing(Relationships.Match::exact))
        .ifPresent(
            match ->
                out.add(fact.subject(), match.term(), fact.value())
                    .from(fact, match.exact() ? Outcome.MAPPED : Outcome.GENERALIZED));
  }
}
