package org.bibmodels.core.values;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Tells web addresses from the other things that catalogues put in their place. */
public final class WebAddresses {
  private static final Pattern MEDIA =
      Pattern.compile(
          "(?i)[^?#]*\\.(pdf|epub|txt|jpe?g|png|gif|tiff?|mp3|wav|ogg|flac|mp4|webm)([?#].*)?");
  private static final Pattern PERSISTENT =
      Pattern.compile("(?i)\\w+://([^/]*\\b(purl|doi|handle|hdl|urn|nbn)\\b[^/]*/|.*/ark:).*");

  private WebAddresses() {}

  /** Whether an address is that of a file to view, by its extension, and not of a page. */
  public static boolean isMedia(IRI address) {
    return MEDIA.matcher(address.stringValue()).matches();
  }

  /** Whether an address is a PURL, DOI, Handle, URN or ARK. */
  public static boolean isPersistent(IRI address) {
    return PERSISTENT.matcher(address.stringValue()).matches();
  }

  /** The address that an IRI or a text is, with what an IRI cannot hold percent-encoded. */
  public static Optional<IRI> of(Value value) {
    String text = value.stringValue().strip();
    if (value.isBNode() || !text.matches("(?i)(https?|ftp)://[^/?#\\s]*[^/?#\\s.]\\S*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(value instanceof IRI name ? name : iri(ParsedIRI.create(text).toString()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
