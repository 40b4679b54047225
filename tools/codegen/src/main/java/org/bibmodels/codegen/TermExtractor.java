package org.bibmodels.codegen;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.spi.terms.Manifest;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Gathers the facts of a term table from a model's official files. */
final class TermExtractor {
  private static final String LITERAL = "rdfs:Literal";
  private static final Pattern SUGGESTION =
      Pattern.compile("Suggested (use|value) - (?:With )?(.*)");
  private static final Splitter ALTERNATIVES =
      Splitter.onPattern(",| or ").trimResults().omitEmptyStrings();

  private final Manifest manifest;
  private final OfficialFiles official;
  private final Map<String, DraftTerm> terms = new TreeMap<>();
  private final Map<String, String> byNumber = new HashMap<>();

  TermExtractor(Manifest manifest, OfficialFiles official) {
    this.manifest = manifest;
    this.official = official;
  }

  List<String> extract() throws IOException {
    Dataset current = official.read("sources");
    declare(current, false);
    for (Path older : official.paths("olderSources")) {
      declare(official.read(List.of(older)), true);
    }
    terms.values().forEach(this::describe);
    foldVariantForms(current);
    terms.values().forEach(this::readSuggestions);
    readHierarchy(official.read("hierarchySources"));
    new TermCompletion(manifest, terms).complete();
    if (manifest.find("originalSources").isPresent()) {
      Dataset original = official.read("originalSources");
      terms.values().forEach(term -> term.added = original.about(term.source.id()).isEmpty());
    }
    new TermNamer(manifest, terms).name();
    return terms.values().stream().map(DraftTerm::toRow).toList();
  }

  private void declare(Dataset ontology, boolean dropped) {
    for (Resource subject : ontology.subjects()) {
      Description source = ontology.describe(subject);
      Optional<String> name =
          subject instanceof IRI term ? manifest.abbreviate(term) : Optional.empty();
      boolean isClass = source.types().contains(OWL.CLASS) || source.types().contains(RDFS.CLASS);
      // The Registry's JSON-LD gives properties no type, but a status.
      boolean isProperty =
          source.types().stream().anyMatch(type -> type.getLocalName().endsWith("Property"))
              || (source.types().isEmpty()
                  && !OfficialFiles.byLocalName(source, "status").isEmpty());
      if (name.isPresent() && (isClass || isProperty) && !terms.containsKey(declared(name.get()))) {
        DraftTerm term = new DraftTerm(name.get(), isClass, source);
        term.deprecated = dropped || OfficialFiles.isDeprecated(source);
        if (manifest.list("namespaces").contains(term.prefix())
            && !manifest.list("without").contains(term.term)) {
          terms.put(term.term, term);
          if (manifest.is("numbered")) {
            byNumber.put(DraftTerm.number(term.term), term.term);
          }
        }
      }
    }
  }

  private void describe(DraftTerm term) {
    Description source = term.source;
    term.label =
        OfficialFiles.english(source, RDFS.LABEL).stream()
            .filter(label -> !label.isEmpty())
            .findFirst()
            .orElse(term.localName());
    for (String parent : references(source, term.isClass ? RDFS.SUBCLASSOF : RDFS.SUBPROPERTYOF)) {
      if (parent.startsWith(manifest.find("unconstrained").orElse("") + ":")
          && !parent.startsWith(term.prefix() + ":")) {
        term.unconstrained = parent;
      } else if (terms.containsKey(parent) && !parent.equals(term.term)) {
        term.parents.add(parent);
      }
    }
    references(source, RDFS.DOMAIN).stream().filter(terms::containsKey).forEach(term.domain::add);
    readRangeAndInverse(term, source);
    readSchemaOrg(term);
    if (source.types().contains(OWL.DATATYPEPROPERTY) && term.range.isEmpty()) {
      term.range.add(LITERAL);
    }
    if (source.types().contains(OWL.SYMMETRICPROPERTY)) {
      term.inverse = term.term;
    }
  }

  /** Schema.org has looser words of its own for these facts. */
  private void readSchemaOrg(DraftTerm term) {
    Function<String, List<String>> named =
        name -> references(term.source, iri("https://schema.org/" + name));
    term.domain.addAll(named.apply("domainIncludes"));
    term.range.addAll(named.apply("rangeIncludes"));
    named.apply("inverseOf").forEach(inverse -> term.inverse = inverse);
    named.apply("supersededBy").forEach(current -> term.replacement = current);
  }

  private void readRangeAndInverse(DraftTerm term, Description source) {
    term.range.addAll(references(source, RDFS.RANGE));
    references(source, OWL.INVERSEOF).stream()
        .filter(terms::containsKey)
        .forEach(inverse -> term.inverse = inverse);
  }

  /** RDA states ranges and inverses only on the object and datatype forms of an element. */
  private void foldVariantForms(Dataset ontology) {
    for (Resource subject : ontology.subjects()) {
      Description form = ontology.describe(subject);
      DraftTerm term = name(subject).map(terms::get).orElse(null);
      if (term == null
          || subject.equals(term.source.id())
          || (OfficialFiles.isDeprecated(form) && !term.deprecated)) {
        continue;
      }
      if (subject.stringValue().contains("/datatype/")) {
        term.range.add(LITERAL);
      } else {
        readRangeAndInverse(term, form);
      }
    }
  }

  private void readSuggestions(DraftTerm term) {
    for (String comment : OfficialFiles.english(term.source, RDFS.COMMENT)) {
      Matcher suggestion = SUGGESTION.matcher(comment);
      if (suggestion.matches()) {
        Set<String> classes = suggestion.group(1).equals("use") ? term.domain : term.range;
        for (String word : ALTERNATIVES.split(suggestion.group(2))) {
          String name = word.contains(":") ? word : term.prefix() + ":" + word;
          if (terms.containsKey(name)) {
            classes.add(name);
          }
        }
      }
    }
  }

  /** Adds the superproperties that only another edition of the ontology states. */
  private void readHierarchy(Dataset edition) {
    for (Resource subject : edition.subjects()) {
      name(subject)
          .map(terms::get)
          .ifPresent(
              term ->
                  references(edition.describe(subject), RDFS.SUBPROPERTYOF).stream()
                      .filter(
                          parent ->
                              !requireNonNull(terms.get(parent)).deprecated
                                  && !parent.equals(term.term))
                      .forEach(term.parents::add));
    }
  }

  /**
   * The name under which a term was first declared, which may have other words after its number.
   */
  private String declared(String name) {
    return byNumber.getOrDefault(DraftTerm.number(name), name);
  }

  /** The known terms that a property points to, with unions taken apart. */
  private List<String> references(Description source, IRI property) {
    List<Value> values = new ArrayList<>(source.values(property));
    List<String> names = new ArrayList<>();
    Set<Value> seen = new HashSet<>();
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (value instanceof BNode node && seen.add(node)) {
        Stream.of(OWL.UNIONOF, RDF.FIRST, RDF.REST)
            .forEach(link -> values.addAll(source.follow(node).values(link)));
      } else if (value.equals(RDFS.LITERAL) || value.stringValue().startsWith(XSD.NAMESPACE)) {
        names.add(LITERAL);
      } else {
        name(value)
            .map(name -> Iterables.getFirst(manifest.pairs("corrections").get(name), name))
            .filter(name -> terms.containsKey(name) || name.equals("skos:Concept"))
            .ifPresent(names::add);
      }
    }
    return names;
  }

  private Optional<String> name(Value value) {
    return value instanceof IRI term
        ? manifest.normalize(term).flatMap(manifest::abbreviate).map(this::declared)
        : Optional.empty();
  }
}
