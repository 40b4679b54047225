package org.bibmodels.benchmarks;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.rda.Rda;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Binding and each mapping on their own, after warming up. Run with {@code org.openjdk.jmh.Main -p
 * records=BIBFRAME_FILE}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class MappingBenchmark {
  @Param("examples/odyssey.ttl")
  public String records = "";

  /** BIBFRAME 1.0 is left to {@code -p route=bibframe1>bibframe}, with records in it. */
  @Param({
    "rda>bibframe",
    "bibframe>rda",
    "rda>frbr",
    "frbr>rda",
    "rda>frbr-core",
    "frbr-core>rda",
    "rda>lrm",
    "lrm>rda",
    "lrm>frbroo",
    "frbroo>lrm",
    "lrm>lrmoo",
    "lrmoo>lrm",
    "bibframe>edm",
    "edm>bibframe",
    "bibframe>schemaorg",
    "schemaorg>bibframe",
    "bibframe>bibliotek-o",
    "bibliotek-o>bibframe"
  })
  public String route = "";

  private Dataset input = Dataset.empty();
  private Mapping mapping = Mapping.identity(Rda.binder());

  @Setup
  public void prepare() {
    List<Ontology> models =
        Splitter.on('>').splitToStream(route).map(Registry.installed()::model).toList();
    Dataset read = Rdf.read(Path.of(records));
    input = between(Registry.installed().detect(read), models.get(0)).apply(read).dataset();
    mapping = between(models.get(0), models.get(1));
  }

  private static Mapping between(Ontology from, Ontology to) {
    Strategy delivery =
        Delivery.of("Library", iri("http://creativecommons.org/publicdomain/mark/1.0/"));
    return Registry.installed().applies(delivery, from, to)
        ? Registry.installed().mapping(from, to, delivery)
        : Registry.installed().mapping(from, to);
  }

  @Benchmark
  public Result map() {
    return mapping.apply(input);
  }

  @Benchmark
  public Dataset bind() {
    Binder binder = Registry.installed().binder(mapping.source().id());
    return binder.toDataset(binder.bind(input));
  }
}
