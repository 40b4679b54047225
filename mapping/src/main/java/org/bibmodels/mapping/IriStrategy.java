package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;

import java.net.URISyntaxException;
import java.util.function.BiPredicate;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.IRI;

/** Names the Works, Expressions, Manifestations and Items of the output. Must be thread-safe. */
public interface IriStrategy extends Strategy {
  /** The name in reports. */
  String name();

  /**
   * The IRI for a counterpart. Where it differs from the planned one, the output records the
   * source.
   *
   * @param planned the source's own IRI, or one derived from it
   * @param type the counterpart's class
   */
  IRI iriFor(IRI planned, Term type);

  /**
   * This strategy where it applies, and the other elsewhere. One without a condition always
   * applies.
   */
  default IriStrategy orElse(IriStrategy other) {
    return new ComposedIris(ComposedIris.of(this).orElse(ComposedIris.of(other)));
  }

  /**
   * This strategy for some counterparts only. One to which nothing applies keeps its IRI.
   *
   * @param description what the report calls the condition
   * @param condition a pure function of the planned IRI and the class, as for {@link #iriFor}
   */
  default IriStrategy when(String description, BiPredicate<IRI, Term> condition) {
    return new ComposedIris(
        ComposedIris.of(this)
            .when(description, each -> condition.test(each.planned(), each.type())));
  }

  /** Keeps the source's IRIs. The default. */
  static IriStrategy keep() {
    return new MintedIris("");
  }

  /**
   * Mints {@code base + class + "/" + digest}: the class's label in lower case, and the first 20
   * hexadecimal digits of the SHA-256 of the planned IRI.
   *
   * @param base an absolute IRI; a slash is added unless it ends in one, or in {@code #} or {@code
   *     :}
   */
  static IriStrategy under(String base) {
    try {
      checkArgument(
          new ParsedIRI(base).isAbsolute(),
          "The base %s is not absolute: start it with https:// or another scheme",
          base);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(
          "The base " + base + " is not an IRI: " + e.getReason(), e);
    }
    return new MintedIris(base.matches(".*[/#:]") ? base : base + "/");
  }
}
