package org.bibmodels.marc.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the first bytes of an input tell: its format and, for XML and JSON, its encoding. */
record Syntax(Kind kind, Charset charset, int markLength) {
  @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
  enum Kind {
    ISO_2709("\\s{0,9}?[ \\d]{5}[ -~]{3}[^\\n]{15,17}([ \\p{Alnum}]{3}\\d{9}|\\x1e)"),
    XML(
        "(?s)\\s*<.*?(?<=<|&lt;|:)(leader\\s*(>|&gt;|xmlns)|(controlfield|datafield)\\s+(tag|ind))"),
    MNEMONIC("\\s*=(LDR|\\d{3})\\s"),
    ALEPH("\\s*" + AlephReader.LINE.pattern()),
    JSON_LINES("\\s*(?=.*\"leader\")\\{.*}[ \\t]*\\R\\s*\\{"),
    JSON("(?s)\\s*[\\[{](?=.*\"fields\"\\s*:\\s*\\[).*\"(leader|subfields)\"\\s*:");

    private final Pattern start;

    Kind(String start) {
      this.start = Pattern.compile(start);
    }
  }

  private static final Pattern RDF_MARKUP =
      Pattern.compile("(<|&lt;)(\\w+:)?RDF\\b|\\srdf:about\\s*=|\"@context\"");
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](\\p{Alpha}[\\w.-]*)");

  static Optional<Syntax> of(byte[] start) {
    String raw = new String(start, ISO_8859_1);
    int mark =
        raw.startsWith("\u00ef\u00bb\u00bf")
            ? 3
            : raw.startsWith("\u00ff\u00fe") || raw.startsWith("\u00fe\u00ff") ? 2 : 0;
    boolean isWide = start.length > mark + 1 && (start[mark] == 0) != (start[mark + 1] == 0);
    Charset charset = !isWide ? declared(raw) : start[mark] == 0 ? UTF_16BE : UTF_16LE;
    String text =
        isWide ? new String(start, mark, start.length - mark, charset) : raw.substring(mark);
    // Far quicker than the patterns, and most of what is asked about is RDF.
    boolean hasFields = text.contains("leader") || text.contains("subfield");
    for (Kind kind : Kind.values()) {
      boolean isMarkup = kind == Kind.XML || kind == Kind.JSON || kind == Kind.JSON_LINES;
      if ((hasFields || !isMarkup) && kind.start.matcher(text).lookingAt()) {
        // An IRI may end like an element's name, but only XML closes its elements.
        boolean isOther =
            isMarkup
                && (RDF_MARKUP.matcher(text).find() || (kind == Kind.XML && !text.contains("</")));
        return isOther ? Optional.empty() : Optional.of(new Syntax(kind, charset, mark));
      }
    }
    return Optional.empty();
  }

  /** A declaration that can be read as ASCII is not in UTF-16. */
  private static Charset declared(String raw) {
    Matcher name = DECLARED.matcher(raw);
    Charset charset =
        name.lookingAt() && Charset.isSupported(name.group(1))
            ? Charset.forName(name.group(1))
            : UTF_8;
    return charset.name().startsWith("UTF-") ? UTF_8 : charset;
  }

  boolean isWide() {
    return charset.equals(UTF_16BE) || charset.equals(UTF_16LE);
  }
}
