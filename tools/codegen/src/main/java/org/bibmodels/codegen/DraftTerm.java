package org.bibmodels.codegen;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import org.bibmodels.core.Description;
import org.bibmodels.core.spi.terms.TermNumbers;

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

  /** Its line in the term table. */
  String toRow() {
    return String.join(
        "\t",
        term,
        isClass ? "class" : "property",
        javaName,
        label,
        String.join(" ", parents),
        String.join(" ", domain),
        String.join(" ", range),
        inverse,
        String.join(" ", aliases),
        unconstrained,
        replacement,
        ((deprecated ? "deprecated " : "") + (added ? "added" : "")).strip());
  }
}
