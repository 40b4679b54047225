package org.bibmodels.mapping.rdabibframe.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/**
 * What a record has in the place of an LC or Dewey class, such as a shelf number. In RDA it is a
 * note: {@code Classification: MLCS 2001/1 (LCC)}.
 */
public record StandIn(String number, IRI type) {
  private static final String START = "Classification: ";
  private static final ImmutableMap<IRI, String> ENDS =
      ImmutableMap.of(BF.CLASSIFICATION_LCC, " (LCC)", BF.CLASSIFICATION_DDC, " (DDC)");

  public static Optional<StandIn> in(Value note) {
    String text = note.stringValue();
    return !note.isLiteral() || !text.startsWith(START)
        ? Optional.empty()
        : ENDS.entrySet().stream()
            .filter(
                end ->
                    text.endsWith(end.getValue())
                        && text.length() > START.length() + end.getValue().length())
            .findFirst()
            .map(
                end ->
                    new StandIn(
                        text.substring(START.length(), text.length() - end.getValue().length()),
                        end.getKey()));
  }

  public Literal note() {
    return literal(START + number + ENDS.get(type));
  }
}
