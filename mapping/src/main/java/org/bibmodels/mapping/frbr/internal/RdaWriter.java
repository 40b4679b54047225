package org.bibmodels.mapping.frbr.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.eclipse.rdf4j.model.Value;

/** Claims are RDA already. The type of a link that RDA has no element for becomes a note. */
final class RdaWriter extends ClaimWriter {
  RdaWriter(Correspondences table) {
    super(table);
  }

  @Override
  void writeElement(Link link, Pen pen) {
    Value type = link.type();
    (type == null ? pen : pen.loosely()).say(link.subject(), link.element(), link.value());
    if (type != null && Elements.named(type).isEmpty()) {
      pen.add(
          link.subject(),
          Kinds.note(link.subjectKind()),
          literal(Texts.capitalized(words(type, pen)) + ": " + words(link.value(), pen)));
    }
  }

  private static String words(Value value, Pen pen) {
    return pen.source()
        .textOf(value)
        .map(text -> text.literal().getLabel())
        .orElse(value.isBNode() ? "unnamed" : value.stringValue());
  }
}
