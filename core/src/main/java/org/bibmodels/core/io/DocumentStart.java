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
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** What the first bytes of a document tell: its encoding and its syntax. */
final class DocumentStart {
  private static final int LENGTH = 8192;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([^\"']+)");
  private static final Pattern XML = Pattern.compile("<[?!]|<[\\w.-]+(:[\\w.-]+)?\\s");
  private static final Pattern JSON = Pattern.compile("(\\[\\s*)?\\{\\s*[\"}]|\\[\\s*]\\s*$");
  private static final Pattern HTML = Pattern.compile("(?i)<!doctype\\s+html|<html[\\s>]");
  private static final Pattern MARC = Pattern.compile("\\d{5}[a-z][a-z].{3}22\\d{5}");
  private static final Pattern MARCXML = Pattern.compile("<(\\w+:)?(leader|controlfield)[\\s>]");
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
  private final Charset charset;
  private final String text;

  /** Looks at a stream that supports marks, and leaves it just past any byte-order mark. */
  DocumentStart(InputStream in, String name) throws IOException {
    this.name = name;
    in.mark(LENGTH);
    byte[] head = in.readNBytes(LENGTH);
    in.reset();
    String raw = new String(head, ISO_8859_1);
    int mark =
        raw.startsWith("\u00ef\u00bb\u00bf")
            ? 3
            : raw.startsWith("\u00ff\u00fe") || raw.startsWith("\u00fe\u00ff") ? 2 : 0;
    in.skipNBytes(mark);
    if (mark == 2) {
      charset = head[0] == (byte) 0xff ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    } else {
      charset = mark == 3 ? UTF_8 : unmarked(raw);
    }
    text = new String(head, mark, head.length - mark, charset).stripLeading();
    if (head.length < LENGTH && text.isEmpty()) {
      throw refusal("empty-input", "the file is empty");
    }
  }

  private Charset unmarked(String raw) {
    if (raw.length() > 1 && (raw.charAt(0) == 0) != (raw.charAt(1) == 0)) {
      return raw.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    Matcher declared = XML_ENCODING.matcher(raw);
    try {
      return declared.lookingAt() ? Charset.forName(declared.group(1)) : UTF_8;
    } catch (IllegalArgumentException e) {
      throw refusal(
          "bad-encoding",
          "the declared encoding " + declared.group(1) + " is unknown: convert the file to UTF-8");
    }
  }

  Charset charset() {
    return charset;
  }

  RdfSyntax syntax() {
    if (HTML.matcher(text).lookingAt()) {
      throw refusal("not-rdf", "this is an HTML page, not RDF: download the data that it links to");
    }
    boolean isXml = XML.matcher(text).lookingAt();
    if (MARC.matcher(text).lookingAt()
        || (isXml && MARCXML.matcher(text).find() && !text.contains(RDF.NAMESPACE))) {
      throw refusal(
          "not-rdf",
          "this is MARC, not RDF: convert it to BIBFRAME with the Library of Congress's marc2bibframe2 first");
    }
    if (isXml) {
      return RdfSyntax.RDFXML;
    }
    if (JSON.matcher(text).lookingAt()) {
      return RdfSyntax.JSONLD;
    }
    Optional<RdfSyntax> named =
        RdfSyntax.forFileName(name)
            .filter(each -> each != RdfSyntax.RDFXML && each != RdfSyntax.JSONLD);
    if (text.startsWith("@") || text.regionMatches(true, 0, "PREFIX", 0, 6)) {
      // TriG includes Turtle, so it is the safe guess.
      return named.filter(RdfSyntax.TURTLE::equals).orElse(RdfSyntax.TRIG);
    }
    return named.orElseGet(() -> QUAD.matcher(text).find() ? RdfSyntax.NQUADS : RdfSyntax.TRIG);
  }

  private BibmodelsException refusal(String code, String message) {
    return new BibmodelsException(Problem.error(code, message).in(name));
  }
}
