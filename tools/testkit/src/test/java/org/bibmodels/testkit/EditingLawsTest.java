package org.bibmodels.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfResource;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.DatasetEditor;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

class EditingLawsTest {
  @Provide
  Arbitrary<Dataset> catalogues() {
    return Families.untidy(Families.in(Bibframe.ontology()), Bibframe.ontology());
  }

  private static IRI anyNamed(Dataset data, Random random) {
    List<Resource> named = data.subjects().stream().filter(Value::isIRI).toList();
    return (IRI) named.get(random.nextInt(named.size()));
  }

  @Property(seed = "1", tries = 60)
  void editsPreserveEverythingElse(@ForAll("catalogues") Dataset data, @ForAll Random random) {
    Laws.editsPreserveEverythingElse(Bibframe.binder(), data, random);
  }

  @Property(seed = "2", tries = 60)
  void editsInOneEditorEqualEditsInTurn(@ForAll("catalogues") Dataset data, @ForAll Random random) {
    DatasetEditor together = data.edit();
    Dataset inTurn = data;
    for (int i = 0; i < 4; i++) {
      IRI one = anyNamed(inTurn, random);
      IRI other = anyNamed(inTurn, random);
      IRI fresh = iri("urn:x:new" + i);
      UnaryOperator<BfResource> retitle =
          entity ->
              entity.toBuilder()
                  .set(BF.TITLE_PROP, BfTitle.builder().addMainTitle("T").build())
                  .build();
      Consumer<DatasetEditor> edit =
          List.<Consumer<DatasetEditor>>of(
                  editor -> editor.delete(one),
                  editor -> editor.merge(one, other),
                  editor -> editor.rename(one, fresh),
                  editor -> editor.update(BfResource.TYPE, one, retitle))
              .get(random.nextInt(4));
      DatasetEditor alone = inTurn.edit();
      edit.accept(alone);
      edit.accept(together);
      inTurn = alone.build();
    }

    BibAssertions.assertThat(together.build()).isIsomorphicTo(inTurn);
  }

  @Property(seed = "3", tries = 60)
  void aDifferenceAndWhatWasTakenMakeTheWhole(
      @ForAll("catalogues") Dataset data, @ForAll Random random) {
    Dataset record = data.record(anyNamed(data, random), Bibframe.ontology());

    assertThat(record.difference(data)).isEmpty();
    assertThat(data.difference(Rdf.parse(Rdf.toString(data, RdfSyntax.NTRIPLES)))).isEmpty();
    BibAssertions.assertThat(data.difference(record).union(record)).isIsomorphicTo(data);
  }

  @Property(seed = "4", tries = 30)
  void untidyRdaIsAllMapped(@ForAll("rda") Dataset family) {
    Report report = RdaToBibframe.defaults().apply(family).report();

    assertThat(report.count(Outcome.UNMAPPED)).as(report::summary).isZero();
  }

  @Provide
  Arbitrary<Dataset> rda() {
    return Families.untidy(Families.rda(), Rda.ontology());
  }
}
