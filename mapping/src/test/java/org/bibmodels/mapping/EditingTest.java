package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;
import static org.bibmodels.mapping.Turtle.id;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfResource;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.DatasetEditor;
import org.bibmodels.core.Description;
import org.bibmodels.core.PropertyValues;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;

class EditingTest {
  private static final Dataset CATALOGUE =
      Turtle.of(
          """
          :hub a bf:Hub ; bf:hasExpression :w, :w2 .
          :w a bf:Work, bf:Text ; bf:contribution [ bf:agent :p ] ; bf:translationOf :w2 ; bf:note _:shared .
          :w2 a bf:Work ; bf:hasInstance :i2 ; bf:note _:shared ; bf:subject [ madsrdf:componentList ( :q :p :r ) ] .
          _:shared rdfs:label 'Shared' .
          :i a bf:Instance ; bf:instanceOf :w ; bf:title [ bf:mainTitle 'Tides'@en-GB, 'Gezeiten'@de, 'Tide' ] .
          :i2 a bf:Instance . :copy bf:itemOf :i .
          :p rdfs:label 'Wren' ; bf:note [ rdfs:label 'Poet' ] ; bf:contributionOf :w2 .
          :q rdfs:label 'Wren, T.' ; bf:note [ rdfs:label 'Poet' ], [ rdfs:label 'Pilot' ] ; owl:sameAs :p .""");

  private static BfInstance edition() {
    return CATALOGUE.find(BfInstance.TYPE, id("i")).orElseThrow();
  }

  @Test
  void aBlankNodeIsReplacedInItsPlace() {
    BfTitle title = edition().title().one().orElseThrow();
    BfTitle changed = title.toBuilder().setMainTitle("Ebb").build();
    Dataset edited = CATALOGUE.edit().replace(title, changed).build();

    assertThat(edited.find(BfInstance.TYPE, id("i")).orElseThrow().title().strings())
        .containsExactly("Ebb");
    assertThat(edited.size()).isEqualTo(CATALOGUE.size() - 2);
    assertThatThrownBy(() -> CATALOGUE.edit().replace(changed))
        .hasMessageContaining("replace(original, changed)");
  }

  @Test
  void aReplacementThatWouldUndoAnEarlierChangeIsRefused() {
    BfTitle title = edition().title().one().orElseThrow();
    DatasetEditor editor =
        CATALOGUE.edit().replace(title, title.toBuilder().setMainTitle("Ebb").build());

    assertThatThrownBy(
            () -> editor.replace(edition().toBuilder().setEditionStatement("2nd").build()))
        .hasMessageContaining("use update");
    assertThatThrownBy(() -> editor.replace(title, BfTitle.builder().build()))
        .hasMessageContaining("use update");
    assertThatThrownBy(() -> editor.replace(BfWork.reference(id("w"))))
        .hasMessageContaining("bare reference");
    editor.update(
        BfInstance.TYPE, id("i"), now -> now.toBuilder().setEditionStatement("2nd").build());
    assertHas(editor.build(), ":i bf:editionStatement '2nd' ; bf:title [ bf:mainTitle 'Ebb' ] .");
  }

  @Test
  void mergingLeavesOneOfTwoEqualContributions() {
    Dataset twice =
        Turtle.of(
            ":w bf:contribution [ bf:agent :p ], [ bf:agent :q ], [ bf:agent :q ; bf:role :r ] .");

    assertThat(twice.edit().merge(id("p"), id("q")).build().values(id("w"), BF.CONTRIBUTION_PROP))
        .hasSize(2);
  }

  @Test
  void aListKeepsItsRepeatsAndALanguageItsScript() {
    Description node =
        Turtle.of(":n rdf:value ('Z' 'A' 'Z') ; rdfs:label 'a'@zh-Hans, 'b'@zh-Hant, 'c'@nb, 'd' .")
            .describe(id("n"));
    PropertyValues<Value> labels = PropertyValues.of(node, Bibframe.ontology(), RDFS.LABEL);

    assertThat(PropertyValues.of(node, Bibframe.ontology(), RDF.VALUE).members().strings())
        .containsExactly("Z", "A", "Z");
    assertThat(labels.best("zh-TW")).contains(literal("b", "zh-Hant"));
    assertThat(labels.best("zh-Hant-TW")).contains(literal("b", "zh-Hant"));
    assertThat(labels.best("no")).contains(literal("c", "nb"));
  }

  @Test
  void deletingKeepsASharedNodeAndClosesAList() {
    Dataset edited = CATALOGUE.edit().delete(id("w")).delete(id("p")).build();
    Value heading = edited.values(id("w2"), BF.SUBJECT).get(0);

    assertHas(edited, ":w2 bf:note [ rdfs:label 'Shared' ] .");
    assertThat(edited.propertyCounts()).doesNotContainKeys(BF.AGENT_PROP, BF.INSTANCE_OF);
    assertThat(
            PropertyValues.of(
                    edited.describe((Resource) heading),
                    Bibframe.ontology(),
                    MADSRDF.COMPONENT_LIST)
                .members())
        .containsExactly(id("q"), id("r"));
  }

  @Test
  void mergingDropsWhatWouldBeSaidTwice() {
    Dataset edited = CATALOGUE.edit().merge(id("p"), id("q")).build();

    assertThat(BfResource.TYPE.view(edited.describe(id("p"))).note())
        .map(note -> note.label().strings().get(0))
        .containsExactlyInAnyOrder("Poet", "Pilot");
    assertThat(edited.propertyCounts()).doesNotContainKey(OWL.SAMEAS);
    assertThat(edited.pointingTo(id("q"))).isEmpty();
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> CATALOGUE.edit().delete(id("nobody")))
        .hasMessageContaining("does not mention urn:x:nobody");
    assertThatThrownBy(() -> CATALOGUE.edit().rename(id("q"), id("p")))
        .hasMessageContaining("use merge");
    assertThatThrownBy(() -> CATALOGUE.edit().add(id("i"), BF.WORK, id("w")))
        .hasMessageContaining("is a class");
    assertThatThrownBy(() -> edition().toBuilder().add(BF.TITLE, literal("T")))
        .hasMessage(
            "bf:Title is a class, not a property; the property is bf:title, whose constant ends in _PROP");
  }

  @Test
  void aRecordHasWhatIsAboveAndBelowItButNoOtherRecord() {
    Dataset record = CATALOGUE.record(id("i"), Bibframe.ontology());

    assertThat(record.subjects())
        .filteredOn(Value::isIRI)
        .containsExactlyInAnyOrder(id("hub"), id("w"), id("i"), id("copy"), id("p"));
    assertHas(record, ":w bf:translationOf :w2 . :p bf:note [ rdfs:label 'Poet' ] .");
    assertLacks(record, ":hub bf:hasExpression :w2 . :p bf:contributionOf :w2 .");
    assertThat(CATALOGUE.record(id("hub"), Bibframe.ontology()).all(BfInstance.TYPE)).hasSize(2);
  }

  @Test
  void valuesAreChosen() {
    PropertyValues<Literal> texts = edition().title().texts();

    assertThat(texts).hasSize(3);
    assertThat(texts.best("fr", "eng", "de")).contains(literal("Tides", "en-GB"));
    assertThat(texts.best("fr")).contains(literal("Tide"));
    assertThat(edition().note().one()).isEmpty();
    assertThatThrownBy(texts::one)
        .hasMessageContainingAll("urn:x:i", "one value of bf:title", "there are 3");
    assertThat(Relator.ofCode("TRL")).contains(Relator.TRANSLATOR);
    assertThat(Relator.ofCode("en")).isEmpty();
    assertThat(Stream.of("ger", "deu", "de-CH").map(LcLanguage::ofCode))
        .containsOnly(Optional.of(LcLanguage.GERMAN));
  }

  @Test
  void theModelViewAnswersAsACopyDoesAndCannotChange() {
    Dataset quads = Turtle.verbatim(":g { :a :p :b, :c } :a :p :b . :b :q :c .");
    Model view = quads.asModel();
    Model copy = quads.toModel();

    assertThat(view.size()).isEqualTo(4);
    assertThat(view.filter(id("a"), null, null, id("g")))
        .containsExactlyInAnyOrderElementsOf(copy.filter(id("a"), null, null, id("g")));
    assertThat(view.filter(null, null, id("c")).filter(null, id("q"), null).subjects())
        .containsExactly(id("b"));
    assertThat(view.contains(id("a"), id("p"), id("c"), (Resource) null)).isFalse();
    assertThat(view.getNamespace("bf")).isEqualTo(copy.getNamespace("bf"));
    assertThatThrownBy(view::clear).isInstanceOf(UnsupportedOperationException.class);
  }
}
