package org.bibmodels.mapping.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.core.Code;
import org.bibmodels.core.Codes;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.rda.codes.RdaContentType;
import org.bibmodels.rda.codes.RdaModeOfIssuance;
import org.eclipse.rdf4j.model.Value;

/** One of RDA's term lists with its twin at the Library of Congress, paired by their labels. */
public final class CodeList {
  private static final ImmutableMap<String, String> TWINS =
      ImmutableMap.of(
          "RdaContentType",
          "LcContentType",
          "RdaCarrierType",
          "LcCarrier",
          "RdaMediaType",
          "LcMediaType",
          "RdaModeOfIssuance",
          "LcIssuance",
          "RdaFrequency",
          "LcFrequency");

  // LC's labels where RDA has another word for the same thing.
  private static final ImmutableMap<String, String> SYNONYMS =
      ImmutableMap.<String, String>builder()
          .put("multipartmonograph", "multipleunit")
          .put("blackandwhite", "monochrome")
          .put("onecolor", "monochrome")
          .put("color", "polychrome")
          .put("multicolored", "polychrome")
          .put("invalid", "canceledorinvalid")
          .put("canceled", "canceledorinvalid")
          .put("cancelled", "canceledorinvalid")
          .put("cancelledinvalid", "canceledorinvalid")
          .put("canceledinvalid", "canceledorinvalid")
          .put("cancelledorinvalid", "canceledorinvalid")
          .buildOrThrow();
  private static final Map<String, CodeList> LISTS = new ConcurrentHashMap<>();

  private final List<Class<?>> enums = new ArrayList<>();
  private final Map<String, Code> inRda = new HashMap<>();
  private final Map<String, Code> inBibframe = new HashMap<>();

  private CodeList(String name) {
    for (Code member : members(name)) {
      // Of RDA's modes of issuance, all but these two are retired.
      if (!(member instanceof RdaModeOfIssuance) || member.label().endsWith(" unit")) {
        inRda.putIfAbsent(key(member.label()), member);
      }
      inBibframe.putIfAbsent(key(member.label()), member);
      if (member instanceof LcLanguage) {
        inRda.putIfAbsent(key(member.code()), member);
        inBibframe.putIfAbsent(key(member.code()), member);
      }
    }
    for (Code member : TWINS.containsKey(name) ? members(TWINS.get(name)) : List.<Code>of()) {
      inBibframe.put(key(member.label()), member);
      inRda.putIfAbsent(key(member.label()), member);
    }
  }

  /** The list with the simple name of a generated enum. */
  public static CodeList named(String name) {
    return LISTS.computeIfAbsent(name, CodeList::new);
  }

  /** The list that a row names with {@code codes=}. Refuses the row if there is no such list. */
  public static Optional<CodeList> of(Row row) {
    try {
      return row.word("codes").map(CodeList::named);
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  private List<Code> members(String name) {
    Class<?> neighbour = name.startsWith("Lc") ? LcLanguage.class : RdaContentType.class;
    try {
      Class<?> list = Class.forName(neighbour.getPackageName() + "." + name);
      enums.add(list);
      return Stream.of(requireNonNull(list.getEnumConstants())).map(Code.class::cast).toList();
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("There is no code list " + name, e);
    }
  }

  private static String key(String label) {
    String squeezed = Texts.squeeze(label);
    String word = SYNONYMS.getOrDefault(squeezed, squeezed);
    return word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
  }

  /** The code that BIBFRAME data would use for an IRI of either list, or for a label. */
  public Optional<Code> forBibframe(Value value) {
    return find(value, inBibframe)
        .or(() -> enums.get(0) == LcLanguage.class ? Language.find(value) : Optional.empty());
  }

  /** The code that RDA data would use for an IRI of either list, or for a label. */
  public Optional<Code> forRda(Value value) {
    return find(value, inRda);
  }

  private Optional<Code> find(Value value, Map<String, Code> side) {
    if (value.isLiteral()) {
      return Optional.ofNullable(side.get(key(value.stringValue())));
    }
    Code member =
        memberOf(enums.get(0), value)
            .or(() -> memberOf(enums.get(enums.size() - 1), value))
            .orElse(null);
    return member == null || member instanceof LcLanguage
        ? Optional.ofNullable(member)
        : Optional.of(side.getOrDefault(key(member.label()), member));
  }

  @SuppressWarnings("unchecked") // Its constants have been cast to Code.
  private static <C extends Enum<C> & Code> Optional<Code> memberOf(Class<?> list, Value value) {
    return Codes.find((Class<C>) list, value).map(Code.class::cast);
  }
}
