package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Isbd;
import org.bibmodels.mapping.internal.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * One thing that a BIBFRAME resource says, out of its nodes and in whichever spelling it came.
 *
 * @param value the literal, or the node that the text names
 * @param tags the classes of the node and of what led to it, and any roles
 * @param facts all that was read for it
 */
public record Detail(
    Field field, Value value, Optional<Literal> text, Set<IRI> tags, List<Fact> facts) {
  public boolean is(IRI tag) {
    return tags.contains(tag) || tags.stream().anyMatch(each -> Bibframe.ontology().isA(each, tag));
  }

  /** The resource that has this detail. */
  public Resource owner() {
    Fact first = facts.get(0);
    while (first.parent().isPresent()) {
      first = first.parent().get();
    }
    return first.subject();
  }

  /** Says that a statement expresses this detail. */
  public void citeIn(Written written, Outcome outcome) {
    facts.forEach(fact -> written.from(fact, outcome));
  }

  Detail tagged(Collection<IRI> more) {
    return new Detail(
        field, value, text, ImmutableSet.<IRI>builder().addAll(tags).addAll(more).build(), facts);
  }

  Detail citing(List<Fact> more) {
    return new Detail(
        field, value, text, tags, ImmutableList.<Fact>builder().addAll(facts).addAll(more).build());
  }

  /**
   * Leaves out a publisher, place or date that only says that it is unknown, and returns whether
   * this was one.
   */
  public boolean suppressIfPlaceholder(Output out) {
    boolean isPlaceholder =
        text.filter(each -> Isbd.isPlaceholder(each.getLabel())).isPresent()
            || value.stringValue().endsWith("/vocabulary/countries/xx");
    if (isPlaceholder) {
      out.suppress(facts.get(0), "placeholders");
    }
    return isPlaceholder;
  }

  /** The text without ISBD punctuation, if any is left. */
  public Optional<Literal> plainText() {
    boolean isTranscribed = field == Field.PROVIDER || field == Field.PLACE || field == Field.DATE;
    // The dots and strokes of a coded date are no punctuation.
    return text.map(
            each ->
                each.getDatatype().stringValue().contains("edtf")
                    ? literal(each.getLabel())
                    : isTranscribed
                        ? Texts.like(each, Isbd.stripBrackets(each.getLabel()))
                        : Isbd.strip(each))
        .filter(each -> !each.getLabel().isEmpty());
  }
}
