package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Texts;

/** What an agent did, as a relator, a term of another vocabulary, or text. */
public final class Role extends RecordValue {
  // The abbreviations that AACR2 and earlier rules prescribed.
  private static final ImmutableMap<String, Relator> ABBREVIATIONS =
      ImmutableMap.of(
          "ed",
          Relator.EDITOR,
          "tr",
          Relator.TRANSLATOR,
          "trans",
          Relator.TRANSLATOR,
          "illus",
          Relator.ILLUSTRATOR,
          "comp",
          Relator.COMPILER,
          "pub",
          Relator.PUBLISHER);
  private static final Map<String, Relator> BY_NAME = new HashMap<>();

  static {
    for (Relator relator : Relator.values()) {
      BY_NAME.put(Texts.squeeze(relator.label()), relator);
      BY_NAME.put(relator.code(), relator);
    }
    BY_NAME.putAll(ABBREVIATIONS);
  }

  Role(StatementPath statement) {
    super(RecordValue.of(statement), List.of());
  }

  /** The relator that the role is, by its IRI or by its text. */
  public Optional<Relator> relator() {
    return Relator.find(value()).or(() -> text().flatMap(name -> relatorNamed(name.getLabel())));
  }

  /** The relator that a label, an abbreviation or a code stands for. */
  public static Optional<Relator> relatorNamed(String name) {
    return Optional.ofNullable(
        BY_NAME.get(Texts.fold(name).replaceFirst("^(joint|jt) ", "").replace(" ", "")));
  }
}
