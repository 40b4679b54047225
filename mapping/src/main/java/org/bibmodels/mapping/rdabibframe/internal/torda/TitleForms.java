package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.mapping.internal.Texts;

/** Reduces titles to the form in which they are compared. */
final class TitleForms {
  private static final Pattern STATEMENTS =
      Pattern.compile("\\s+[/:=]\\s+(?!\\d).*|\\s+\\[[^]]*].*|,? etc\\.?$");
  private static final Pattern POSSESSIVE = Pattern.compile("(.{2,60}?)['’]s,? +(?=\\S)");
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

  private TitleForms() {}

  /**
   * A title folded and without its article.
   *
   * @param persons the keys of its creators if they are persons; their titles also lose whatever
   *     follows ISBD punctuation, and the name in front, as in "Shakespeare's Hamlet"
   */
  static String comparable(String title, List<String> persons) {
    String own = persons.isEmpty() ? title : withoutPossessive(withoutStatements(title), persons);
    // Folding has dropped any ampersand.
    return ARTICLE.matcher(Texts.fold(own)).replaceFirst("").replace(" and ", " ");
  }

  static boolean isCollective(String comparable) {
    return COLLECTIVE.matcher(comparable).matches();
  }

  static String withoutStatements(String title) {
    return STATEMENTS.matcher(title).replaceFirst("");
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
}
