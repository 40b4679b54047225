package org.bibmodels.core.values;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Tells web addresses from the other things that catalogues put in their place. */
public final class WebAddresses {
  private static final Pattern MEDIA =
      Pattern.compile(
          "(?i)[^?#]*\\.(pdf|epub|txt|jpe?g|png|gif|tiff?|webp|jp2|mp3|m4a|wav|ogg|flac|mp4|mov|mpe?g|webm)([?#].*)?");
  private static final Pattern IMAGE =
      Pattern.compile("(?i).*\\.(jpe?g|png|gif|tiff?|webp|jp2)([?#&].*)?");
  private static final Pattern DOCUMENT = Pattern.compile("(?i).*[.=](pdf|html?)([?#&].*)?");
  // Wikis name the page about a file after the file.
  private static final Pattern PAGE_OF_FILE = Pattern.compile("/wiki/\\w+:");
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(?:https?|ftp)://[^/?#\\s]*[^/?#\\s.]\\.?(?:[/?#].*)?");
  // After a space comes the rest of a file's name, or else a remark or a second address.
  private static final Pattern SPACED_PATH =
      Pattern.compile(
          "\\S+/(?!.*://)(?!\\S*\\.\\p{Alpha}{3,4} )[^/\\s]+ (?:.*\\S\\.\\w{2,4}(?:[?#]\\S*)?|[^(\\[]*\\S/\\S*)|\\S+\\?\\S*=(?!.*://)[^(\\[]*");
  private static final Pattern PERSISTENT =
      Pattern.compile("(?i)\\w+://([^/]*\\b(purl|doi|handle|hdl|urn|nbn)\\b[^/]*/|.*/ark:).*");

  private static final int LONGEST_WITH_SPACE = 500;

  private WebAddresses() {}

  /** Whether an address is that of a file to view, by its extension, and not of a page. */
  public static boolean isMedia(IRI address) {
    return MEDIA.matcher(address.stringValue()).matches()
        && !PAGE_OF_FILE.matcher(address.stringValue()).find();
  }

  /** Whether an address ends in the name of a picture. */
  static boolean isImage(IRI address) {
    return IMAGE.matcher(address.stringValue()).matches();
  }

  /** Whether an address shows that it gives a web page or a PDF file, and so no picture. */
  public static boolean isDocument(IRI address) {
    return DOCUMENT.matcher(address.stringValue()).matches()
        || PAGE_OF_FILE.matcher(address.stringValue()).find();
  }

  /** Whether an address is a PURL, DOI, Handle, URN or ARK. */
  public static boolean isPersistent(IRI address) {
    return PERSISTENT.matcher(address.stringValue()).matches();
  }

  /**
   * The address that an IRI or a text is, with what an IRI cannot hold percent-encoded. A space is
   * taken only inside a path or a query: an address with a remark after it is none.
   */
  public static Optional<IRI> of(Value value) {
    String text =
        CharMatcher.whitespace().or(CharMatcher.anyOf("<>")).trimFrom(value.stringValue());
    if (value.isBNode()
        || !ADDRESS.matcher(text).matches()
        || (text.contains(" ")
            && (text.length() > LONGEST_WITH_SPACE || !SPACED_PATH.matcher(text).matches()))) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          value instanceof IRI name
              ? name
              : iri(ParsedIRI.create(text.replace(" ", "%20")).toString()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
