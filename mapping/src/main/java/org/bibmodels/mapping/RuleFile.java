package org.bibmodels.mapping;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;

/**
 * Path rules from a text file, in format 1. As a {@link Strategy}, it adds them to the step between
 * its two models, inverted if the step runs the other way. Immutable.
 *
 * <pre>
 * format 1
 * from rda
 * to bibframe
 * prefix local https://example.org/local/
 *
 * rule shelf-mark
 *   source rdac:Item local:shelfMark
 *   target bf:Item bf:shelfMark[bf:ShelfMark]
 * </pre>
 */
public final class RuleFile implements Strategy {
  private final String name;
  private final Ontology source;
  private final Ontology target;
  private final List<PathRule> rules;

  RuleFile(String name, Ontology source, Ontology target, List<PathRule> rules) {
    this.name = name;
    this.source = source;
    this.target = target;
    this.rules = List.copyOf(rules);
  }

  /**
   * Reads a file in UTF-8 or UTF-16 whose models are installed.
   *
   * @throws BibmodelsException with the line, if the file cannot be read or has a fault
   */
  public static RuleFile read(Path file) {
    try {
      return parse(decode(Files.readAllBytes(file)), file.toString(), Registry.installed());
    } catch (IOException e) {
      String cause =
          e instanceof CharacterCodingException
              ? "it is not UTF-8 or UTF-16 text: save it as UTF-8"
              : e instanceof NoSuchFileException ? "no such file" : e.toString();
      throw new BibmodelsException(
          Problem.error("cannot-read", "cannot read: " + cause).in(file.toString()), e);
    }
  }

  /** A rule file starts with ASCII, so UTF-16 shows in a byte-order mark or in a zero byte. */
  private static String decode(byte[] bytes) throws CharacterCodingException {
    Charset charset = UTF_8;
    if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
      charset = UTF_16BE;
    } else if (bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
      charset = UTF_16LE;
    }
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }

  /** Reads a text, under a name for messages, with the models of a registry. */
  public static RuleFile parse(String text, String name, Registry models) {
    return new RuleFileParser(name, models).parse(text);
  }

  public Ontology source() {
    return source;
  }

  public Ontology target() {
    return target;
  }

  public List<PathRule> rules() {
    return rules;
  }

  /** The rules for a step, if it lies between this file's models. */
  Optional<List<PathRule>> between(Ontology from, Ontology to) {
    List<String> step = List.of(from.id(), to.id());
    return step.equals(List.of(source.id(), target.id()))
        ? Optional.of(rules)
        : step.equals(List.of(target.id(), source.id()))
            ? Optional.of(rules.stream().map(PathRule::inverse).toList())
            : Optional.empty();
  }

  @Override
  public String toString() {
    return name;
  }
}
