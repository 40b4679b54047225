package org.bibmodels.mapping.edm;

import static com.google.common.base.Preconditions.checkArgument;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.stream.Stream;
import org.bibmodels.core.values.RightsStatements;
import org.bibmodels.mapping.Strategy;
import org.eclipse.rdf4j.model.IRI;

/**
 * Who delivers the objects to Europeana, and under what rights if a record states none. Immutable.
 */
public final class Delivery implements Strategy {
  private final String provider;
  private final String dataProvider;
  private final IRI rights;

  private Delivery(String provider, String dataProvider, IRI rights) {
    checkArgument(
        !provider.isBlank() && !dataProvider.isBlank(), "The name of a provider cannot be empty");
    checkArgument(
        // One without a version is taken, and each object that gets it is reported as unfit.
        Stream.of(
                "creativecommons.org/licenses/",
                "creativecommons.org/publicdomain/",
                "rightsstatements.org/vocab/")
            .anyMatch(start -> rights.stringValue().startsWith("http://" + start)),
        "%s is not a rights statement that Europeana takes: give one of Creative Commons or RightsStatements.org with its version, such as http://rightsstatements.org/vocab/InC/1.0/",
        rights);
    this.provider = provider;
    this.dataProvider = dataProvider;
    this.rights = rights;
  }

  /**
   * A delivery by the institution that holds the objects.
   *
   * @param rights a Creative Commons or RightsStatements.org IRI, for the records that state none;
   *     the address of one of its pages is changed to the IRI that Europeana expects
   */
  public static Delivery of(String provider, IRI rights) {
    return new Delivery(
        provider,
        provider,
        RightsStatements.of(rights)
            .orElseGet(() -> iri(rights.stringValue().replace("https://", "http://"))));
  }

  /** This delivery as an aggregator makes it, for the institution that holds the objects. */
  public Delivery onBehalfOf(String institution) {
    return new Delivery(provider, institution, rights);
  }

  public String provider() {
    return provider;
  }

  public String dataProvider() {
    return dataProvider;
  }

  public IRI rights() {
    return rights;
  }

  @Override
  public String toString() {
    return "delivery by " + provider;
  }
}
