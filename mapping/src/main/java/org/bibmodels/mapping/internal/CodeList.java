package org.bibmodels.mapping.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.core.Code;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.rda.codes.RdaContentType;
import org.bibmodels.rda.codes.RdaModeOfIssuance;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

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
      ImmutableMap.of(
          "multipartmonograph",
          "multipleunit",
          "blackandwhite",
          "monochrome",
          "onecolor",
          "monochrome",
          "color",
          "polychrome",
          "multicolored",
          "polychrome");

  private static final Map<String, CodeList> LISTS = new ConcurrentHashMap<>();

  private final Map<Value, Code> byIri = new HashMap<>();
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
      Object[] constants =
          Class.forName(neighbour.getPackageName() + "." + name).getEnumConstants();
      List<Code> members = Stream.of(requireNonNull(constants)).map(Code.class::cast).toList();
      for (Code member : members) {
        String address = member.iri().stringValue();
        Stream.of(
                address,
                address.replace("http:", "https:"),
                address.replace("rdaregistry.info", "rdvocab.info"))
            .forEach(
                spelling ->
                    byIri.put(SimpleValueFactory.getInstance().createIRI(spelling), member));
      }
      return members;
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
    return find(value, inBibframe);
  }

  /** The code that RDA data would use for an IRI of either list, or for a label. */
  public Optional<Code> forRda(Value value) {
    return find(value, inRda);
  }

  private Optional<Code> find(Value value, Map<String, Code> side) {
    if (value.isLiteral()) {
      return Optional.ofNullable(side.get(key(value.stringValue())));
    }
    Code member = byIri.get(value);
    return member == null || member instanceof LcLanguage
        ? Optional.ofNullable(member)
        : Optional.of(side.getOrDefault(key(member.label()), member));
  }
}
