package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfItem;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Shared;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaItem;
import org.bibmodels.rda.RdaManifestation;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every regular file of real BIBFRAME and RDA binds without loss and converts with its structure.
 */
@EnabledIfSystemProperty(named = Shared.PROPERTY, matches = ".+")
class CorpusTest {
  static Stream<Path> bibframeFiles() throws IOException {
    return Shared.files(
        "corpus/bibframe",
        "corpus/pairs/uw-rda-bibframe/bibframe",
        "corpus/pairs/colis2019/bibframe-full");
  }

  static Stream<Path> rdaFiles() throws IOException {
    return Shared.files(
        "corpus/rda",
        "corpus/pairs/uw-rda-bibframe/rda",
        "corpus/pairs/colis2019/rda",
        "corpus/pairs/rdanl-rda-schemaorg/example_rda.ttl");
  }

  @ParameterizedTest
  @MethodSource("bibframeFiles")
  void bibframe(Path file) {
    Dataset source = Rdf.read(file);
    Dataset rda = convert(source, Bibframe.binder(), BibframeToRda.defaults());

    // An Instance that only gives an address may leave nothing but that.
    RecordStructure records = RecordStructure.of(BibframeData.of(source));
    Predicate<BfInstance> isAddress = each -> !records.addressedBy(each.id()).isEmpty();
    List<BfInstance> instances =
        source.all(BfInstance.TYPE).stream().filter(isAddress.negate()).toList();
    assertKept(instances, rda, RdaManifestation.TYPE);
    assertKept(
        source.all(BfItem.TYPE).stream()
            .filter(item -> item.itemOf().stream().noneMatch(isAddress))
            .toList(),
        rda,
        RdaItem.TYPE);
    assertKept(
        source.all(BfWork.TYPE).stream()
            .filter(work -> !work.hasInstance().isEmpty() && !work.is(BfHub.TYPE))
            .toList(),
        rda,
        RdaExpression.TYPE);
    for (BfInstance instance : instances) {
      RdaManifestation manifestation = RdaManifestation.TYPE.view(rda.describe(instance.id()));
      assertThat(ids(manifestation.expressionManifested())).containsAll(ids(instance.instanceOf()));
      assertThat(ids(manifestation.exemplarOfManifestation())).containsAll(ids(instance.hasItem()));
    }
  }

  @ParameterizedTest
  @MethodSource("rdaFiles")
  void rda(Path file) {
    Dataset source = Rdf.read(file);
    Ontology spellings = Rda.ontology().withLocalTermsOf(source);
    Dataset.Builder respelt = Dataset.builder();
    source.forEach(
        each ->
            respelt.add(
                each.getSubject(),
                spellings.canonical(each.getPredicate()),
                each.getObject() instanceof IRI name
                    ? spellings.canonical(name)
                    : each.getObject()));
    Dataset typed = respelt.build();

    for (Profile profile : Profile.values()) {
      Dataset bibframe =
          convert(source, Rda.binder(), RdaToBibframe.builder().profile(profile).build());
      assertKept(typed.all(RdaExpression.TYPE), bibframe, BfWork.TYPE);
      assertKept(typed.all(RdaManifestation.TYPE), bibframe, BfInstance.TYPE);
      assertKept(typed.all(RdaItem.TYPE), bibframe, BfItem.TYPE);
      for (RdaManifestation manifestation : typed.all(RdaManifestation.TYPE)) {
        BfInstance instance = BfInstance.TYPE.view(bibframe.describe(manifestation.id()));
        assertThat(ids(instance.instanceOf()))
            .containsAll(ids(manifestation.expressionManifested()));
        assertThat(ids(instance.hasItem()))
            .containsAll(ids(manifestation.exemplarOfManifestation()));
      }
    }
  }

  @Test
  void threadsChangeNothing() {
    Dataset source = Rdf.read(Shared.path("corpus/bibframe/converted-families/thomas-mann.nt.gz"));
    Mapping mapping =
        BibframeToRda.builder().grouping(Grouping.keys()).build().andThen(RdaToBibframe.defaults());
    Result one = mapping.withThreads(1).apply(source);
    Result many = mapping.withThreads(7).apply(source);

    assertThat(
            Rdf.toString(many.dataset(), RdfSyntax.TURTLE)
                .equals(Rdf.toString(one.dataset(), RdfSyntax.TURTLE)))
        .isTrue();
    assertThat(many.report().toJson()).isEqualTo(one.report().toJson());
  }

  private static Dataset convert(Dataset source, Binder binder, Mapping mapping) {
    // Rebuilding each object cuts it loose from the dataset that it was read from.
    Dataset rebound =
        binder.toDataset(
            binder.bind(source).stream().map(each -> each.toBuilder().build()).toList());
    assertThat(rebound.size()).isEqualTo(source.size());
    assertThat(source.stream().filter(each -> rebound.indexOf(each) < 0)).isEmpty();

    Result result = mapping.apply(source);
    assertThat(Stream.of(Outcome.values()).mapToLong(result.report()::count).sum())
        .isEqualTo(source.size());
    assertThat(DefinedTermsTest.undefined(result.dataset(), mapping.target())).isEmpty();
    return result.dataset();
  }

  private static void assertKept(
      List<? extends Entity> entities, Dataset output, EntityType<?> type) {
    assertThat(
            entities.stream()
                .map(Entity::id)
                .filter(id -> !output.values(id, RDF.TYPE).contains(type.iri())))
        .as(type.toString())
        .isEmpty();
  }

  private static List<Resource> ids(List<? extends Entity> entities) {
    return entities.stream().map(Entity::id).toList();
  }
}
