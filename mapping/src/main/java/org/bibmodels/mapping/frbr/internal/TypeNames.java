package org.bibmodels.mapping.frbr.internal;

import com.google.common.base.CaseFormat;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Finds the RDA element that the type of a link stands for. */
final class TypeNames {
  private static final Set<String> IDENTIFIERS =
      Set.of("identifier", "id", "doi", "lccn", "urn", "uri");

  private TypeNames() {}

  /**
   * @param row how the link is read without its type
   */
  static Optional<IRI> element(
      LinkType type, Correspondence row, IRI subjectKind, IRI valueKind, Input source) {
    Optional<IRI> named = Elements.named(type.type());
    if (named.isPresent()) {
      return type.isReversed() ? named.flatMap(Kinds::inverse) : named;
    }
    Value text = source.textOrSelf(type.type());
    String words =
        Texts.fold(
            text instanceof IRI name
                ? name.getLocalName()
                : text.isLiteral() ? text.stringValue() : "");
    if (row.row().is("derives")) {
      List<IRI> elements = source.table().derivations.get(words);
      return row.inverted()
          ? derivation(elements, valueKind).flatMap(Kinds::inverse)
          : derivation(elements, subjectKind);
    }
    if (Kinds.isLevel(subjectKind) && Elements.isAgent(valueKind)) {
      return role(type.type(), words, subjectKind, valueKind);
    }
    if (Elements.isAgent(subjectKind) && Kinds.isLevel(valueKind)) {
      return role(type.type(), words, valueKind, subjectKind).flatMap(Kinds::inverse);
    }
    if (valueKind.equals(RDAC.NOMEN) && namesIdentifier(words)) {
      return Kinds.element("identifierFor", subjectKind);
    }
    return labelled(words, row, subjectKind);
  }

  /** As "local identifier" and "isbn 13" do. The international standard numbers start with "is". */
  private static boolean namesIdentifier(String words) {
    String name = CharMatcher.inRange('0', '9').trimTrailingFrom(words);
    name = name.endsWith(" ") ? name.stripTrailing() : words;
    String last = name.substring(name.lastIndexOf(' ') + 1);
    return IDENTIFIERS.contains(last)
        || (last.length() == 4
            && last.startsWith("is")
            && CharMatcher.inRange('a', 'z').matchesAllOf(last));
  }

  /** Works may be linked as only Expressions can be in RDA, as by a translation. */
  private static Optional<IRI> derivation(List<IRI> elements, IRI originalKind) {
    return elements.stream()
        .filter(
            each ->
                Elements.domain(each).equals(originalKind)
                    || (originalKind.equals(RDAC.WORK)
                        && Elements.domain(each).equals(RDAC.EXPRESSION)))
        .findFirst();
  }

  private static Optional<IRI> role(Value type, String words, IRI level, IRI agentKind) {
    return Relator.find(type)
        .or(() -> Roles.relatorNamed(words))
        .flatMap(relator -> Roles.BUILT_IN.elementFor(relator, List.of(level), agentKind))
        .filter(Roles.Match::exact)
        .map(Roles.Match::element)
        .filter(
            element ->
                Elements.domain(element).equals(level)
                    || (level.equals(RDAC.EXPRESSION)
                        && Elements.domain(element).equals(RDAC.WORK)));
  }

  /** The element that the words are the label of, as with "preferred title" or "date of birth". */
  private static Optional<IRI> labelled(String words, Correspondence row, IRI subjectKind) {
    String name = CaseFormat.LOWER_HYPHEN.to(CaseFormat.LOWER_CAMEL, words.replace(' ', '-'));
    return Stream.of(
            name, name + "Of" + Kinds.name(subjectKind), name + "For" + Kinds.name(subjectKind))
        .flatMap(each -> Kinds.matching(each).stream())
        .filter(
            each ->
                Elements.named(each).isPresent()
                    && Kinds.isA(subjectKind, Elements.domain(each))
                    && Elements.range(each).equals(row.range()))
        .findFirst();
  }
}
