package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Turtle;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Whatever graph comes in, a mapping ends, accounts for it, and ignores order, labels and threads.
 */
class RobustnessTest {
  // A mapping indexes its rules as it meets properties, so the tries share theirs.
  private static final Mapping BY_LINKS = BibframeToRda.defaults();
  private static final Mapping BY_KEYS = BibframeToRda.builder().grouping(Grouping.keys()).build();
  private static final Map<Profile, Mapping> TO_BIBFRAME =
      Maps.toMap(
          List.of(Profile.values()), profile -> RdaToBibframe.builder().profile(profile).build());

  private static Arbitrary<List<Statement>> graphsOf(String vocabulary) {
    Dataset terms = Turtle.of(vocabulary);
    Arbitrary<Resource> nodes =
        Arbitraries.integers().between(0, 7).map(n -> n < 5 ? Turtle.id("n" + n) : bnode("b" + n));
    Arbitrary<Statement> typing =
        Combinators.combine(nodes, Arbitraries.of(terms.values(Turtle.id("s"), RDF.TYPE)))
            .as((s, o) -> SimpleValueFactory.getInstance().createStatement(s, RDF.TYPE, o));
    Arbitrary<Statement> linking =
        Combinators.combine(
                nodes,
                Arbitraries.of(terms.values(Turtle.id("s"), Turtle.id("uses"))),
                Arbitraries.<Value>oneOf(
                    nodes, nodes, Arbitraries.of(terms.values(Turtle.id("s"), RDF.VALUE))))
            .as((s, p, o) -> SimpleValueFactory.getInstance().createStatement(s, (IRI) p, o));
    return Arbitraries.oneOf(typing, linking, linking, linking).list().ofMaxSize(40);
  }

  @Provide
  Arbitrary<List<Statement>> bibframe() {
    return graphsOf(
        """
        :s a bf:Work, bf:Hub, bf:Text, bf:Instance, bflc:SecondaryInstance, bf:Item, bf:Person, bf:PrimaryContribution, bf:Series,
            bflc:Uncontrolled, bf:Isbn, bf:VariantTitle, bf:Publication, madsrdf:ComplexSubject ;
          :uses bf:hasInstance, bf:instanceOf, bf:itemOf, bf:expressionOf, bf:hasExpression, bf:translationOf, bf:hasPart, bf:title, bf:mainTitle,
            bf:subtitle, bf:contribution, bf:agent, bf:role, bf:relation, bf:relationship, bf:associatedResource, bf:subject, bf:language,
            bf:identifiedBy, bf:source, bf:adminMetadata, bf:note, bf:provisionActivity, bf:classification, bflc:marcKey, rdf:value,
            rdfs:label, madsrdf:componentList, rdf:first, rdf:rest ;
          rdf:value "", "a", "b"@en, relators:aut, relators:ill, relationship:series, relationship:translationof, rdaw:titleOfWork,
            rdae:translatorAgent, rdae:revisedAs, rdac:Work .""");
  }

  @Provide
  Arbitrary<List<Statement>> rda() {
    return graphsOf(
        """
        :s a rdac:Work, rdac:Expression, rdac:Manifestation, rdac:Item, rdac:Person, rdac:Nomen, rdac:Place, skos:Concept ;
          :uses rdaw:expressionOfWork, rdae:workExpressed, rdam:expressionManifested, rdam:workManifested, rdaw:manifestationOfWork,
            rdai:manifestationExemplified, rdaw:representativeExpression, rdaw:adaptedAsWork, rdae:translationOf, rdaw:subject, rdaw:subjectWork,
            rdaw:subjectWorkOf, rdaw:authorPerson, rdaa:authorAgentOf, rdam:titleProper, rdam:otherTitleInformation, rdan:nomenString,
            rdan:titleOfWorkOf, rdam:identifierForManifestation, rdam:placeOfPublication, rdae:contentType, rdaa:nameOfPerson, rdau:partResource,
            rdau:titleProper, bf:adminMetadata, rdfs:label ;
          rdf:value "", "text", "ISBN 1", rdaco:1020 .""");
  }

  @Property(seed = "1", tries = 1500)
  void fromBibframe(@ForAll("bibframe") List<Statement> graph, @ForAll boolean byKeys) {
    check(byKeys ? BY_KEYS : BY_LINKS, graph);
  }

  @Property(seed = "1", tries = 1500)
  void fromRda(@ForAll("rda") List<Statement> graph, @ForAll Profile profile) {
    Mapping mapping = TO_BIBFRAME.get(profile);
    check(mapping, graph);
    check(mapping.andThen(BY_LINKS), graph);
  }

  private static void check(Mapping mapping, List<Statement> graph) {
    Dataset data = Dataset.of(graph);
    Result result = mapping.apply(data);
    Dataset relabelled =
        Rdf.parse(
            Rdf.toString(Dataset.of(Lists.reverse(graph)), RdfSyntax.NTRIPLES) + "# may be empty");
    Result again = mapping.apply(relabelled);

    assertThat(Stream.of(Outcome.values()).mapToLong(result.report()::count).sum())
        .isEqualTo(data.size());
    assertThat(DefinedTermsTest.undefined(result.dataset(), mapping.target())).isEmpty();
    assertThat(again.dataset().isIsomorphicTo(result.dataset())).isTrue();
    assertThat(again.report().toJson()).isEqualTo(result.report().toJson());
  }
}
