package org.bibmodels.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Others link to the IRIs that the first release minted, so the same input must give them again.
 */
class ReleasedIrisTest {
  @ParameterizedTest
  @CsvFileSource(resources = "released/minted-iris.tsv", delimiter = '\t', numLinesToSkip = 1)
  void anIriIsMintedAsItWas(String options, String input, String minted) {
    Mapping mapping = MappingOptions.parse(Splitter.on(' ').splitToList(options));
    Dataset output = mapping.apply(parse(input, mapping.source())).dataset();
    Dataset stored = parse(minted, mapping.target());

    assertThat(stored.stream().filter(each -> each.getSubject().isIRI()))
        .as(() -> Rdf.toString(output, RdfSyntax.TURTLE))
        .isNotEmpty()
        .allMatch(each -> holds(output, each.getSubject(), each, stored));
  }

  private static Dataset parse(String turtle, Ontology model) {
    return Rdf.parse(
        model.namespaces().entrySet().stream()
            .map(each -> "@prefix " + each.getKey() + ": <" + each.getValue() + "> .\n")
            .collect(joining("", "", turtle)));
  }

  private static boolean holds(Dataset output, Resource subject, Statement wanted, Dataset stored) {
    return output.values(subject, wanted.getPredicate()).stream()
        .anyMatch(
            value ->
                (wanted.getObject() instanceof BNode any && value instanceof Resource node)
                    ? stored.about(any).stream().allMatch(next -> holds(output, node, next, stored))
                    : value.equals(wanted.getObject()));
  }
}
