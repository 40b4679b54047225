package org.bibmodels.bibframe.record;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.TitleText;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** A title in one script. Its text has the subtitle and the parts; its value is the main title. */
public final class Title extends RecordValue {
  private final StatementPath statement;

  private Title(StatementPath statement, Literal text, List<StatementPath> sources) {
    super(Optional.of(text), sources);
    this.statement = statement;
  }

  /** The titles in a {@code bf:title} statement: one for each script that it is given in. */
  public static List<Title> allOf(StatementPath statement) {
    List<StatementPath> mains = mainsOf(statement);
    List<Title> titles = new ArrayList<>(1);
    for (StatementPath main : mains) {
      List<StatementPath> read = new ArrayList<>(List.of(main));
      String text = main.value().stringValue();
      for (IRI property : List.of(BF.PART_NUMBER, BF.PART_NAME, BF.SUBTITLE)) {
        for (StatementPath part : inScriptOf(main, statement.follow(property), mains)) {
          read.add(part);
          if (repeats(main, property, part)) {
            continue;
          }
          String before = Isbd.strip(text);
          boolean isClosed = before.endsWith(".") || before.endsWith("?") || before.endsWith("!");
          text =
              before
                  + (property.equals(BF.SUBTITLE) ? ": " : isClosed ? " " : ". ")
                  + part.value().stringValue();
        }
      }
      titles.add(new Title(statement, Texts.like((Literal) main.value(), text), read));
    }
    return titles;
  }

  /** Of some {@code bf:title} statements, the first title that is no variant, or else the first. */
  public static Optional<Title> best(List<? extends StatementPath> statements) {
    return statements.stream()
        .flatMap(each -> allOf(each).stream())
        .min(Comparator.comparing(Title::isVariant));
  }

  private static List<StatementPath> mainsOf(StatementPath statement) {
    if (statement.value().isLiteral()) {
      return texts(List.of(statement));
    }
    List<? extends StatementPath> mains = statement.follow(BF.MAIN_TITLE);
    return texts(mains.isEmpty() ? statement.follow(RDFS.LABEL) : mains);
  }

  private static List<StatementPath> texts(List<? extends StatementPath> statements) {
    List<StatementPath> texts = new ArrayList<>(statements);
    texts.removeIf(each -> !each.value().isLiteral() || each.value().stringValue().isBlank());
    return texts;
  }

  /** A part belongs to the main title of its language or, if there is none, to each. */
  private static List<StatementPath> inScriptOf(
      StatementPath main, List<? extends StatementPath> parts, List<StatementPath> mains) {
    List<StatementPath> own = texts(parts);
    own.removeIf(
        part ->
            !inOneLanguage(part, main)
                && mains.stream().anyMatch(other -> inOneLanguage(part, other)));
    return own;
  }

  /** Older converters give a part both within the main title and on its own. */
  private static boolean repeats(StatementPath main, IRI property, StatementPath part) {
    String whole = Isbd.strip(main.value().stringValue()) + ".";
    String own = Isbd.strip(part.value().stringValue());
    return (property.equals(BF.PART_NUMBER) || property.equals(BF.PART_NAME))
        && Stream.of(". " + own + ".", ". " + own + ",", ", " + own + ".", ", " + own + ",")
            .anyMatch(whole::contains);
  }

  private static boolean inOneLanguage(StatementPath one, StatementPath other) {
    Optional<String> language = ((Literal) one.value()).getLanguage();
    // Older converters tag neither script.
    return language.equals(((Literal) other.value()).getLanguage())
        && (language.isPresent()
            || RecordValue.isOriginalScript(one.value())
                == RecordValue.isOriginalScript(other.value()));
  }

  public Literal mainTitle() {
    return (Literal) value();
  }

  /** An abbreviated title keeps its full stop. */
  @Override
  public Optional<Literal> plainText() {
    return statement.valueIs(BF.ABBREVIATED_TITLE)
        ? plainText(Isbd::stripSeparators)
        : super.plainText();
  }

  public boolean isVariant() {
    return statement.valueIs(BF.VARIANT_TITLE);
  }

  /** Those of its subtitles, part numbers, part names or qualifiers that are in its script. */
  public List<String> parts(IRI... properties) {
    return Stream.of(properties)
        .flatMap(
            property ->
                inScriptOf(link(), statement.follow(property), mainsOf(statement)).stream()
                    .filter(part -> !repeats(link(), property, part)))
        .map(part -> part.value().stringValue())
        .toList();
  }

  /** The title proper: with the number and name of a part and a qualifier, but no subtitle. */
  public Literal proper() {
    return Texts.like(mainTitle(), proper(mainTitle().getLabel()));
  }

  private String proper(String main) {
    String parts =
        parts(BF.PART_NUMBER, BF.PART_NAME).stream().map(Isbd::strip).collect(joining(", "));
    String qualifier = String.join(" ", parts(BF.QUALIFIER));
    return parts.isEmpty() && qualifier.isEmpty()
        ? main
        : (Isbd.stripSeparators(main)
                + (parts.isEmpty() ? "" : (main.endsWith(".") ? " " : ". ") + parts)
                + " "
                + qualifier)
            .strip();
  }

  /**
   * The title proper of a translation's uniform title, without the language at its end.
   *
   * @param mayBeCode whether a last word such as "men" or "war" may be taken for a language's code
   */
  public Literal withoutLanguage(boolean mayBeCode) {
    return Texts.like(
        mainTitle(),
        proper(TitleText.of(mainTitle().getLabel()).withoutLanguage(Language::isName, mayBeCode)));
  }

  @Override
  Object distinction() {
    return isVariant();
  }
}
