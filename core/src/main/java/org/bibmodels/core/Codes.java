package org.bibmodels.core;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.core.values.LanguageCode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Looks up members of code lists. */
public final class Codes {
  private static final ClassValue<Map<String, Code>> BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<String, Code> computeValue(Class<?> list) {
          Map<String, Code> members = new HashMap<>();
          for (Object constant : requireNonNull(list.getEnumConstants())) {
            Code member = (Code) constant;
            members.put(address(member.iri()), member);
            members.putIfAbsent(Ascii.toLowerCase(member.code()), member);
          }
          return members;
        }
      };

  private Codes() {}

  /**
   * The member that a value names, with {@code http} or {@code https}, and with or without {@code
   * www}.
   */
  public static <C extends Enum<C> & Code> Optional<C> find(Class<C> list, Value value) {
    return value instanceof IRI name
        ? Optional.ofNullable(BY_NAME.get(list).get(address(name)))
            .filter(found -> address(name).contains("/"))
            .map(list::cast)
        : Optional.empty();
  }

  /**
   * The member with a code, such as {@code trl}, in any case. A language may also be given by its
   * code in ISO 639 or its tag: {@code ger}, {@code deu} or {@code de-CH}.
   */
  public static <C extends Enum<C> & Code> Optional<C> withCode(Class<C> list, String code) {
    Map<String, Code> members = BY_NAME.get(list);
    return Optional.ofNullable(members.get(Ascii.toLowerCase(code.strip())))
        .or(
            () ->
                Optional.ofNullable(members.get(LanguageCode.of(code).marcCode()))
                    .filter(found -> found.iri().getNamespace().endsWith("/languages/")))
        .map(list::cast);
  }

  private static String address(IRI name) {
    String text = name.stringValue();
    // RDA's term lists lived at rdvocab.info until 2014, with the same paths.
    String address =
        text.substring(text.indexOf(':') + 1)
            .replace("//www.", "//")
            .replace("//rdvocab.info/", "//rdaregistry.info/");
    // A browser shows a term of the Registry as a place on the page of its list.
    return address.startsWith("//rdaregistry.info/") ? address.replace("/#", "/") : address;
  }
}
