package org.bibmodels.core.values;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A title, a subtitle or a uniform title. */
public final class TitleText extends TextValue {
  private static final Pattern STATEMENTS =
      Pattern.compile("\\s+[/:=]\\s+(?!\\d).*|\\s+\\[[^]]*].*|,? etc\\.?$");
  private static final Pattern POSSESSIVE = Pattern.compile("(.{2,60}?)['’]s,? +(?=\\S)");
  private static final Pattern ELIDED_ARTICLE = Pattern.compile("^(\\p{L}{1,2}['’]) ");
  private static final Splitter WORDS = Splitter.on(' ');
  private static final Pattern ARTICLE =
      Pattern.compile(
          "^(the|an?|der|die|das|eine?|l[ae]s?|l|une?|el|los|una|il|lo|gli|os?|as|de[nt]?|het|een|en|ett?|az) (?=.)");

  // Conventional collective titles, which many different compilations by one creator share.
  private static final Pattern COLLECTIVE =
      Pattern.compile(
          "((complete|collected|selected|s(ae|a)mtliche|gesammelte|ausgew(ae|a)hlte|samlede|samlade) )?"
              + "(works|poems|plays|essays|novels|(short )?stories|prose( works)?|writings|correspondence|letters|speeches|sermons"
              + "|songs|laws etc|treaties etc|((piano|chamber|instrumental|vocal|choral|orchestra|organ) )?music|sonatas|symphonies|concertos|quartets|diaries|papers"
              + "|werke|schriften|gedichte|erz(ae|a)hlungen|novellen|briefe|romane|verker|skrifter|noveller|dikte?r?"
              + "|o?euvres|poesies|obras?|poesias?|cuentos|novelas|opere|poesie|teokset|dziela)"
              + "( (completes|choisies|completas?|selectas|escogidas|complete))?( \\d{4}| (of|by) .*)?"
              + "|(.* )?selections( .*)?|(.* )?(auswahl|teilsammlung|sammlung|seleccion|antologia|utvalg|urval)");
  private static final Pattern LAST_WORDS =
      Pattern.compile("(.+?)(?:\\. +| +(?=[a-z]{3}\\.?$))([^.]+)\\.?(?: +\\d{4}\\.?)?");
  static final CharMatcher CLOSING = CharMatcher.anyOf(" .,;:/");
  // Words with which a subtitle or a statement of responsibility announces another Work.
  private static final Pattern ANNOUNCEMENT =
      Pattern.compile(
          "\\b(adapt(ed|ation|acion|ado|ada)|dramati[sz](ed|ation)|retold|screenplay|graphic novel|a play|a musical|libretto"
              + "|nacherzahlt|drehbuch|horspiel|(a|critical) study|study (guide|notes)|teacher s (book|guide)|erlauterungen)\\b");

  private TitleText(String text) {
    super(text);
  }

  public static TitleText of(String text) {
    return new TitleText(text);
  }

  /**
   * The form to compare: folded and without its article.
   *
   * @param persons the {@linkplain AgentName#comparable comparable} names of its creators if they
   *     are persons; their titles also lose whatever follows ISBD punctuation, and the name in
   *     front, as in "Shakespeare's Hamlet"
   */
  public String comparable(List<String> persons) {
    String own = persons.isEmpty() ? text() : withoutPossessive(withoutStatements(), persons);
    // Folding has dropped any ampersand.
    return ARTICLE.matcher(Texts.fold(own)).replaceFirst("").replace(" and ", " ");
  }

  private static String withoutPossessive(String title, List<String> persons) {
    Matcher possessive = POSSESSIVE.matcher(title);
    boolean isCreator =
        possessive.lookingAt()
            && persons.stream()
                .anyMatch(
                    name ->
                        WORDS
                            .splitToList(name)
                            .containsAll(WORDS.splitToList(Texts.fold(possessive.group(1)))));
    return isCreator ? title.substring(possessive.end()) : title;
  }

  /** Whether many compilations have this title, as "Poems". The persons are as for comparing. */
  public boolean isCollective(List<String> persons) {
    return COLLECTIVE.matcher(comparable(persons)).matches();
  }

  /** Whether it announces an adaptation or a study, as "a graphic novel" or "retold by" do. */
  public boolean announcesAnotherWork() {
    return ANNOUNCEMENT.matcher(Texts.fold(text())).find();
  }

  /** Without a space after an elided article, as in "L'amant". */
  public String withElisionClosed() {
    return ELIDED_ARTICLE.matcher(text()).replaceFirst("$1");
  }

  /** Without the subtitle, statement of responsibility or medium that ISBD punctuation adds. */
  public String withoutStatements() {
    return STATEMENTS.matcher(text()).replaceFirst("");
  }

  /**
   * A uniform title without the language at its end.
   *
   * @param isLanguage whether a text is the name or the code of a language
   * @param mayBeCode whether a last word such as "men" or "war" may be taken for a code
   */
  public String withoutLanguage(Predicate<String> isLanguage, boolean mayBeCode) {
    String title = text();
    for (int stop = title.indexOf(". "); stop > 0; stop = title.indexOf(". ", stop + 1)) {
      String rest = title.substring(stop + 2).replaceFirst("(\\.| &| and).*", "");
      if ((mayBeCode || rest.length() > 3) && isLanguage.test(rest)) {
        return title.substring(0, stop);
      }
    }
    Matcher parts = LAST_WORDS.matcher(title);
    return mayBeCode && parts.matches() && isLanguage.test(parts.group(2))
        ? CLOSING.trimTrailingFrom(parts.group(1))
        : title;
  }
}
