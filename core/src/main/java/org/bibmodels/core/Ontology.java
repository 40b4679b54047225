package org.bibmodels.core;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.bibmodels.core.spi.terms.Manifest;
import org.bibmodels.core.spi.terms.RecordLink;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * The classes and properties of one model, with their hierarchy, inverses and spellings. Immutable
 * and thread-safe. Methods take a term in any spelling that {@link #term} knows.
 *
 * <pre>{@code
 * Ontology rda = Rda.ontology();
 * rda.isA(RDAE.TRANSLATOR_PERSON, RDAE.TRANSLATOR_AGENT);   // true
 * rda.inverse(RDAE.TRANSLATED_AS);                          // rdae:P20141, translation of
 * }</pre>
 */
public final class Ontology {
  // The caches are for vocabulary; they must not grow with the data.
  static final int CACHE_LIMIT = 50_000;

  private static final Pattern NUMBER = Pattern.compile("^[A-Z]+\\d+[a-z]?_");
  private static final Pattern BREAK =
      Pattern.compile("[_-]+|(?<=[a-z\\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  private final TermTable table;
  private final Map<IRI, PropertyReader> readers = new ConcurrentHashMap<>();
  private final Map<IRI, Term> localTerms;
  private final List<IRI> coreClasses;
  private final List<IRI> labelProperties;
  private final TermCache<IRI> canonical = new TermCache<>(this::findCanonical);
  private final TermCache<ImmutableSet<IRI>> lineages = new TermCache<>(this::findLineage);
  private final TermCache<Optional<Term>> spelt = new TermCache<>(this::findTerm);

  private final TermCache<Boolean> foreign = new TermCache<>(this::findForeign);
  private final TermCache<RecordLink> recordLinks =
      new TermCache<>(property -> RecordLink.named(inWords(property)));

  Ontology(TermTable table, Map<IRI, Term> localTerms) {
    this.table = table;
    this.localTerms = localTerms;
    this.coreClasses = List.copyOf(table.manifest.iris("coreClasses"));
    this.labelProperties = table.manifest.iris("labelProperties");
  }

  /** Reads a model from its manifest and its term table, the two files that the generator uses. */
  public static Ontology load(URL manifest, URL terms) {
    try (Reader settings = Resources.asCharSource(manifest, UTF_8).openStream()) {
      return new Ontology(new TermTable(new Manifest(settings), () -> linesOf(terms)), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the model at " + manifest, e);
    }
  }

  /**
   * One publisher's use of this model, as a model of its own with the same terms. Its manifest
   * names it, and may add {@code borrowed} prefixes, {@code signs} and {@code equivalents}.
   */
  public Ontology profile(URL manifest) {
    try (Reader settings = Resources.asCharSource(manifest, UTF_8).openStream()) {
      return new Ontology(new TermTable(table.manifest.overlaidBy(settings), table), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the profile at " + manifest, e);
    }
  }

  /** Whether this is a {@link #profile} of another model. */
  public boolean isProfile() {
    return table.manifest.find("inherited").isPresent();
  }

  /**
   * For a model whose terms others use too, how its data is known: by one of these terms or
   * namespaces, or by titled resources under one of these addresses.
   */
  public List<String> signs() {
    return table.manifest.list("signs");
  }

  /**
   * Starts a model of a few terms, for which no code is generated.
   *
   * @param id its identifier, and the prefix of its terms
   * @param namespace an IRI that ends in a slash or a {@code #}
   */
  public static OntologyBuilder builder(String id, String namespace) {
    return new OntologyBuilder(id, namespace);
  }

  private static List<String> linesOf(URL table) {
    try {
      return Resources.readLines(table, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the terms at " + table, e);
    }
  }

  /** The model's name on the command line and in reports, such as {@code rda}. */
  public String id() {
    return table.manifest.get("id");
  }

  /** The model's name for people, such as {@code RDA}. */
  public String name() {
    return table.manifest.get("name");
  }

  /** Namespace by prefix, including the general vocabularies that the model's data uses. */
  public Map<String, String> namespaces() {
    return table.manifest.namespaces();
  }

  /** Every term, deprecated ones included. */
  public List<Term> terms() {
    return table.terms();
  }

  /** The classes that carry the model's structure, from the most abstract to the most concrete. */
  public List<IRI> coreClasses() {
    return coreClasses;
  }

  /**
   * The term that an IRI names: canonically, by an alias, with {@code https}, or in a variant
   * namespace such as RDA's {@code object/} and {@code datatype/}.
   */
  public Optional<Term> term(IRI spelling) {
    return spelt.get(spelling);
  }

  private Optional<Term> findTerm(IRI spelling) {
    Term local = localTerms.get(spelling);
    return local != null ? Optional.of(local) : table.find(spelling);
  }

  /**
   * Today's IRI for a term, however it is spelt and wherever it has moved. Others stay as given.
   */
  public IRI canonical(IRI spelling) {
    return canonical.get(spelling);
  }

  private IRI findCanonical(IRI spelling) {
    return term(spelling)
        .map(term -> term.replacement().orElse(term.iri()))
        .or(() -> table.manifest.normalize(table.equivalent(spelling)))
        .orElse(spelling);
  }

  /** A term's canonical IRI followed by those of its ancestors, nearest first. */
  public Set<IRI> lineage(IRI term) {
    return lineages.get(term);
  }

  private ImmutableSet<IRI> findLineage(IRI term) {
    List<IRI> found = new ArrayList<>(List.of(canonical(term)));
    for (int i = 0; i < found.size(); i++) {
      for (IRI parent : table.find(found.get(i)).map(Term::parents).orElse(List.of())) {
        if (!found.contains(canonical(parent))) {
          found.add(canonical(parent));
        }
      }
    }
    return ImmutableSet.copyOf(found);
  }

  /** Whether {@code term} is {@code ancestor} or one of its subclasses or subproperties. */
  public boolean isA(IRI term, IRI ancestor) {
    return lineage(term).contains(canonical(ancestor));
  }

  /** Whether a class is one of the {@link #coreClasses} or narrower than one. */
  public boolean isCore(IRI type) {
    return !Collections.disjoint(lineage(type), coreClasses);
  }

  /** A term's name in lower-case words. An opaque name, such as P30156, gives way to Java's. */
  public String inWords(IRI term) {
    String local = NUMBER.matcher(canonical(term).getLocalName()).replaceFirst("");
    String name =
        local.length() > 1 && Character.isDigit(local.charAt(1))
            ? term(term)
                .map(Term::javaName)
                .orElse(local.contains("$") || Character.isDigit(local.charAt(0)) ? local : "")
            : local;
    String words = BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT).strip();
    return words.isEmpty() ? "<" + term + ">" : words;
  }

  /** How a property joins the levels of a record, as its name tells. */
  public RecordLink recordLink(IRI property) {
    return recordLinks.get(property);
  }

  /**
   * Checks that an IRI can stand as a predicate.
   *
   * @throws IllegalArgumentException if it is one of this model's classes
   */
  public void checkProperty(IRI property) {
    if (term(property).filter(Term::isClass).isPresent()) {
      String advice =
          terms().stream()
              .filter(
                  each ->
                      !each.isClass()
                          && Ascii.equalsIgnoreCase(
                              each.iri().stringValue(), property.stringValue()))
              .map(
                  each ->
                      "; the property is "
                          + abbreviate(each.iri())
                          + ", whose constant ends in _PROP")
              .findFirst()
              .orElse("");
      throw new IllegalArgumentException(
          abbreviate(property) + " is a class, not a property" + advice);
    }
  }

  /**
   * Statements that make this model's terms narrower than their parents. With them in its input, a
   * mapping from the parents' model reads these terms too.
   */
  public Dataset declarations() {
    Dataset.Builder declared = Dataset.builder();
    for (Term each : terms()) {
      each.parents()
          .forEach(
              parent ->
                  declared.add(
                      each.iri(), each.isClass() ? RDFS.SUBCLASSOF : RDFS.SUBPROPERTYOF, parent));
    }
    return declared.build();
  }

  PropertyReader reader(IRI property) {
    PropertyReader known = readers.get(property);
    return known != null
        ? known
        : readers.computeIfAbsent(property, key -> new PropertyReader(this, key));
  }

  public Optional<IRI> inverse(IRI property) {
    return term(canonical(property)).flatMap(Term::inverse).map(this::canonical);
  }

  /** The properties that have the given one as their {@link Term#unconstrained()} form. */
  public List<Term> constrainedForms(IRI unconstrained) {
    return table.byUnconstrained().isEmpty()
        ? List.of()
        : table.byUnconstrained().get(canonical(unconstrained));
  }

  /**
   * The classes of this model that a resource belongs to, without their ancestors: those that the
   * data states or, if it states none, the domains of the properties it uses.
   */
  public Set<IRI> classesOf(Resource resource, Dataset dataset) {
    Set<IRI> classes = new LinkedHashSet<>();
    for (Statement statement : dataset.about(resource, RDF.TYPE::equals)) {
      if (statement.getObject() instanceof IRI type) {
        IRI current = canonical(type);
        if (table.byName().containsKey(current)) {
          classes.add(current);
        }
      }
    }
    if (classes.isEmpty()) {
      for (Statement statement : dataset.about(resource)) {
        Term property = table.byName().get(canonical(statement.getPredicate()));
        if (property != null && property.domain().size() == 1) {
          classes.add(property.domain().get(0));
        }
      }
    }
    return classes;
  }

  /** A literal itself, or the name that the data gives a resource in this model's usual ways. */
  public Optional<Literal> label(Value value, Dataset dataset) {
    if (!(value instanceof Resource resource)) {
      return Optional.of((Literal) value);
    }
    Literal best = null;
    int bestRank = Integer.MAX_VALUE;
    for (Statement statement :
        dataset.about(resource, stated -> labelProperties.contains(canonical(stated)))) {
      if (statement.getObject() instanceof Literal text) {
        int rank = labelProperties.indexOf(canonical(statement.getPredicate()));
        if (rank < bestRank) {
          best = text;
          bestRank = rank;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The labels in every language, from the property that gives {@link #label}. */
  List<Literal> labels(Value value, Dataset dataset) {
    if (!(value instanceof Resource resource)) {
      return List.of((Literal) value);
    }
    return labelProperties.stream()
        .map(
            property ->
                dataset.about(resource, stated -> canonical(stated).equals(property)).stream()
                    .map(Statement::getObject)
                    .filter(Value::isLiteral)
                    .map(Literal.class::cast)
                    .toList())
        .filter(texts -> !texts.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * This ontology with the local terms of a dataset as further spellings. Those are the terms that
   * the dataset declares narrower than or equivalent to the model's, and the terms of a namespace
   * that copies the model's names, as national application profiles do.
   */
  public Ontology withLocalTermsOf(Dataset dataset) {
    Map<IRI, Term> local = LocalTerms.of(dataset, table, foreign::get);
    return local.isEmpty() ? this : new Ontology(table, local);
  }

  private boolean findForeign(IRI term) {
    return table.manifest.normalize(term).isEmpty();
  }

  /** The spellings that {@link #withLocalTermsOf} added. */
  public Set<IRI> localTerms() {
    return Collections.unmodifiableSet(localTerms.keySet());
  }

  /**
   * The IRI for a prefixed name such as {@code bf:title} or {@code rdaw:authorAgent}.
   *
   * @throws IllegalArgumentException if the prefix is unknown, or the model owns the namespace and
   *     has no such term
   */
  public IRI expand(String prefixedName) {
    IRI name = table.manifest.expand(prefixedName);
    Optional<Term> term = table.find(name);
    checkArgument(
        term.isPresent() || !ownsNamespaceOf(name), "%s has no term %s", name(), prefixedName);
    return term.map(Term::iri).orElse(name);
  }

  /** A short form such as {@code bf:title}, or the IRI in angle brackets. */
  public String abbreviate(IRI term) {
    return table.manifest.abbreviate(term).orElse("<" + term + ">");
  }

  /** Whether an IRI lies in a namespace that this model defines, rather than borrows. */
  public boolean ownsNamespaceOf(IRI name) {
    String namespace = table.manifest.normalize(name).orElse(name).getNamespace();
    return table.manifest.list("namespaces").stream()
        .filter(prefix -> !table.manifest.list("shared").contains(prefix))
        .anyMatch(prefix -> namespace.equals(namespaces().get(prefix)));
  }

  @Override
  public String toString() {
    return name();
  }
}
