package org.bibmodels.mapping.rdabibframe;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.junit.jupiter.api.Test;

/** Uses every term of each model once, and checks what comes out against the other's table. */
class DefinedTermsTest {
  private static final List<Value> VALUES = List.of(literal("1999"), iri("urn:x:elsewhere"));

  static Set<IRI> termsIn(Dataset data) {
    return Sets.union(data.propertyCounts().keySet(), data.classCounts().keySet());
  }

  /** Those in neither the model nor the general vocabularies that it borrows. */
  static List<IRI> undefined(Dataset data, Ontology model) {
    Set<IRI> general =
        Set.of(
            RDF.TYPE,
            RDF.VALUE,
            RDFS.LABEL,
            RDFS.COMMENT,
            OWL.SAMEAS,
            SKOS.CONCEPT,
            SKOS.PREF_LABEL,
            SKOS.ALT_LABEL,
            SKOS.NOTATION,
            SKOS.IN_SCHEME,
            SKOS.NOTE,
            SKOS.EXACT_MATCH,
            SKOS.CLOSE_MATCH);
    return termsIn(data).stream()
        .filter(
            term ->
                !general.contains(term)
                    && !RdaMarks.isMark(term)
                    && LcNoteType.find(term).isEmpty()
                    && !term.stringValue().endsWith("/resourceComponents/otx"))
        .filter(term -> !model.term(term).map(Term::iri).equals(Optional.of(term)))
        .toList();
  }

  private static Dataset everyElement() {
    Dataset.Builder data =
        Dataset.builder().addAll(Turtle.of("rdac:Work rdaw:expressionOfWork rdac:Expression ."));
    for (Term element : Rda.ontology().terms()) {
      IRI subject =
          iri(
              "urn:x:"
                  + element.iri().getLocalName()
                  + element.domain().stream().map(IRI::getLocalName).collect(joining()));
      if (!element.isClass() && element.iri().getNamespace().length() == RDAW.NAMESPACE.length()) {
        VALUES.forEach(value -> data.add(subject, element.iri(), value));
        data.add(iri("urn:x:holder"), RDAM.REFERENCE_SOURCE_OF, subject);
      }
    }
    return data.build();
  }

  @Test
  void theCurrentProfileWritesOnlyCurrentBibframe() {
    Dataset written = RdaToBibframe.defaults().apply(everyElement()).dataset();

    assertThat(undefined(written, Bibframe.ontology())).isEmpty();
    assertThat(termsIn(written).stream().flatMap(term -> Bibframe.ontology().term(term).stream()))
        .hasSizeGreaterThan(200)
        .noneMatch(Term::isDeprecated);
  }

  @Test
  void theClassicProfileWritesOnlyBibframe20() {
    Dataset written =
        RdaToBibframe.builder()
            .profile(Profile.CLASSIC)
            .workRelations(WorkRelations.fanOut())
            .build()
            .apply(everyElement())
            .dataset();

    assertThat(undefined(written, Bibframe.ontology())).isEmpty();
    assertThat(termsIn(written).stream().flatMap(term -> Bibframe.ontology().term(term).stream()))
        .hasSizeGreaterThan(150)
        .allMatch(Term::isOriginal);
  }

  @Test
  void anyUseOfBibframeGivesOnlyCurrentRda() {
    Dataset.Builder data = Dataset.builder();
    List<IRI> owners = List.of(BF.HUB, BF.WORK, BF.INSTANCE, BF.ITEM, BF.PERSON, BF.PLACE);
    for (IRI owner : owners) {
      for (Term term : Bibframe.ontology().terms()) {
        IRI subject = iri("urn:x:" + owner.getLocalName() + "/" + term.javaName());
        data.add(subject, RDF.TYPE, owner);
        if (term.isClass()) {
          data.add(subject, RDF.TYPE, term.iri());
        } else {
          BNode labelled = bnode();
          data.add(labelled, RDFS.LABEL, literal("text"));
          Stream.concat(
                  VALUES.stream(),
                  Stream.of(
                      labelled, bnode(), subject, iri("urn:x:Work/title"), iri("urn:x:Item/title")))
              .forEach(value -> data.add(subject, term.iri(), value));
        }
      }
    }
    Dataset written =
        BibframeToRda.builder().grouping(Grouping.keys()).build().apply(data.build()).dataset();

    assertThat(undefined(written, Rda.ontology())).isEmpty();
    assertThat(termsIn(written).stream().flatMap(term -> Rda.ontology().term(term).stream()))
        .hasSizeGreaterThan(150)
        .noneMatch(Term::isDeprecated);
  }
}
