package org.bibmodels.bibframe.record;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Texts;

/** What an agent did, as a relator, a term of another vocabulary, or text. */
public final class Role extends RecordValue {
  // The abbreviations of AACR2 and earlier rules, and the words of other languages' catalogues.
  private static final String OTHER_NAMES =
      "edt:ed eds hrsg herausgeber toim toimittaja redaktör redacteur éditeurscientifique"
          + ",trl:tr trans transl trad traducteur traductor traduttore übers übersetzer käänt kääntäjä suom tł tłum övers översättare vertaler"
          + ",ill:illus illustrateur ilustrador kuvittaja kuv,com:comp,pbl:pub,arr:arrangerofmusic"
          + ",aut:verfasser verfasserin auteur autor autore kirjoittaja författare,prf:esitt esittäjä"
          + ",nrt:lukija,act:cast,cmp:komponist säveltäjä compositeur,prt:drucker imprimeur kirjap"
          + ",fmo:vorbesitzer ancienpossesseur,wpr:esipuheenkirjoittaja,spn:sponsoringbody";
  private static final Map<String, Relator> BY_NAME = new HashMap<>();

  static {
    for (Relator relator : Relator.values()) {
      BY_NAME.put(Texts.squeeze(relator.label()), relator);
      BY_NAME.put(relator.code(), relator);
    }
    Splitter.on(',')
        .withKeyValueSeparator(':')
        .split(OTHER_NAMES)
        .forEach(
            (code, names) ->
                Splitter.on(' ')
                    .split(names)
                    .forEach(
                        name ->
                            BY_NAME.put(Texts.squeeze(name), requireNonNull(BY_NAME.get(code)))));
  }

  Role(StatementPath statement) {
    super(RecordValue.of(statement), List.of());
  }

  /** The relator that the role is, by its IRI or by its text. */
  public Optional<Relator> relator() {
    return Relator.find(value()).or(() -> text().flatMap(name -> relatorNamed(name.getLabel())));
  }

  /** The relator that a label, an abbreviation or a code stands for. */
  public static Optional<Relator> relatorNamed(String name) {
    return Optional.ofNullable(
        BY_NAME.get(
            Texts.fold(name.replaceFirst("\\$.*", ""))
                .replaceFirst("^(joint|jt) ", "")
                .replace(" ", "")));
  }
}
