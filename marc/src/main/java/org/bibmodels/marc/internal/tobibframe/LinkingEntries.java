package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.marc.internal.ControlNumber;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The fields 740 to 787, which cite another Work and an edition of it. */
final class LinkingEntries {
  private LinkingEntries() {}

  /** The node for a relationship, with what the field's $i and $4 call it. */
  static Node relation(Node owner, SourceField source, IRI relationship) {
    Node relation =
        owner
            .child(BF.RELATION_PROP, BF.RELATION, source.identity)
            .put(BF.RELATIONSHIP_PROP, relationship);
    for (Subfield each : source.field.all("i")) {
      if (!Isbd.strip(each.text()).isEmpty()) {
        relation.child(BF.RELATIONSHIP_PROP, BF.RELATIONSHIP, "").text(RDFS.LABEL, source, each);
      }
    }
    for (Subfield each : source.field.all("4")) {
      ControlNumber.of(each.text())
          .address()
          .filter(term -> Relator.find(term).isEmpty())
          .ifPresent(term -> relation.put(BF.RELATIONSHIP_PROP, term, each));
    }
    return relation;
  }

  static List<Node> read(Conversion conversion, SourceField source) {
    Field field = source.field;
    Optional<IRI> relationship =
        conversion.rows.links.stream()
            .filter(
                row ->
                    row.isForward()
                        && row.field().tag().equals(field.tag())
                        && row.field()
                            .coversIndicators(source.partner.first(), source.partner.second()))
            .map(Crosswalk.LinkRow::relationship)
            .findFirst();
    if (relationship.isEmpty() || field.all("astwxzo").isEmpty()) {
      return List.of();
    }
    String suffix = field.tag() + "-" + source.identity;
    Node work = conversion.named("#Work" + suffix).is(BF.WORK);
    Node instance =
        conversion.named("#Instance" + suffix).is(BF.INSTANCE).put(BF.INSTANCE_OF, work.id);
    boolean isMergedWith = isMergedWith(conversion, source);
    Node relation =
        relation(
                conversion.work,
                source,
                isMergedWith
                    ? Vocabularies.term("relationship", "relatedwork")
                    : relationship.get())
            .put(BF.ASSOCIATED_RESOURCE, work.id);
    if (isMergedWith && !field.has('i')) {
      relation
          .child(BF.RELATIONSHIP_PROP, BF.RELATIONSHIP, "")
          .put(RDFS.LABEL, literal("Merged with"));
    }
    work.put(BF.HAS_INSTANCE, instance.id);
    addTitle(work, source, field.find('s').or(() -> field.find('t')));
    addTitle(instance, source, field.find('t'));
    field
        .find('a')
        .filter(name -> !Isbd.strip(name.text()).isEmpty())
        .ifPresent(
            name -> {
              if (field.has('s') || field.has('t')) {
                work.child(BF.CONTRIBUTION_PROP, BF.CONTRIBUTION, "")
                    .is(BF.PRIMARY_CONTRIBUTION)
                    .child(BF.AGENT_PROP, BF.AGENT, "")
                    .text(RDFS.LABEL, source, name);
              } else {
                // Alone, it may be a name, a title or both.
                work.text(RDFS.LABEL, source, name);
              }
            });
    field
        .all("x")
        .forEach(
            issn ->
                work.child(BF.IDENTIFIED_BY, BF.ISSN, issn.text()).text(RDF.VALUE, source, issn));
    field.all("w").forEach(number -> ControlNumbers.add(instance, number));
    return List.of(instance);
  }

  /** "Merged with A to form B" has a 785 for each, and only the last is the result. */
  private static boolean isMergedWith(Conversion conversion, SourceField source) {
    Predicate<Field> isMerger = each -> each.tag().equals("785") && each.second() == '7';
    return isMerger.test(source.partner)
        && !Streams.findLast(conversion.record.fields().stream().filter(isMerger))
            .orElse(source.partner)
            .equals(source.partner);
  }

  private static void addTitle(Node resource, SourceField source, Optional<Subfield> title) {
    title
        .filter(text -> !Isbd.strip(text.text()).isEmpty())
        .ifPresent(
            text -> resource.child(BF.TITLE_PROP, BF.TITLE, "").text(BF.MAIN_TITLE, source, text));
  }

  static List<Node> uncontrolled(Conversion conversion, SourceField source) {
    if (!source.field.has('a')) {
      return List.of();
    } else if (isOwnTitle(conversion, source.partner)) {
      addParts(
          conversion.instance.child(BF.TITLE_PROP, BF.VARIANT_TITLE, source.identity),
          conversion,
          source);
      return List.of();
    }
    Node owner = source.partner.has('5') ? conversion.copyFor(source.partner) : conversion.work;
    Node relation =
        relation(
            owner,
            source,
            Vocabularies.term(
                "relationship", source.partner.second() == '2' ? "part" : "relatedwork"));
    Node work = conversion.named("#Work740-" + source.identity).is(BF.WORK).is(BFLC.UNCONTROLLED);
    relation.put(BF.ASSOCIATED_RESOURCE, work.id);
    addParts(work.child(BF.TITLE_PROP, BF.TITLE, ""), conversion, source);
    return List.of(relation);
  }

  /** Until 1993 the field also held variant titles, which the record then gives elsewhere too. */
  private static boolean isOwnTitle(Conversion conversion, Field entry) {
    String title = words(entry.text('a'));
    return entry.second() != '2'
        && !entry.has('5')
        && !title.isEmpty()
        && conversion.record.fields().stream()
            .anyMatch(
                field ->
                    switch (field.tag()) {
                      case "130", "240", "246" ->
                          words(Subfield.join(field.all("abnp"))).contains(title);
                      // Among titles by several hands, it is that of a part.
                      case "245" ->
                          words(Subfield.join(field.all("abnp"))).contains(title)
                              && !Subfield.join(field.all("abh")).contains(";");
                      case "500" ->
                          words(field.text('a')).contains(title)
                              && words(field.text('a')).replace(title, "").contains("title");
                      default -> false;
                    });
  }

  private static String words(String title) {
    return Texts.fold(title).replace(" and ", " ");
  }

  private static void addParts(Node title, Conversion conversion, SourceField source) {
    TitleFields.addFiling(title, source, source.partner.first(), conversion);
    source
        .field
        .all("anp")
        .forEach(
            each ->
                title.text(
                    each.code() == 'a'
                        ? BF.MAIN_TITLE
                        : each.code() == 'n' ? BF.PART_NUMBER : BF.PART_NAME,
                    source,
                    each));
  }

  static List<Node> resourceIdentifier(Conversion conversion, SourceField source) {
    return new Authorities(source.field.all("01"))
        .concept().stream()
            .map(
                other -> {
                  Node relation =
                      relation(
                          conversion.work,
                          source,
                          Vocabularies.term("relationship", "relatedwork"));
                  return relation.put(
                      BF.ASSOCIATED_RESOURCE,
                      other,
                      source.field.all("01").stream()
                          .filter(each -> each.text().contains(other.stringValue()))
                          .toList());
                })
            .toList();
  }
}
