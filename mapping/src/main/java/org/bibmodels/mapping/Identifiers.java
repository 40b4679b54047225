package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.spi.BlankNodes;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * Identifiers for new resources. They derive from the source alone, so every run gives the same.
 */
public final class Identifiers {
  private Identifiers() {}

  /**
   * The identifier of something new that belongs to a source resource: {@code <x>} gives {@code
   * <x#name>}, {@code <x#y>} gives {@code <x#y-name>}, and a blank node gives a blank node. If the
   * source already uses that IRI, the name is added again.
   *
   * @param name letters and digits
   */
  public static Resource derive(Resource from, String name, Dataset source) {
    checkArgument(
        CharMatcher.forPredicate(Character::isLetterOrDigit).matchesAllOf(name),
        "Not letters and digits: %s",
        name);
    if (from.isBNode()) {
      return blankNode(List.of(from, literal(name)));
    }
    Resource derived = from;
    do {
      String text = derived.stringValue();
      derived =
          SimpleValueFactory.getInstance()
              .createIRI(text + (text.contains("#") ? "-" : "#") + name);
    } while (!source.about(derived).isEmpty() || !source.pointingTo(derived).isEmpty());
    return derived;
  }

  /** The blank node that stands for a list of values. */
  public static BNode blankNode(List<? extends Value> identity) {
    StringBuilder key = new StringBuilder(200);
    for (Value value : identity) {
      String text = value.stringValue();
      key.append(value.isIRI() ? '<' : value.isBNode() ? '_' : '"')
          .append(text.length())
          .append(' ')
          .append(text);
      if (value.isLiteral() && value instanceof Literal literal) {
        key.append(literal.getLanguage().orElse(literal.getDatatype().stringValue()));
      }
    }
    return BlankNodes.of(key.toString().getBytes(UTF_8));
  }
}
