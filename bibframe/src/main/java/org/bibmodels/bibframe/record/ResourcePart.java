package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** A part of a resource that has a language of its own, such as its summary or its original. */
public final class ResourcePart {
  private static final String CODES = "http://id.loc.gov/vocabulary/resourceComponents/";
  private static final ImmutableMap<String, String> NAMES =
      ImmutableMap.<String, String>builder()
          .put("amt", "accompanying material")
          .put("aud", "accessible audio")
          .put("cap", "captions")
          .put("int", "intertitles")
          .put("itr", "intermediate translation")
          .put("lib", "libretto")
          .put("olb", "original libretto")
          .put("otx", "original")
          .put("stx", "sung or spoken text")
          .put("sub", "subtitles")
          .put("sum", "summary")
          .put("tav", "transcript")
          .put("toc", "table of contents")
          .put("vis", "accessible visual language")
          .buildOrThrow();
  private static final ImmutableSet<String> CONTENT_ITSELF =
      ImmutableSet.of("resource", "text", "sound track", "sung or spoken text");

  private final String name;
  private final StatementPath source;

  private ResourcePart(String name, StatementPath source) {
    this.name = name;
    this.source = source;
  }

  /**
   * The part that the value of a statement stands for, or is the language of. A mark on a
   * language's IRI does not count: all records share that IRI, and the mark does not say which one
   * made it.
   */
  public static Optional<ResourcePart> of(StatementPath statement) {
    boolean isLanguage = statement.property().equals(BF.LANGUAGE_PROP);
    if (isLanguage
        ? Language.find(statement.value()).isPresent()
        : statement.follow(BF.LANGUAGE_PROP).isEmpty()
            || !statement.follow(BF.TITLE_PROP).isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(RDF.TYPE, BF.PART)
        .flatMap(property -> statement.follow(property).stream())
        .flatMap(mark -> nameOf(mark.value()).map(name -> new ResourcePart(name, mark)).stream())
        .filter(part -> !isLanguage || !CONTENT_ITSELF.contains(part.name))
        .findFirst();
  }

  static Optional<String> nameOf(Value mark) {
    if (mark instanceof IRI code) {
      return Optional.ofNullable(
          code.getNamespace().equals(CODES) ? NAMES.get(code.getLocalName()) : null);
    }
    return Optional.of(Texts.fold(mark.stringValue()))
        .filter(name -> mark.isLiteral() && !name.isEmpty());
  }

  /** What the part is, in lower case. */
  public String name() {
    return name;
  }

  /** Whether it is the text that the resource is a translation of. */
  public boolean isOriginal() {
    return name.equals("original") || name.equals("original text");
  }

  /** The statement that says what the part is. */
  public StatementPath source() {
    return source;
  }
}
