package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.Rda;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;

/** What a service needs of a mapping. */
class ServiceTest {
  private static final Dataset SAMPLE =
      Rdf.read(Path.of(System.getProperty("bibmodels.root"), "examples", "odyssey.ttl"));

  private static Mapping watching(Consumer<Thread> watcher) {
    return RdaToBibframe.builder()
        .addRule(
            Rule.forEntities(
                "watch", RDFS.RESOURCE, (entity, out) -> watcher.accept(Thread.currentThread())))
        .build();
  }

  @Test
  void aSmallInputStaysOnTheCallersThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    List<Runnable> tasks = new ArrayList<>();
    watching(threads::add).withExecutor(tasks::add).apply(SAMPLE);

    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(tasks).isEmpty();
  }

  @Test
  void anExecutorThatNeverRunsOrRefusesOnlyMakesItSlower() {
    List<Runnable> neverRun = new ArrayList<>();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Mapping mapping = watching(threads::add).withThreads(3);
    Dataset expected = RdaToBibframe.defaults().apply(SAMPLE).dataset();

    assertThat(mapping.withExecutor(neverRun::add).apply(SAMPLE).dataset().isIsomorphicTo(expected))
        .isTrue();
    assertThat(
            mapping
                .withExecutor(
                    task -> {
                      throw new RejectedExecutionException();
                    })
                .apply(SAMPLE)
                .dataset()
                .isIsomorphicTo(expected))
        .isTrue();
    assertThat(neverRun).isNotEmpty();
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void progressRisesFromNothingToAll() {
    List<Double> shares = new ArrayList<>();
    Registry.installed()
        .mapping(Rda.ontology(), SchemaOrg.ontology())
        .withThreads(3)
        .withProgress(shares::add)
        .apply(SAMPLE);

    assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0).hasSizeGreaterThan(4);
  }

  @Test
  void anInterruptionStopsItAndStaysSet() {
    Mapping mapping = watching(Thread::interrupt);

    assertThatThrownBy(() -> mapping.apply(SAMPLE)).hasMessageContaining("[interrupted]");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void jacksonWritesTheDocumentedJson() throws IOException {
    ObjectMapper json = new ObjectMapper();
    Report report = Registry.installed().convert(SAMPLE, SchemaOrg.ontology()).report();

    assertThat(json.readTree(json.writeValueAsString(report)))
        .isEqualTo(json.readTree(report.toJson()));
    assertThat(json.writeValueAsString(Problem.warning("a-code", "words").in("a.ttl").atLine(3)))
        .isEqualTo(
            "{\"severity\":\"warning\",\"code\":\"a-code\",\"message\":\"words\",\"file\":\"a.ttl\",\"line\":3}");
  }

  @Test
  void ofTwoStrategiesOfAKindTheLastActsWithAWarning() {
    Report report =
        Registry.installed()
            .convert(SAMPLE, Bibframe.ontology(), Clustering.hub(), Clustering.chain())
            .report();

    assertThat(report.options()).containsEntry("clustering", "chain");
    assertThat(report.problems()).extracting(Problem::code).containsExactly("strategy-replaced");
  }

  @Test
  void aRuleSetGoesToItsStepOfARoute() {
    RuleSet noPublishers =
        RuleSet.of(
                "quiet",
                Rda.ontology(),
                Bibframe.ontology(),
                Rule.suppressing("no-publishers", RDAM.NAME_OF_PUBLISHER))
            .whenEntity(edition -> edition.id().stringValue().endsWith("1908"));

    assertThat(
            Registry.installed()
                .convert(SAMPLE, SchemaOrg.ontology(), noPublishers)
                .report()
                .suppressedBy())
        .containsEntry("no-publishers", 1L);
    assertThatThrownBy(() -> BibframeToRda.builder().addRules(noPublishers))
        .hasMessageContaining("is not for a mapping from BIBFRAME to RDA");
  }
}
