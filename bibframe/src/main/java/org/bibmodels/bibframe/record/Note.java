package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * A note in one script. Its text can stand alone, as it has what the record says beside it: {@code
 * Reference citation: Sabin, 84079}.
 */
public final class Note extends RecordValue {
  private static final ImmutableMap<IRI, String> QUALIFIERS =
      ImmutableMap.of(
          BFLC.APPLIES_TO_PROP, "applies to",
          BFLC.APPLICABLE_INSTITUTION, "applicable institution",
          BF.DATE, "date",
          BF.STATUS_PROP, "status");

  private Note(Literal text, List<StatementPath> sources) {
    super(Optional.of(text), sources);
  }

  /** The notes in a {@code bf:note} statement: one for each script that it is given in. */
  public static List<Note> allOf(StatementPath statement) {
    return (statement.value().isLiteral() ? List.of(statement) : labelsOf(statement))
        .stream()
            .filter(label -> label.value().isLiteral() && !label.value().stringValue().isBlank())
            .map(label -> of(statement, label))
            .toList();
  }

  private static Note of(StatementPath note, StatementPath label) {
    List<StatementPath> read = new ArrayList<>(List.of(label));
    String text = label.value().stringValue();
    for (StatementPath place : note.follow(BFLC.CITATION)) {
      text = Isbd.stripSeparators(text) + ", " + place.value().stringValue();
      read.add(place);
    }
    String type = typeOf(note, read);
    if (!Texts.fold(text).startsWith(Texts.fold(type))) {
      text = Texts.capitalized(type) + ": " + text;
    }
    List<String> qualifiers = new ArrayList<>();
    QUALIFIERS.forEach(
        (property, name) -> {
          for (StatementPath each : note.follow(property)) {
            RecordValue value = RecordValue.of(each);
            Optional<String> words =
                LcStatus.find(each.value())
                    .map(LcStatus::label)
                    .or(() -> value.plainText().map(Literal::getLabel));
            if (words.isPresent()) {
              read.addAll(value.sources());
              if (!Texts.fold(words.get()).equals(Texts.fold(type))) {
                qualifiers.add(name + ": " + words.get());
              }
            }
          }
        });
    String whole =
        qualifiers.isEmpty()
            ? text
            : Isbd.stripSeparators(text) + " (" + String.join("; ", qualifiers) + ")";
    return new Note(
        whole.equals(label.value().stringValue())
            ? (Literal) label.value()
            : Texts.like((Literal) label.value(), whole),
        read);
  }

  /** In words, or empty; what says so is added to what has been read. */
  private static String typeOf(StatementPath note, List<StatementPath> read) {
    for (StatementPath stated : note.follow(BF.NOTE_TYPE)) {
      if (stated.value().isLiteral()) {
        read.add(stated);
        return Isbd.strip(stated.value().stringValue());
      }
    }
    for (StatementPath stated : note.follow(RDF.TYPE)) {
      Optional<LcNoteType> coded = LcNoteType.find(stated.value());
      if (coded.isPresent()) {
        return coded.get().label();
      }
    }
    return "";
  }

  /** A sentence keeps its full stop. */
  @Override
  public Optional<Literal> plainText() {
    return plainText(Isbd::stripSeparators);
  }
}
