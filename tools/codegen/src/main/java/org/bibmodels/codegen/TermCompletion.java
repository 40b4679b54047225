package org.bibmodels.codegen;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Set;
import org.bibmodels.core.spi.terms.Manifest;

/** Adds to the terms what the manifest says and what follows from their other facts. */
final class TermCompletion {
  private final Manifest manifest;
  private final Map<String, DraftTerm> terms;

  TermCompletion(Manifest manifest, Map<String, DraftTerm> terms) {
    this.manifest = manifest;
    this.terms = terms;
  }

  void complete() {
    manifest.pairs("wrongParents").forEach((child, parent) -> term(child).parents.remove(parent));
    manifest
        .pairs("parents")
        .forEach((child, parent) -> term(child).parents.add(term(parent).term));
    manifest
        .pairs("inverses")
        .forEach((property, inverse) -> term(property).inverse = term(inverse).term);
    if (manifest.is("numbered")) {
      pairNumberedInverses();
    }
    completeInverses();
    if (manifest.is("impliedDomains")) {
      implyDomainsAndRanges();
    }
    terms.values().stream()
        .filter(term -> term.range.stream().anyMatch(this::isDataType))
        .forEach(term -> term.range.add("rdfs:Literal"));
    findReplacements();
  }

  private boolean isDataType(String name) {
    return manifest.list("dataTypes").contains(name)
        || (terms.containsKey(name) && term(name).parents.stream().anyMatch(this::isDataType));
  }

  private DraftTerm term(String name) {
    return requireNonNull(terms.get(name), name);
  }

  private void pairNumberedInverses() {
    Map<String, String> byNumber = Maps.uniqueIndex(terms.keySet(), DraftTerm::number);
    for (DraftTerm term : terms.values()) {
      term.inverse = byNumber.getOrDefault(DraftTerm.number(term.term) + "i", term.inverse);
    }
  }

  private void completeInverses() {
    for (DraftTerm term : terms.values()) {
      DraftTerm inverse = terms.get(term.inverse);
      if (inverse != null && inverse.inverse.isEmpty()) {
        // A retired term that alone claims a current one as its inverse is a slip.
        if (term.deprecated && !inverse.deprecated) {
          term.inverse = "";
        } else {
          inverse.inverse = term.term;
        }
      }
    }
  }

  /** From the inverse, and failing that from the parents. */
  private void implyDomainsAndRanges() {
    mirrorInverses();
    for (DraftTerm term : terms.values()) {
      term.parents.stream()
          .map(this::term)
          .forEach(
              parent -> {
                fill(term.domain, parent.domain);
                fill(term.range, parent.range);
              });
    }
    mirrorInverses();
  }

  private void mirrorInverses() {
    for (DraftTerm term : terms.values()) {
      DraftTerm inverse = terms.get(term.inverse);
      if (inverse != null) {
        fill(term.domain, inverse.range);
        fill(term.range, inverse.domain);
      }
    }
  }

  private static void fill(Set<String> classes, Set<String> implied) {
    if (classes.isEmpty()) {
      classes.addAll(implied);
    }
  }

  private void findReplacements() {
    manifest
        .pairs("movedTo")
        .forEach(
            (from, to) -> {
              for (DraftTerm term : terms.values()) {
                DraftTerm moved = terms.get(to + ":" + term.localName());
                if (term.deprecated && term.prefix().equals(from) && moved != null) {
                  term.replacement = moved.term;
                }
              }
            });
    manifest.pairs("replacements").forEach((old, current) -> term(old).replacement = current);
  }
}
