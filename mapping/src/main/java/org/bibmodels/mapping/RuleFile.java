package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.mapping.internal.table.TableParser;

/**
 * Rows and path rules from a text file, in format 2 or 1. As a {@link Strategy}, it applies to the
 * step between its two models, whichever way that runs. Rows before the first section are path
 * rules; those in a section add to, replace or remove rows of the mapping's own table. Immutable.
 *
 * <pre>
 * format 2
 * from rda
 * to bibframe
 * prefix local https://example.org/local/
 *
 * local:shelfMark  bf:shelfMark[bf:ShelfMark]  on=rdac:Item
 *
 * section roles
 * replace rdae:abridgerAgent relators:edt
 * </pre>
 *
 * <p>A row that does not fit its section is refused when the mapping is made, by a {@link
 * BibmodelsException} with the file and line.
 */
public final class RuleFile implements Strategy {
  private final String name;
  private final TableParser.Parsed content;

  private RuleFile(String name, TableParser.Parsed content) {
    this.name = name;
    this.content = content;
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
    return new RuleFile(name, TableParser.parse(text, name, models::model));
  }

  public Ontology source() {
    return content.from();
  }

  public Ontology target() {
    return content.to();
  }

  /** The path rules that lead from the source to the target. */
  public List<PathRule> rules() {
    return rulesFrom(source());
  }

  private List<PathRule> rulesFrom(Ontology model) {
    return content.pathRowsFrom(model).stream().filter(Row::forward).map(RuleFile::toRule).toList();
  }

  private static PathRule toRule(Row row) {
    PathRule rule =
        PathRule.of(
            row.word("name").orElse(row.left().text()),
            new PropertyPath(row.term("on").orElse(null), row.left().hops()),
            new PropertyPath(row.term("as").orElse(null), row.right().hops()));
    rule = row.values().isEmpty() ? rule : rule.translating(row.values());
    return row.loose() ? rule.generalizing() : rule;
  }

  /**
   * The rows in force between two neighbouring models, as the text of a rule file that puts just
   * those in force. What the mapping does in Java, such as its structure, is not among them.
   *
   * @param changes the files to apply to the built-in rows, in order
   * @throws IllegalArgumentException if no one step joins the models, or a file is for others
   * @throws BibmodelsException with the line, if a file's row does not fit its section
   */
  public static String inForce(
      Registry models, Ontology from, Ontology to, List<RuleFile> changes) {
    MappingBuilder.Search search = new MappingBuilder.Search(from, to, new ArrayList<>());
    checkArgument(
        models.applies(search, from, to),
        "%s and %s are not neighbours: rules belong to one step of the route between them",
        from,
        to);
    MappingBuilder<?> builder = search.found().get(0);
    List<Row> pathRows = new ArrayList<>();
    for (RuleFile file : changes) {
      checkArgument(builder.offer(file), "%s does not apply from %s to %s", file, from, to);
      pathRows.addAll(file.content.pathRowsFrom(from));
    }
    try {
      // Making the rules refuses the rows that could have no effect.
      builder.builtInRules();
    } catch (IllegalArgumentException needsStrategy) {
      // A mapping that needs more, such as EDM's provider, still has rows to show.
    }
    AtomicReference<Table> table = new AtomicReference<>(Table.empty());
    builder.offer((TableStrategy) inForce -> table.updateAndGet(empty -> inForce));
    return requireNonNull(table.get()).toText(from, to, pathRows);
  }

  /** Gives a builder this file's rules and rows, if its step lies between this file's models. */
  boolean applyTo(MappingBuilder<?> builder, Ontology from, Ontology to) {
    if (!ImmutableSet.of(from.id(), to.id())
        .equals(ImmutableSet.of(source().id(), target().id()))) {
      return false;
    }
    rulesFrom(from).forEach(builder::addRule);
    TableStrategy amendment = inForce -> inForce.amendedBy(content.table());
    if (!content.table().isEmpty() && !builder.offer(amendment)) {
      // A mapping without a table refuses every section.
      amendment.applyTo(Table.empty());
    }
    return true;
  }

  private interface TableStrategy extends Strategy, Amendment {}

  @Override
  public String toString() {
    return name;
  }
}
