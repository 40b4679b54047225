package org.bibmodels.mapping.frbr.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.frbr.core.FrbrCore;
import org.bibmodels.mapping.internal.CodeList;
import org.eclipse.rdf4j.model.IRI;

/** Reads the lines of a table. */
final class RowParser {
  private final Ontology model;
  private final ListMultimap<String, Term> byName;

  RowParser(Ontology model) {
    this.model = model;
    this.byName = Multimaps.index(model.terms(), Term::javaName);
  }

  /** One row for each RDA term that the line's pattern matches. */
  List<Row> parse(List<String> line) {
    Set<Row.Flag> flags = EnumSet.noneOf(Row.Flag.class);
    Map<String, String> settings = new HashMap<>();
    for (String word : line.subList(2, line.size())) {
      int equals = word.indexOf('=');
      if (equals < 0) {
        flags.add(Row.Flag.valueOf(Ascii.toUpperCase(word)));
      } else {
        settings.put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    IRI valueClass = settings.containsKey("is") ? term(settings.get("is")) : null;
    CodeList codes = settings.containsKey("codes") ? CodeList.named(settings.get("codes")) : null;
    IRI onKind = settings.containsKey("on") ? rda(settings.get("on")).get(0) : null;
    return rda(line.get(1)).stream()
        .map(element -> new Row(term(line.get(0)), element, flags, valueClass, codes, onKind))
        .toList();
  }

  private IRI term(String name) {
    if (!name.contains(":")) {
      checkArgument(byName.get(name).size() == 1, "%s is not the name of one term", name);
      return byName.get(name).get(0).iri();
    }
    return model.namespaces().containsKey(name.substring(0, name.indexOf(':')))
        ? model.expand(name)
        : borrowed(name);
  }

  private static List<IRI> rda(String pattern) {
    return pattern.contains(":")
        ? List.of(borrowed(pattern))
        : existing(Kinds.matching(pattern), pattern);
  }

  private static IRI borrowed(String name) {
    return FrbrCore.ontology().expand(name);
  }

  private static <T> List<T> existing(List<T> terms, String name) {
    checkArgument(!terms.isEmpty(), "There is no term %s", name);
    return terms;
  }
}
