package org.bibmodels.mapping.biblioteko.internal;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.biblioteko.BIB;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.RDAU;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Reads bibliotek-o's activities, title elements, classes and annotations. */
public final class FromBibliotekO {
  public static final Table TABLE =
      Table.builtIn(
          FromBibliotekO.class, "bibliotek-o.txt", BibliotekO.ontology(), Bibframe.ontology());

  private final ImportTable table;

  public FromBibliotekO(Table rows) {
    table = new ImportTable(rows, BibliotekO.ontology());
  }

  public List<Rule> rules() {
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                Rule.forProperty("activities", BIB.HAS_ACTIVITY, this::activity),
                Rule.forProperties(
                    "titles",
                    property ->
                        property.equals(BIB.HAS_PREFERRED_TITLE) || property.equals(BF.TITLE_PROP),
                    this::title),
                Rule.forProperty("annotations", BIB.IS_TARGET_OF, FromBibliotekO::annotation),
                Rule.forProperty("content-and-carrier", RDF.TYPE, this::code),
                Rule.forProperties(
                    "relationships",
                    property -> property.getNamespace().equals(RDAU.NAMESPACE),
                    FromBibliotekO::relationship)));
    rules.addAll(table.rules());
    rules.add(table.copying());
    return rules;
  }

  private void activity(Fact activity, Output out) {
    List<IRI> classes =
        activity.follow(RDF.TYPE).stream()
            .map(Fact::value)
            .filter(Value::isIRI)
            .map(type -> out.ontology().canonical((IRI) type))
            .toList();
    Optional<IRI> provision =
        classes.stream()
            .flatMap(
                type -> Optional.ofNullable(Vocabulary.PROVISIONS.inverse().get(type)).stream())
            .findFirst();
    if (provision.isPresent()
        && out.entityIs(BF.INSTANCE)
        && activity.value() instanceof Resource node) {
      out.add(activity.subject(), BF.PROVISION_ACTIVITY_PROP, node).from(activity);
      activity.follow(RDF.TYPE).forEach(out.add(node, RDF.TYPE, BF.PROVISION_ACTIVITY)::from);
      out.include(node, RDFS.RESOURCE, provision.get());
    } else {
      Optional<Relator> role =
          classes.stream().flatMap(type -> Vocabulary.roleOf(type).stream()).findFirst();
      activity.follow(BIB.HAS_AGENT).forEach(agent -> table.contribute(agent, role, out));
    }
  }

  private void title(Fact title, Output out) {
    if (!(title.value() instanceof Resource node)) {
      return;
    }
    boolean isVariant =
        title.property().equals(BF.TITLE_PROP)
            && !title.siblings(BIB.HAS_PREFERRED_TITLE).isEmpty()
            && title.siblings(BIB.HAS_PREFERRED_TITLE).stream()
                .noneMatch(each -> each.value().equals(node));
    out.add(title.subject(), BF.TITLE_PROP, node).from(title);
    Written typed =
        out.add(
            node,
            RDF.TYPE,
            table
                .classes
                .classOf(node, out.source(), out.ontology())
                .filter(type -> !type.equals(BF.TITLE))
                .orElse(isVariant ? BF.VARIANT_TITLE : BF.TITLE));
    title.follow(RDF.TYPE).forEach(typed::from);
    List<Fact> elements =
        title.follow(DCTERMS.HAS_PART).stream()
            .sorted(
                Comparator.comparing(
                    element ->
                        element.follow(Vocabulary.RANK).stream()
                            .map(rank -> Strings.padStart(rank.value().stringValue(), 6, '0'))
                            .collect(joining())))
            .toList();
    Vocabulary.TITLE_ELEMENTS.forEach(
        (property, type) -> {
          List<Fact> parts =
              elements.stream()
                  .filter(
                      element ->
                          element.valueIs(type)
                              || (property.equals(BF.MAIN_TITLE)
                                  && element.valueIs(BIB.NON_SORT_ELEMENT)))
                  .flatMap(element -> element.follow(RDF.VALUE).stream())
                  .toList();
          if (!parts.isEmpty()
              && ImportTable.plain(parts.get(0).value()) instanceof Literal first) {
            String joined =
                parts.stream()
                    .map(part -> part.value().stringValue().strip())
                    .collect(joining(property.equals(BF.SUBTITLE) ? " : " : " "))
                    .replaceFirst("^(\\p{L}{1,2}['’]) ", "$1");
            Written written = out.add(node, property, Texts.like(first, joined));
            parts.forEach(
                part -> {
                  written.from(part);
                  part.siblings(Vocabulary.RANK).forEach(written::from);
                });
          }
        });
    Stream.of(RDF.VALUE, RDFS.LABEL)
        .flatMap(property -> title.follow(property).stream())
        .forEach(
            whole ->
                out.add(
                        node,
                        elements.isEmpty() ? BF.MAIN_TITLE : RDFS.LABEL,
                        ImportTable.plain(whole.value()))
                    .from(whole));
  }

  private static void annotation(Fact annotation, Output out) {
    List<Fact> motivations = annotation.follow(Vocabulary.MOTIVATED_BY);
    IRI property =
        motivations.stream()
            .filter(each -> each.value().isIRI())
            .map(
                each ->
                    Vocabulary.MOTIVATIONS
                        .inverse()
                        .get(out.ontology().canonical((IRI) each.value())))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(BF.NOTE_PROP);
    IRI range = Bibframe.ontology().term(property).orElseThrow().range().get(0);
    PropertyPath path =
        range.equals(RDFS.LITERAL)
            ? PropertyPath.onAny().then(property)
            : PropertyPath.onAny().via(property, range);
    for (Fact body : annotation.follow(Vocabulary.HAS_BODY)) {
      for (Fact text : body.value().isLiteral() ? List.of(body) : body.follow(RDF.VALUE)) {
        motivations.forEach(
            path.write(out, annotation.subject(), ImportTable.plain(text.value())).from(text)
                ::from);
      }
    }
  }

  private void code(Fact fact, Output out) {
    if (fact.value() instanceof IRI stated
        && out.plan().isEntity(fact.subject())
        && out.ontology().canonical(stated).getNamespace().equals(BIB.NAMESPACE)) {
      Literal name = literal(stated.getLocalName());
      for (Map.Entry<IRI, String> list :
          List.of(
              Map.entry(BF.CONTENT_PROP, "RdaContentType"),
              Map.entry(BF.CARRIER_PROP, "RdaCarrierType"),
              Map.entry(BF.MEDIA_PROP, "RdaMediaType"))) {
        CodeList.named(list.getValue())
            .forBibframe(name)
            .ifPresent(
                code -> {
                  out.add(fact.subject(), list.getKey(), code.iri());
                  table
                      .classes
                      .classFor(stated, out.ontology())
                      .ifPresent(type -> out.add(fact.subject(), RDF.TYPE, type));
                });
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
