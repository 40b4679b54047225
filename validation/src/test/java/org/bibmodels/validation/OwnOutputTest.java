package org.bibmodels.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the mappings write has no error and no wrong domain or range that its source lacked. */
class OwnOutputTest {
  private static final Registry REGISTRY = Registry.installed();
  private static final Delivery DELIVERY =
      Delivery.of("A library", iri("http://rightsstatements.org/vocab/CNE/1.0/"));

  private static Set<String> faults(Dataset data, Ontology model) {
    Set<String> faults = new TreeSet<>();
    for (Problem each : Validator.defaults().validate(data, model).problems()) {
      if (each.severity() == Problem.Severity.ERROR || each.code().startsWith("wrong-")) {
        faults.add(each.message());
      }
    }
    return faults;
  }

  @ParameterizedTest
  @ValueSource(strings = {"frbr", "frbr-core", "lrm", "frbroo", "lrmoo"})
  void everyRdaElementFitsInTheFrbrFamily(String id) {
    Dataset.Builder data = Dataset.builder();
    for (Term element : Rda.ontology().terms()) {
      if (!element.isDeprecated() && isOneEntity(element.domain())) {
        IRI subject = iri("urn:x:" + Rda.ontology().abbreviate(element.iri()));
        data.add(subject, RDF.TYPE, element.domain().get(0));
        data.add(subject, element.iri(), literal("text"));
        if (isOneEntity(element.range())) {
          IRI value = iri(subject + "-value");
          data.add(subject, element.iri(), value).add(value, RDF.TYPE, element.range().get(0));
        }
      }
    }
    Ontology model = REGISTRY.model(id);
    Dataset written = REGISTRY.mapping(Rda.ontology(), model).apply(data.build()).dataset();

    assertThat(written.size()).isGreaterThan(5000);
    assertThat(faults(written, model)).isEmpty();
  }

  private static boolean isOneEntity(List<IRI> classes) {
    return classes.size() == 1 && classes.get(0).getNamespace().equals(RDAC.NAMESPACE);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "bibmodels.shared", matches = ".+")
  @ValueSource(
      strings = {
        "bibframe/big-validation/1151533687.rdf",
        "bibframe/folio/hub_agent_lccn_with_body.json",
        "bibframe/lc-exemplars/cartographic-three007s.rdf",
        "bibframe/lc-exemplars/id.notatedmusic-monograph-genreforms.rdf",
        "bibframe/lc-exemplars/id.stillimage-monograph-subjects-pnp-008q.rdf",
        "bibframe/lc-exemplars/id.text-serial-SUBJECTS-relationships-008c.rdf",
        "bibframe/lc-exemplars/raw.text-monograph-obamabecoming-subjects-386s.rdf",
        "bibframe/lc-marva-edited/id.text-serial-issues-008-subjects.rdf",
        "bibframe/sinopia-rdf2marc/work.ttl",
        "bibframe1/cornell/102063-shelf-mark.nt",
        "bibliotek-o/bib2lod/102063.am.ttl",
        "edm/metis/europeana_record_to_sample_index_rdf.xml",
        "frbroo/aliada/MARCAUTHExample.rdf",
        "lrmoo/wikidata-to-cidoc-crm/all.ttl",
        "rda/bvmc/data.cervantesvirtual.com-manifestation-223307.rdf",
        "rda/bvmc/data.cervantesvirtual.com-person-40.rdf",
        "rda/lrmdata/Christie.rdf",
        "rda/marc2rda/32examples-RDA.rdf.gz",
        "rda/rdanl/example_rdanl.ttl",
        "rda/registry-examples/exRSCFullAudioDiscPerformedMusicUnc.ttl",
        "schemaorg/worldcat/1004282.rdf",
        "schemaorg/worldcat/155131850.rdf"
      })
  void realRecordsFitInEveryModel(String file) {
    Dataset source =
        Rdf.read(
            Path.of(System.getProperty("bibmodels.root"))
                .resolve(System.getProperty("bibmodels.shared"))
                .resolve("corpus/" + file));
    Ontology from = REGISTRY.detect(source);
    Set<String> inherited = faults(source, from);
    List<Ontology> targets =
        REGISTRY.models().stream()
            .filter(to -> !to.equals(from) && REGISTRY.hasRoute(from, to))
            .toList();

    assertThat(targets).hasSizeGreaterThan(8);
    for (Ontology to : targets) {
      Mapping mapping =
          to.id().equals("edm") ? REGISTRY.mapping(from, to, DELIVERY) : REGISTRY.mapping(from, to);
      Result result = mapping.apply(source);
      Set<String> faults = faults(result.dataset(), to);
      faults.removeAll(inherited);
      // A field that Europeana requires and the record lacks is one that the report warns of.
      result.report().problems().stream()
          .filter(each -> each.code().equals("unfit-for-europeana"))
          .forEach(each -> faults.remove(each.message()));

      assertThat(faults).as(to.id()).isEmpty();
    }
  }
}
