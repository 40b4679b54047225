package org.bibmodels.core;

import static com.google.common.base.Preconditions.checkArgument;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.bibmodels.core.spi.terms.Manifest;
import org.eclipse.rdf4j.model.IRI;

/**
 * Declares a few local terms in code. A term's parents may be of any model. Not thread-safe.
 *
 * <pre>{@code
 * Ontology local = Ontology.builder("local", "https://example.org/terms/")
 *     .addProperty("bindingNote", RDAI.NOTE_ON_ITEM)
 *     .build();
 * IRI bindingNote = local.expand("local:bindingNote");
 * }</pre>
 */
public final class OntologyBuilder {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]*");

  private final String id;
  private final String namespace;
  private final Map<String, Term> terms = new LinkedHashMap<>();
  private final List<String> coreClasses = new ArrayList<>();

  OntologyBuilder(String id, String namespace) {
    checkArgument(
        NAME.matcher(id).matches(), "'%s' cannot be a prefix: use letters, digits, - and _", id);
    checkArgument(
        iri(namespace).getLocalName().isEmpty(), "The namespace %s must end in / or #", namespace);
    this.id = id;
    this.namespace = namespace;
  }

  /** Adds a class whose members are records, by which data in the model is detected and counted. */
  @CanIgnoreReturnValue
  public OntologyBuilder addCoreClass(String name, IRI... parents) {
    add(name, true, parents);
    coreClasses.add(id + ":" + name);
    return this;
  }

  @CanIgnoreReturnValue
  public OntologyBuilder addClass(String name, IRI... parents) {
    add(name, true, parents);
    return this;
  }

  @CanIgnoreReturnValue
  public OntologyBuilder addProperty(String name, IRI... parents) {
    add(name, false, parents);
    return this;
  }

  private void add(String name, boolean isClass, IRI... parents) {
    checkArgument(
        NAME.matcher(name).matches(),
        "'%s' cannot be a term's name: use letters, digits, - and _",
        name);
    checkArgument(!terms.containsKey(name), "%s:%s is declared twice", id, name);
    terms.put(
        name,
        ImmutableTerm.builder()
            .iri(iri(namespace, name))
            .isClass(isClass)
            .javaName(name)
            .label(name)
            .parents(List.of(parents))
            .isDeprecated(false)
            .isOriginal(true)
            .build());
  }

  /** The model, whose resources are labelled by {@code rdfs:label}. */
  public Ontology build() {
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "format",
            "1",
            "id",
            id,
            "name",
            id,
            "namespaces",
            id,
            id + ".iri",
            namespace,
            "coreClasses",
            String.join(" ", coreClasses),
            "labelProperties",
            "rdfs:label"));
    StringWriter text = new StringWriter();
    try {
      settings.store(text, null);
      Manifest manifest = new Manifest(new StringReader(text.toString()));
      return new Ontology(new TermTable(manifest, List.copyOf(terms.values())), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
