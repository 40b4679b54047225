package org.bibmodels.benchmarks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/**
 * What some source statements entitle a text to say. It shares no code with the parsers in {@code
 * core.values}, whose mistakes it is meant to find.
 */
final class Evidence {
  // Scripts without spaces are compared sign by sign.
  private static final Pattern WORD =
      Pattern.compile(
          "\\p{Nd}+|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");
  private static final Pattern SUBFIELD_CODE = Pattern.compile("\\$[a-z0-9]");
  private static final Pattern WITHIN_WORDS = Pattern.compile("[\\[\\]<>\\p{Cf}\\x{80}-\\x{9f}]");
  private static final Pattern WITHIN_NUMBERS = Pattern.compile("(?<=\\d)[- ,](?=[\\dXx])");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  private final Set<String> words = new HashSet<>();
  private final Set<List<String>> phrases = new HashSet<>();
  private final List<String> texts = new ArrayList<>();
  private final Set<String> languages = new HashSet<>();

  Evidence(Collection<Statement> cited, Dataset source, Ontology model) {
    for (Statement statement : cited) {
      addTerm(statement.getPredicate(), model);
      Value value = statement.getObject();
      if (value instanceof IRI name) {
        addTerm(name, model);
      }
      model.label(value, source).ifPresent(label -> addText(label.getLabel()));
    }
  }

  private void addText(String text) {
    texts.add(text);
    CodeLabels.ofLanguage(text).ifPresent(name -> words.addAll(wordsOf(name)));
    String plain = SUBFIELD_CODE.matcher(text).replaceAll(" ");
    Stream.of(
            text,
            plain,
            WITHIN_WORDS.matcher(plain).replaceAll(""),
            WITHIN_NUMBERS.matcher(plain).replaceAll(""))
        .distinct()
        .forEach(spelling -> words.addAll(wordsOf(spelling)));
  }

  /** The label of a property counts only as a whole, or any "of" or "date" would. */
  private void addTerm(IRI name, Ontology model) {
    phrases.add(wordsOf(name.stringValue()));
    phrases.add(wordsOf(name.getLocalName()));
    phrases.add(wordsOf(CAMEL_HUMP.matcher(name.getLocalName()).replaceAll(" ")));
    model
        .term(name)
        .ifPresent(term -> phrases.add(wordsOf(term.label().replaceFirst("^(has|is) ", ""))));
    CodeLabels.of(name)
        .or(() -> model.term(name).filter(Term::isClass).map(Term::label))
        .ifPresent(label -> words.addAll(wordsOf(label)));
    if (name.getNamespace().endsWith("/languages/")) {
      languages.add(name.getLocalName());
    }
  }

  /** The words and numbers of a text that nothing here accounts for. */
  List<String> missingFrom(String text) {
    List<String> all = wordsOf(text);
    if (words.containsAll(all)) {
      return List.of();
    }
    List<String> rest = new ArrayList<>(all);
    for (List<String> phrase : phrases) {
      for (int at = 0; at + phrase.size() <= all.size(); at++) {
        if (all.subList(at, at + phrase.size()).equals(phrase)) {
          Collections.fill(rest.subList(at, at + phrase.size()), "");
        }
      }
    }
    rest.removeIf(word -> word.isEmpty() || words.contains(word));
    return rest.isEmpty() || isStandardForm(text) ? List.of() : rest;
  }

  private boolean isStandardForm(String text) {
    return texts.stream().anyMatch(source -> StandardForms.isOf(text, source))
        || Stream.concat(languages.stream(), texts.stream())
            .anyMatch(language -> StandardForms.isTagOf(text, language));
  }

  static List<String> wordsOf(String text) {
    return WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
