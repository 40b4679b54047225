package org.bibmodels.codegen;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.bibmodels.core.spi.terms.Manifest;
import org.bibmodels.core.spi.terms.TermNumbers;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * Gives terms their aliases and Java names.
 *
 * <p>Where two terms want one name, a current term beats a deprecated one, then the namespace that
 * the manifest lists first wins, then among numbered terms the broader one, then the lower number
 * or IRI. The other adds its own identifier, or its prefix if it is in another namespace. Accessors
 * clash only if some class would have both.
 */
final class TermNamer {
  private static final Set<String> RESERVED =
      Set.of(
          "id",
          "description",
          "is",
          "as",
          "toBuilder",
          "builder",
          "reference",
          "type",
          "getClass",
          "hashCode",
          "toString",
          "notify",
          "notifyAll",
          "wait",
          "clone",
          "finalize");

  private final Manifest manifest;
  private final Map<String, DraftTerm> terms;
  private final List<DraftTerm> byPrecedence;

  TermNamer(Manifest manifest, Map<String, DraftTerm> terms) {
    this.manifest = manifest;
    this.terms = terms;
    List<String> prefixes = manifest.list("namespaces");
    this.byPrecedence =
        terms.values().stream()
            .sorted(
                Comparator.<DraftTerm, Boolean>comparing(term -> term.deprecated)
                    .thenComparing(term -> prefixes.indexOf(term.prefix()))
                    .thenComparing(term -> manifest.is("numbered") ? depth(term) : 0)
                    .thenComparing(
                        term ->
                            manifest.is("numbered")
                                ? term.localName().replaceAll("^\\D*(\\d+).*", "$1").length()
                                : 0)
                    .thenComparing(term -> term.term))
            .toList();
  }

  void name() {
    Set<String> aliases = new HashSet<>(terms.keySet());
    for (DraftTerm term : byPrecedence) {
      Optional<String> alias = lexicalAlias(term);
      boolean opaque = term.localName().matches("([A-Z]+\\d+)+[a-z]?");
      Optional<String> words =
          manifest.is("numbered") ? TermNumbers.wordsOf(term.localName()) : Optional.empty();
      term.readableName =
          opaque
              ? alias.or(() -> registeredName(term)).orElse(Names.withoutVerb(term.label))
              : words.orElse(term.localName());
      words.ifPresent(ignored -> term.aliases.add(DraftTerm.number(term.term)));
      if (opaque && term.label.equals(term.localName())) {
        term.label = Ascii.toLowerCase(Names.constant(term.readableName)).replace('_', ' ');
      }
      alias
          .map(name -> term.prefix() + ":" + name)
          .filter(aliases::add)
          .ifPresent(term.aliases::add);
    }
    addFormerAliases(aliases);
    ListMultimap<String, DraftTerm> claims = ArrayListMultimap.create();
    for (DraftTerm term : byPrecedence) {
      String wanted = wantedName(term);
      term.javaName =
          claims.get(wanted).stream()
              .filter(
                  rival ->
                      term.isClass
                          || (rival.prefix().equals(term.prefix()) && !manifest.is("numbered"))
                          || !Collections.disjoint(users(term), users(rival)))
              .min(Comparator.comparing(rival -> !rival.prefix().equals(term.prefix())))
              .map(
                  rival ->
                      rival.prefix().equals(term.prefix()) || term.isClass
                          ? wanted + Names.upperCamel(TermNumbers.numberOf(term.localName()))
                          : term.prefix() + Names.capitalized(wanted))
              .orElse(wanted);
      claims.put(wanted, term);
    }
  }

  private int depth(DraftTerm term) {
    return term.parents.stream()
        .mapToInt(parent -> 1 + depth(requireNonNull(terms.get(parent))))
        .max()
        .orElse(0);
  }

  private Optional<String> registeredName(DraftTerm term) {
    return manifest.is("registeredNames")
        ? OfficialFiles.byLocalName(term.source, "name").stream()
            .map(Value::stringValue)
            .findFirst()
        : Optional.empty();
  }

  private Optional<String> lexicalAlias(DraftTerm term) {
    return OfficialFiles.byLocalName(term.source, "lexicalAlias").stream()
        .map(Value::stringValue)
        .filter(alias -> alias.endsWith(".en") || manifest.is("registeredNames"))
        .map(alias -> alias.replaceAll(".*[/:]|\\.en$", ""))
        .findFirst();
  }

  /** Older data uses aliases made from what are now alternative labels. Ambiguous ones stay out. */
  private void addFormerAliases(Set<String> taken) {
    SetMultimap<String, DraftTerm> candidates = LinkedHashMultimap.create();
    for (DraftTerm term : byPrecedence) {
      for (String label : OfficialFiles.english(term.source, SKOS.ALT_LABEL)) {
        String plain = Names.withoutVerb(label);
        candidates.put(
            term.prefix()
                + ":"
                + (term.isClass ? Names.upperCamel(plain) : Names.lowerCamel(plain)),
            term);
      }
    }
    candidates
        .asMap()
        .forEach(
            (alias, claimants) -> {
              List<DraftTerm> current =
                  claimants.stream().filter(term -> !term.deprecated).toList();
              Collection<DraftTerm> rightful = current.isEmpty() ? claimants : current;
              if (rightful.size() == 1 && !taken.contains(alias)) {
                rightful.iterator().next().aliases.add(alias);
              }
            });
  }

  private String wantedName(DraftTerm term) {
    if (term.isClass) {
      String prefix = manifest.get(term.prefix() + ".typePrefix");
      String name = Names.upperCamel(term.readableName);
      // A version in the prefix does not make "Crm6CrmEntity".
      return prefix
          + name.replaceFirst("^" + Pattern.quote(prefix.replaceAll("\\d", "")) + "(?=[A-Z])", "");
    }
    String name = Names.lowerCamel(term.readableName);
    boolean usable =
        SourceVersion.isName(name)
            && !RESERVED.contains(name)
            && manifest.iris("rootProperties").stream()
                .noneMatch(root -> root.getLocalName().equals(name));
    return usable ? name : term.prefix() + Names.capitalized(name);
  }

  /** The classes that would have a property's accessor. */
  private Set<String> users(DraftTerm property) {
    Set<String> users = new HashSet<>(property.domain);
    if (users.isEmpty()) {
      users.add(root(property));
    }
    for (int before = -1; before < users.size(); ) {
      before = users.size();
      for (DraftTerm type : terms.values()) {
        if (type.isClass
            && (users.contains(root(type))
                || !Collections.disjoint(users, type.parents)
                || !Collections.disjoint(
                    users, manifest.pairs("sharesAccessors").get(type.term)))) {
          users.add(type.term);
        }
      }
    }
    return users;
  }

  private String root(DraftTerm term) {
    return manifest.get(term.prefix() + ".root");
  }
}
