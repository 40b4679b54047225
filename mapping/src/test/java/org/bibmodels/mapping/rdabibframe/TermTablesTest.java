package org.bibmodels.mapping.rdabibframe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Shared;
import org.bibmodels.rda.Rda;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Compares the term tables with the official files, which it reads as text, not as the generator
 * does.
 */
@EnabledIfSystemProperty(named = Shared.PROPERTY, matches = ".+")
class TermTablesTest {
  private static Set<String> find(String regex, Stream<Path> files) throws IOException {
    Set<String> found = new TreeSet<>();
    for (Path file : files.toList()) {
      try (InputStream in =
          file.toString().endsWith(".gz")
              ? new GZIPInputStream(Files.newInputStream(file))
              : Files.newInputStream(file)) {
        Pattern.compile(regex)
            .matcher(new String(in.readAllBytes(), UTF_8))
            .results()
            .forEach(match -> found.add(match.group(1)));
      }
    }
    return found;
  }

  private static Set<String> iris(Ontology model, Predicate<Term> wanted) {
    return model.terms().stream()
        .filter(wanted)
        .map(term -> term.iri().stringValue())
        .collect(toCollection(TreeSet::new));
  }

  @Test
  void bibframeHasEveryDeclaredTermAndNoOther() throws IOException {
    String declaration =
        "<owl:%s\\s+rdf:about=\"(http://(?:id.loc.gov/ontologies/b\\w+/|www.loc.gov/mads/rdf/v1#)[^\"]+)\"";
    List<Path> files =
        Shared.files("ontologies/bibframe")
            .filter(file -> file.toString().endsWith(".rdf"))
            .toList();

    assertThat(iris(Bibframe.ontology(), Term::isClass))
        .isEqualTo(find(declaration.replace("%s", "Class"), files.stream()));
    assertThat(iris(Bibframe.ontology(), term -> !term.isClass()))
        .isEqualTo(find(declaration.replace("%s", "\\w*Property"), files.stream()));
  }

  @Test
  void rdaHasEveryElementAndNoOther() throws IOException {
    Set<String> spelt =
        find(
            "(?m)(?:^<|\"@id\": ?\")(http://rdaregistry.info/Elements/[a-z/]+/[PC]\\d+)[>\"]",
            Shared.files("ontologies/rda/elements"));
    Set<String> official = new TreeSet<>();
    spelt.forEach(each -> official.add(each.replaceFirst("(object|datatype)/", "")));
    find("(rda[wea]:P\\d+),property", Shared.files("ontologies/rda/elements"))
        .forEach(
            each ->
                official.add(each.replaceFirst("rda(.):", "http://rdaregistry.info/Elements/$1/")));

    assertThat(Sets.symmetricDifference(iris(Rda.ontology(), term -> true), official)).isEmpty();
    assertThat(spelt).allMatch(each -> Rda.ontology().term(iri(each)).isPresent());
  }

  @Test
  void everyLexicalAliasLeadsToATerm() throws IOException {
    assertThat(
            find(
                "lexicalAlias> <(http://rdaregistry.info/Elements/[^>]+\\.en)>",
                Shared.files("ontologies/rda/elements")))
        .hasSizeGreaterThan(5000)
        .filteredOn(alias -> Rda.ontology().term(iri(alias)).isEmpty())
        // The Registry has mistyped the aliases of two retired elements.
        .allMatch(
            alias ->
                alias.matches(
                    ".*(wholePartItemRelationship|otherPlaceAssociatedWithCorporateBodyOf).en"));
  }

  @Test
  void theCodeListsHaveEveryMemberAndNoOther() throws IOException {
    Set<String> lc =
        find(
            "\"@id\" ?: ?\"(http://id.loc.gov/vocabulary/(?!organizations)\\w+/[\\w-]+)\"",
            Shared.files("ontologies/lc-vocabularies"));
    Set<String> rda =
        find(
            "(?m)^<(http://rdaregistry.info/termList/\\w+/\\w+)>",
            Shared.files("ontologies/rda/termlists"));

    assertThat(Sets.symmetricDifference(codes(Bibframe.class, "bibframe"), lc)).isEmpty();
    assertThat(Sets.symmetricDifference(codes(Rda.class, "rda"), rda)).isEmpty();
  }

  private static Set<String> codes(Class<?> model, String id) throws IOException {
    return Resources.readLines(model.getResource(id + "-codes.tsv"), UTF_8).stream()
        .skip(1)
        .map(line -> Splitter.on('\t').splitToList(line).get(2))
        .collect(toCollection(TreeSet::new));
  }
}
