package org.bibmodels.marc.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.core.values.WebAddresses;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** A number with the code of its agency before it, as in {@code (DE-588)118540238}. */
public record ControlNumber(String agency, String value) {
  private static final Pattern FAST = Pattern.compile("fst0*(\\d+)");

  public static ControlNumber of(String text) {
    String plain = text.strip();
    int end = plain.startsWith("(") ? plain.indexOf(')') : -1;
    return new ControlNumber(
        end < 0 ? "" : plain.substring(1, end).strip(), plain.substring(end + 1).strip());
  }

  /** The web address that the text is. */
  public Optional<IRI> address() {
    return value.startsWith("http") && value.indexOf(' ') < 0
        ? WebAddresses.of(literal(CharMatcher.is('.').trimTrailingFrom(value)))
        : Optional.empty();
  }

  /** The IRI that the agency publishes for the number, if it is FAST's or the GND's. */
  public Optional<IRI> published() {
    Matcher fast = FAST.matcher(value);
    return fast.matches()
        ? Optional.of(
            SimpleValueFactory.getInstance()
                .createIRI("http://id.worldcat.org/fast/" + fast.group(1)))
        : agency.equals("DE-588") && Vocabularies.isCode(value)
            ? Optional.of(
                SimpleValueFactory.getInstance().createIRI("https://d-nb.info/gnd/" + value))
            : Optional.empty();
  }

  @Override
  public String toString() {
    return agency.isEmpty() ? value : "(" + agency + ")" + value;
  }
}
