package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the first bytes of a document tell: its encoding and its syntax. */
final class DocumentStart {
  static final String MARC_ADVICE =
      "this is MARC, not RDF: convert it to BIBFRAME first with the Library of Congress's marc2bibframe2, https://github.com/lcnetdev/marc2bibframe2";

  private static final int LENGTH = 8192;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([^\"']+)");
  private static final Pattern XML =
      Pattern.compile(
          "<[?!]|<[\\w.-]+(:[\\w.-]+)?\\s+[\\w:.-]+\\s*=|<[\\w.-]+(:[\\w.-]+)?\\s*>(?s:.*)</");
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?s)BZh\\d|.7zXZ|7z..'|Rar!|%PDF|.{257}ustar");
  private static final Pattern TURTLE =
      Pattern.compile("(?im)^\\s*(@|prefix\\s|base\\s)|^[^#\\n\\r].*[;,\\[{]\\s*$");
  private static final Pattern JSON = Pattern.compile("(\\[\\s*)?\\{\\s*[\"}]|\\[\\s*]\\s*$");
  private static final Pattern HTML =
      Pattern.compile(
          "(?is)(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?(<!doctype\\s+html|<(html|head|body|script)[\\s>])");
  private static final Pattern MARC =
      Pattern.compile("(?s)\\d{5}[a-z][a-z].{3}22\\d{5}|=LDR |[\\[{].{0,200}\"leader\"\\s*:");

  private static final String QUAD_TERM = "(<[^>\\s]*+>|_:\\S++)";
  private static final Pattern QUAD =
      Pattern.compile(
          "(?m)^"
              + QUAD_TERM
              + "\\s+<[^>\\s]*+>\\s+("
              + QUAD_TERM
              + "|\".*\"\\S*+)[ \\t]+"
              + QUAD_TERM
              + "\\s*\\.\\s*$");

  private final String name;
  private final Reading reading;
  private final Charset charset;
  private final String text;

  /** Looks at a stream that supports marks, and leaves it just past any byte-order mark. */
  DocumentStart(InputStream in, String name, Reading reading) throws IOException {
    this.name = name;
    this.reading = reading;
    in.mark(LENGTH);
    byte[] head = in.readNBytes(LENGTH);
    in.reset();
    String raw = new String(head, ISO_8859_1);
    Optional<Charset> marked =
        Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .filter(each -> raw.startsWith(new String("\ufeff".getBytes(each), ISO_8859_1)))
            .findFirst();
    int mark = marked.map(each -> "\ufeff".getBytes(each).length).orElse(0);
    in.skipNBytes(mark);
    charset =
        marked
            .or(() -> Optional.ofNullable(reading.settings.encoding))
            .orElseGet(() -> unmarked(raw));
    text = new String(head, mark, head.length - mark, charset).stripLeading();
    if (head.length < LENGTH && text.isEmpty()) {
      throw reading.refusal("empty-input", "the file is empty: fetch or export it again");
    }
    if (OTHER_FORMAT.matcher(raw).lookingAt()) {
      throw reading.refusal(
          "not-rdf",
          "this is a PDF file or a tar, bzip2, xz, 7z or rar archive; only gzip and zip are unpacked");
    }
  }

  private Charset unmarked(String raw) {
    if (raw.length() > 1 && (raw.charAt(0) == 0) != (raw.charAt(1) == 0)) {
      return raw.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    Matcher declared = XML_ENCODING.matcher(raw);
    try {
      Charset named = declared.lookingAt() ? Charset.forName(declared.group(1)) : UTF_8;
      // A declaration that can be read as ASCII is not in UTF-16; and "Latin-1" usually has
      // Windows's quotation marks.
      return named.name().startsWith("UTF-")
          ? UTF_8
          : named.equals(ISO_8859_1) ? Charset.forName("windows-1252") : named;
    } catch (IllegalArgumentException e) {
      throw reading.refusal(
          "bad-encoding",
          "the declared encoding "
              + declared.group(1)
              + " is unknown: name the right one with --encoding or RdfReader.encoding");
    }
  }

  Charset charset() {
    return charset;
  }

  RdfSyntax syntax() {
    if (HTML.matcher(text).lookingAt()) {
      throw reading.refusal(
          "not-rdf",
          "this is an HTML page, not RDF: download the data that it links to, or save its JSON-LD as a file");
    }
    if (MARC.matcher(text).lookingAt()) {
      throw reading.refusal("not-rdf", MARC_ADVICE);
    }
    if (JSON.matcher(text).lookingAt()) {
      return RdfSyntax.JSONLD;
    }
    if (XML.matcher(text).lookingAt()) {
      return RdfSyntax.RDFXML;
    }
    // The last line may be cut anywhere.
    String lines =
        text.substring(0, Math.max(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'))));
    if (TURTLE.matcher(lines).find()) {
      return RdfSyntax.TURTLE;
    }
    // Turtle includes N-Triples, so it is the safe guess.
    return QUAD.matcher(text).find()
        ? RdfSyntax.NQUADS
        : RdfSyntax.forFileName(name)
            .filter(each -> each == RdfSyntax.NTRIPLES || each == RdfSyntax.NQUADS)
            .orElse(RdfSyntax.TURTLE);
  }
}
