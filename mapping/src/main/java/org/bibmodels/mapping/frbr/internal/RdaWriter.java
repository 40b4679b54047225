package org.bibmodels.mapping.frbr.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.eclipse.rdf4j.model.Value;

/** The type of a link that RDA has no element for becomes a note. */
final class RdaWriter extends ModelWriter {
  RdaWriter(Target target) {
    super(target);
  }

  @Override
  void writeElement(RdaStatement link) {
    Value type = link.type();
    express(link.exactIf(type == null), link.element(), link.value());
    if (type != null && Elements.named(type).isEmpty()) {
      String note = Texts.capitalized(words(type)) + ": " + words(link.value());
      target.add(link.subject(), Kinds.note(link.subjectKind()), literal(note));
    }
  }

  private String words(Value value) {
    Value text = target.source().textOrSelf(value);
    return text.isBNode() ? "unnamed" : text.stringValue();
  }
}
