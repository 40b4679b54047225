package org.bibmodels.core.spi.terms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The settings of one model: a properties file that lies beside its term table. */
public final class Manifest {
  /** The first line of a term table, which names its columns. */
  public static final String TERM_TABLE_HEADER =
      "term\tkind\tjava\tlabel\tparents\tdomain\trange\tinverse\taliases\tunconstrained\treplacement\tflags";

  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final Properties properties = new Properties();
  private final Map<String, String> namespaces = new LinkedHashMap<>();
  private final Map<String, String> namespaceBySpelling = new HashMap<>();
  private final List<String> aliasSuffixes;
  private final ListMultimap<Pattern, String> renamings = LinkedListMultimap.create();
  private final Map<String, IRI> expanded = new ConcurrentHashMap<>();

  public Manifest(Reader text) throws IOException {
    this(new Properties(), text);
  }

  /** The settings of a profile, which has those of this model where it states none. */
  public Manifest overlaidBy(Reader text) throws IOException {
    Properties inherited = new Properties();
    inherited.putAll(properties);
    inherited.put("borrowed", "");
    inherited.put("inherited", properties.getProperty("borrowed", ""));
    return new Manifest(inherited, text);
  }

  private Manifest(Properties start, Reader text) throws IOException {
    properties.putAll(start);
    properties.load(text);
    checkArgument(get("format").equals("1"), "Unknown manifest format: %s", get("format"));
    for (String prefix :
        Iterables.concat(list("namespaces"), list("inherited"), list("borrowed"))) {
      namespaces.put(prefix, get(prefix + ".iri"));
    }
    namespaces.put(RDF.PREFIX, RDF.NAMESPACE);
    namespaces.put(RDFS.PREFIX, RDFS.NAMESPACE);
    namespaces.put(OWL.PREFIX, OWL.NAMESPACE);
    namespaces.put(SKOS.PREFIX, SKOS.NAMESPACE);
    namespaces.forEach(
        (prefix, namespace) -> {
          for (String spelling :
              Iterables.concat(List.of(namespace), list(prefix + ".spellings"))) {
            for (String form : asBrowsersShow(spelling)) {
              namespaceBySpelling.put(form, namespace);
              namespaceBySpelling.put(form.replace("http://", "https://"), namespace);
            }
          }
        });
    aliasSuffixes = list("aliasSuffixes");
    for (String renaming : list("renamings")) {
      int arrow = renaming.indexOf('>');
      checkArgument(arrow > 0, "A renaming is PATTERN>REPLACEMENT, not %s", renaming);
      renamings.put(Pattern.compile(renaming.substring(0, arrow)), renaming.substring(arrow + 1));
    }
  }

  private List<String> asBrowsersShow(String namespace) {
    if (list("browsedHosts").stream()
        .noneMatch(host -> namespace.startsWith("http://" + host + "/"))) {
      return List.of(namespace);
    }
    String www = namespace.replace("http://", "http://www.");
    return List.of(namespace, namespace + "#", www, www + "#");
  }

  public String get(String key) {
    return find(key).orElseThrow(() -> new IllegalArgumentException("The manifest lacks " + key));
  }

  public Optional<String> find(String key) {
    return Optional.ofNullable(properties.getProperty(key)).map(String::strip);
  }

  public boolean is(String flag) {
    return find(flag).equals(Optional.of("true"));
  }

  public List<String> list(String key) {
    return WORDS.splitToList(properties.getProperty(key, ""));
  }

  public List<IRI> iris(String key) {
    return list(key).stream().map(this::expand).toList();
  }

  /** The pairs of a setting written as {@code a>b c>d}. */
  public ListMultimap<String, String> pairs(String key) {
    ImmutableListMultimap.Builder<String, String> pairs = ImmutableListMultimap.builder();
    for (String pair : list(key)) {
      int arrow = pair.indexOf('>');
      checkArgument(arrow > 0, "%s needs pairs such as a>b, not %s", key, pair);
      pairs.put(pair.substring(0, arrow), pair.substring(arrow + 1));
    }
    return pairs.build();
  }

  /** Namespace by prefix: the model's own, then those it borrows. */
  public Map<String, String> namespaces() {
    return Collections.unmodifiableMap(namespaces);
  }

  public IRI expand(String prefixedName) {
    IRI known = expanded.get(prefixedName);
    if (known == null) {
      int colon = prefixedName.indexOf(':');
      String namespace = colon < 0 ? null : namespaces.get(prefixedName.substring(0, colon));
      if (namespace == null) {
        throw new IllegalArgumentException(
            prefixedName + " does not start with one of the prefixes " + namespaces.keySet());
      }
      // Interned like the generated constants, so that comparing the two takes no time.
      known = VALUES.createIRI((namespace + prefixedName.substring(colon + 1)).intern());
      expanded.put(prefixedName, known);
    }
    return known;
  }

  /** The IRI in its published namespace and without a language suffix, if it is in the model. */
  public Optional<IRI> normalize(IRI spelling) {
    String namespace = namespaceBySpelling.get(spelling.getNamespace());
    if (namespace == null) {
      return Optional.empty();
    }
    String name = spelling.getLocalName();
    for (String suffix : aliasSuffixes) {
      if (name.endsWith(suffix)) {
        name = name.substring(0, name.length() - suffix.length());
      }
    }
    return Optional.of(VALUES.createIRI(namespace, name));
  }

  /** What a term may be called now, if its name is of an earlier style. */
  public Stream<IRI> laterNames(IRI former) {
    return renamings.entries().stream()
        .map(each -> each.getKey().matcher(former.getLocalName()).replaceFirst(each.getValue()))
        .map(name -> VALUES.createIRI(former.getNamespace(), name));
  }

  public Optional<String> abbreviate(IRI term) {
    return namespaces.entrySet().stream()
        .filter(namespace -> namespace.getValue().equals(term.getNamespace()))
        .map(namespace -> namespace.getKey() + ":" + term.getLocalName())
        .findFirst();
  }
}
