package org.bibmodels.marc.internal;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.core.values.MarcKey;

/** A field of a record. The leader counts as a control field, with the tag {@code LDR}. */
public record Field(String tag, char first, char second, List<Subfield> subfields) {
  public static final String LEADER = "LDR";

  public static Field control(String tag, String data) {
    return new Field(tag, ' ', ' ', List.of(Subfield.of(Subfield.NO_CODE, data)));
  }

  /** The field in a {@code bflc:marcKey}, such as {@code 1001 $aHomer}. */
  public static Optional<Field> ofKey(String key) {
    if (key.length() < 7 || key.charAt(5) != '$' || !MarcTerms.isTag(key.substring(0, 3))) {
      return Optional.empty();
    }
    List<Subfield> subfields = new ArrayList<>();
    for (String each : Splitter.on('$').omitEmptyStrings().split(key.substring(5))) {
      if (!MarcTerms.isCode(each.charAt(0))) {
        return Optional.empty();
      }
      subfields.add(Subfield.of(each.charAt(0), each.substring(1)));
    }
    return Optional.of(
        new Field(
            key.substring(0, 3), indicator(key.charAt(3)), indicator(key.charAt(4)), subfields));
  }

  /** Whatever is no letter or digit stands for a blank. */
  public static char indicator(char written) {
    return (written >= '0' && written <= '9') || (written >= 'a' && written <= 'z') ? written : ' ';
  }

  /** The {@code bflc:marcKey}, unless a dollar sign in the text would pass for a subfield. */
  public Optional<String> toKey() {
    List<String> parts = new ArrayList<>(subfields.size());
    subfields.forEach(each -> parts.add(each.code() + each.text().strip()));
    return MarcKey.of(tag + first + second, parts).map(MarcKey::text);
  }

  public boolean isControl() {
    return subfields.size() == 1 && subfields.get(0).code() == Subfield.NO_CODE;
  }

  /** The data of a control field. */
  public String data() {
    return subfields.get(0).text();
  }

  public List<Subfield> all(String codes) {
    List<Subfield> found = new ArrayList<>(2);
    for (int i = 0; i < subfields.size(); i++) {
      if (subfields.get(i).isIn(codes)) {
        found.add(subfields.get(i));
      }
    }
    return found;
  }

  public Optional<Subfield> find(char code) {
    for (int i = 0; i < subfields.size(); i++) {
      if (subfields.get(i).code() == code) {
        return Optional.of(subfields.get(i));
      }
    }
    return Optional.empty();
  }

  public boolean has(char code) {
    return find(code).isPresent();
  }

  /** The text of the first subfield with a code, without padding; empty if there is none. */
  public String text(char code) {
    return find(code).map(each -> each.text().strip()).orElse("");
  }

  public Field with(List<Subfield> others) {
    return new Field(tag, first, second, others);
  }

  public Field tagged(String other) {
    return new Field(other, first, second, subfields);
  }
}
