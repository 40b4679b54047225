package org.bibmodels.mapping.edm.internal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.core.Problem;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.RightsStatements;
import org.bibmodels.edm.EDM;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.OwnRights;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;

/** Gives an object its one rights statement: the record's own, or else the delivery's. */
final class ObjectRights {
  private ObjectRights() {}

  static void write(
      Resource instance, List<Resource> holders, Resource aggregation, IRI byDefault, Output out) {
    BibframeData data = Records.in(out);
    Set<Resource> works = data.linked(instance, BF.INSTANCE_OF);
    List<Resource> online = new ArrayList<>(works);
    List<Resource> shelved = new ArrayList<>();
    for (Resource holder : holders) {
      if (holder.equals(instance) || !OwnRights.areOfSupplement(holder, data)) {
        boolean isShelved =
            out.plan().classesOf(holder).contains(BF.ITEM) && data.links(holder).isEmpty();
        (isShelved ? shelved : online).add(holder);
      }
    }
    OwnRights own = OwnRights.of(online, data);
    OwnRights ofCopies = OwnRights.of(shelved, data);
    List<IRI> stated = own.statements();

    // Neither a copy on the shelf nor one Work of several can open what is online.
    List<IRI> candidates = new ArrayList<>(stated);
    candidates.addAll(ofCopies.statements());
    if (stated.isEmpty() || (works.size() > 1 && !coversAll(works, online, data))) {
      candidates.add(byDefault);
    }
    IRI chosen = RightsStatements.leastOpen(candidates).orElseThrow();
    Written written = out.add(aggregation, EDM.RIGHTS, chosen);
    Iterables.concat(own.giving(chosen), ofCopies.giving(chosen))
        .forEach(source -> written.from(Records.fact(source, out)));

    if (stated.size() > 1) {
      warn(
          "conflicting-rights",
          "the record's rights are %s; the least open, %s, was written: correct the record"
              .formatted(stated, chosen),
          instance,
          out);
    }
    if (RightsStatements.isOpen(chosen)) {
      List<String> texts = new ArrayList<>(own.texts());
      ofCopies.texts().stream().filter(RightsStatements::reservesAll).forEach(texts::add);
      online.stream()
          .flatMap(each -> data.links(each, LinkPurpose.RESOURCE).stream())
          .flatMap(link -> link.captions().stream().map(Literal::getLabel))
          .filter(RightsStatements::restricts)
          .forEach(texts::add);
      online.stream()
          .flatMap(each -> data.statements(each, BF.NOTE_PROP).stream())
          .flatMap(note -> Note.allOf(note).stream().map(Note::toString))
          .filter(RightsStatements::reservesAll)
          .forEach(texts::add);
      objection(texts, own, stated.contains(chosen))
          .ifPresent(
              text ->
                  warn(
                      "restricted-rights",
                      "delivered as %s, though the record says \"%s\": give the record a rights statement that fits, or deliver it with other default rights"
                          .formatted(chosen, text),
                      instance,
                      out));
    }
  }

  private static boolean coversAll(Set<Resource> works, List<Resource> online, BibframeData data) {
    List<Resource> ofEdition = online.stream().filter(each -> !works.contains(each)).toList();
    return !OwnRights.of(ofEdition, data).statements().isEmpty()
        || works.stream()
            .noneMatch(work -> OwnRights.of(List.of(work), data).statements().isEmpty());
  }

  /**
   * What speaks against an open statement: under the default, any terms that do not say that the
   * resource is free. A claim of copyright goes with a record's own licence.
   */
  private static Optional<String> objection(List<String> texts, OwnRights own, boolean isOwn) {
    Stream<String> unread =
        isOwn || !own.texts().isEmpty()
            ? Stream.empty()
            : own.otherTerms().stream().map(each -> each.value().stringValue());
    return Stream.concat(
            texts.stream()
                .filter(
                    text ->
                        RightsStatements.restricts(text)
                            || (!isOwn
                                && (RightsStatements.claimsRights(text)
                                    || (!text.isBlank() && !RightsStatements.frees(text))))),
            unread)
        .findFirst();
  }

  private static void warn(String code, String message, Resource instance, Output out) {
    out.report(Problem.warning(code, message).about(instance));
  }
}
