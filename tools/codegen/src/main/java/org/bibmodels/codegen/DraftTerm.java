package org.bibmodels.codegen;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.bibmodels.core.Description;
import org.bibmodels.core.internal.TermNumbers;
import org.bibmodels.core.internal.TermRow;

/** A term while its facts are being gathered. Terms are written as prefixed names. */
final class DraftTerm {
  final String term;
  final boolean isClass;
  final Description source;
  final Set<String> parents = new TreeSet<>();
  final Set<String> domain = new LinkedHashSet<>();
  final Set<String> range = new LinkedHashSet<>();
  final Set<String> aliases = new TreeSet<>();
  String label = "";
  String readableName = "";
  String javaName = "";
  String inverse = "";
  String unconstrained = "";
  String replacement = "";
  boolean deprecated;
  boolean added;

  DraftTerm(String term, boolean isClass, Description source) {
    this.term = term;
    this.isClass = isClass;
    this.source = source;
  }

  String prefix() {
    return term.substring(0, term.indexOf(':'));
  }

  String localName() {
    return term.substring(term.indexOf(':') + 1);
  }

  /** A prefixed name without the words after its number. */
  static String number(String name) {
    int local = name.indexOf(':') + 1;
    return name.substring(0, local) + TermNumbers.numberOf(name.substring(local));
  }

  TermRow toRow() {
    List<String> flags = new ArrayList<>();
    if (deprecated) {
      flags.add(TermRow.DEPRECATED);
    }
    if (added) {
      flags.add(TermRow.ADDED);
    }
    return new TermRow(
        term,
        isClass,
        javaName,
        label,
        List.copyOf(parents),
        List.copyOf(domain),
        List.copyOf(range),
        inverse,
        List.copyOf(aliases),
        unconstrained,
        replacement,
        flags);
  }
}
