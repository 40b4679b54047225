package org.bibmodels.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;

class DatasetTest {
  private static final IRI A = iri("urn:a");
  private static final IRI B = iri("urn:b");
  private static final IRI P = iri("urn:p");

  @Test
  void dropsRepeatsAndIndexesBothEnds() {
    Dataset data =
        Dataset.builder()
            .add(B, P, A)
            .add(A, P, literal("x"))
            .add(A, RDF.TYPE, B)
            .add(B, P, A)
            .build();

    assertThat(data.size()).isEqualTo(3);
    assertThat(data.subjects()).containsExactly(A, B);
    assertThat(data.about(A)).extracting(Statement::getPredicate).containsExactly(RDF.TYPE, P);
    assertThat(data.pointingTo(A)).extracting(Statement::getSubject).containsExactly(B);
    assertThat(data.contains(A, P, literal("x"))).isTrue();
    assertThat(data.contains(A, P, literal("x", "en"))).isFalse();
    assertThat(data.about(iri("urn:unknown"))).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void selectingByPropertyAgreesWithFiltering(@ForAll Random random) {
    Dataset.Builder builder = Dataset.builder();
    for (int i = random.nextInt(200); i > 0; i--) {
      builder
          .add(A, iri("urn:p" + random.nextInt(4)), literal(i))
          .add(iri("urn:s" + i), iri("urn:p" + random.nextInt(4)), A);
    }
    Dataset data = builder.build();
    Predicate<IRI> odd = property -> property.stringValue().matches(".*[13]");

    assertThat(data.about(A, odd))
        .isEqualTo(data.about(A).stream().filter(each -> odd.test(each.getPredicate())).toList());
    assertThat(data.pointingTo(A, odd))
        .isEqualTo(
            data.stream()
                .filter(each -> each.getObject().equals(A) && odd.test(each.getPredicate()))
                .sorted(Comparator.comparing(each -> each.getPredicate().stringValue()))
                .toList());
  }

  @Test
  void isNotChangedByItsBuilderAfterwards() {
    Dataset.Builder builder = Dataset.builder().add(A, P, B);
    Dataset first = builder.build();
    Dataset second = builder.add(iri("urn:c"), P, B).build();

    assertThat(first.about(iri("urn:c"))).isEmpty();
    assertThat(first.pointingTo(B)).hasSize(1);
    assertThat(second.pointingTo(B)).hasSize(2);
  }

  @Test
  void keepsGraphNamesThroughAModel() {
    Model model = new LinkedHashModel();
    model.add(A, P, B);
    model.add(A, P, B, iri("urn:g1"), iri("urn:g2"));
    model.add(B, P, A, iri("urn:g1"));
    Dataset data = Dataset.of(model);

    assertThat(data.size()).isEqualTo(2);
    assertThat(data.toModel()).containsExactlyInAnyOrderElementsOf(model);
  }

  @Test
  void tellsGraphsApartByHowBlankNodesConnect() {
    Dataset ring =
        Rdf.parse("_:a <urn:p> _:b . _:b <urn:p> _:c . _:c <urn:p> _:d . _:d <urn:p> _:a .");

    assertThat(
            ring.isIsomorphicTo(
                Rdf.parse(
                    "_:w <urn:p> _:y . _:z <urn:p> _:w . _:x <urn:p> _:z . _:y <urn:p> _:x .")))
        .isTrue();
    assertThat(
            ring.isIsomorphicTo(
                Rdf.parse(
                    "_:a <urn:p> _:b . _:b <urn:p> _:a . _:c <urn:p> _:d . _:d <urn:p> _:c .")))
        .isFalse();
  }

  @Test
  void descriptionsAreEqualWhateverTheirLabelsAndSurroundings() {
    Description one =
        Rdf.parse("<urn:a> <urn:p> [ <urn:p> 'x' ], <urn:b> . <urn:b> <urn:p> 1 .").describe(A);
    Description same = Rdf.parse("<urn:a> <urn:p> <urn:b>, _:n . _:n <urn:p> 'x' .").describe(A);

    assertThat(one).isEqualTo(same).hasSameHashCodeAs(same);
    assertThat(one)
        .isNotEqualTo(Rdf.parse("<urn:a> <urn:p> [ <urn:p> 'y' ], <urn:b> .").describe(A));
  }

  @Property(seed = "1", tries = 50)
  void theOrderOfAddingChangesNoByteWhereBlankNodesLookAlike(@ForAll Random random) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      lines.add("_:text" + i + " <urn:of> _:work" + i + " .");
      lines.add("_:work" + i + " <urn:title> 'Poems' .");
    }
    String first = Rdf.toString(Rdf.parse(String.join("\n", lines)), RdfSyntax.NTRIPLES);
    Collections.shuffle(lines, random);

    assertThat(Rdf.toString(Rdf.parse(String.join("\n", lines)), RdfSyntax.NTRIPLES))
        .isEqualTo(first);
  }

  @Property(seed = "1", tries = 200)
  void theOrderOfAddingAndTheLabelsChangeNoByteOfOutput(@ForAll Random random) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      lines.add("<urn:s" + random.nextInt(3) + "> <urn:p" + random.nextInt(2) + "> _:n" + i + " .");
      lines.add("_:n" + i + " <urn:q> '" + i + "' .");
    }
    String first = Rdf.toString(Rdf.parse(String.join("\n", lines)), RdfSyntax.NTRIPLES);
    Collections.shuffle(lines, random);

    assertThat(
            Rdf.toString(
                Rdf.parse(String.join("\n", lines).replace("_:n", "_:other")), RdfSyntax.NTRIPLES))
        .isEqualTo(first);
  }
}
