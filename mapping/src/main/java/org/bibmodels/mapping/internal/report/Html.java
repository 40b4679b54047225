package org.bibmodels.mapping.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import com.google.common.io.BaseEncoding;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The frame of the self-contained pages. */
public final class Html {
  private static final Escaper IN_SCRIPT =
      Escapers.builder()
          .addEscape('<', "\\u003c")
          .addEscape('>', "\\u003e")
          .addEscape('&', "\\u0026")
          .addEscape('\u2028', "\\u2028")
          .addEscape('\u2029', "\\u2029")
          .build();

  private Html() {}

  public static String escape(Object text) {
    return HtmlEscapers.htmlEscaper().escape(text.toString());
  }

  /**
   * JSON that cannot end its script element. These characters occur in JSON only within strings.
   */
  public static String inScript(String json) {
    return IN_SCRIPT.escape(json);
  }

  /** A page that may load nothing, and run no script but its own. */
  public static String page(String title, String body, String script) {
    String style = resource(Html.class, "page.css");
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
        + digest(style)
        + "; script-src "
        + digest(script)
        + "\">\n"
        + "<title>"
        + escape(title)
        + "</title><style>"
        + style
        + "</style></head>\n<body><h1 dir=\"auto\">"
        + escape(title)
        + "</h1>\n"
        + body
        + (script.isEmpty() ? "" : "<script>" + script + "</script>")
        + "</body></html>\n";
  }

  private static String digest(String text) {
    return "'sha256-"
        + BaseEncoding.base64().encode(Hashing.sha256().hashString(text, UTF_8).asBytes())
        + "'";
  }

  /** With Unix line ends, as a browser digests it. */
  public static String resource(Class<?> neighbour, String name) {
    try {
      return Resources.toString(Resources.getResource(neighbour, name), UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
