package org.bibmodels.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.junit.jupiter.api.Test;

class ConverterServiceTest {
  // The short build asks less.
  private static final int REQUESTS =
      System.getProperty("bibmodels.shared", "").isEmpty() ? 320 : 3_200;
  private static final int CLIENTS = 16;
  private static final Dataset CATALOGUE =
      RdaToBibframe.defaults().apply(Rdf.read(Path.of("odyssey.ttl"))).dataset();
  private static final List<String> RECORDS =
      CATALOGUE.all(BfInstance.TYPE).stream()
          .map(
              each ->
                  Rdf.toString(CATALOGUE.record(each.id(), Bibframe.ontology()), RdfSyntax.TURTLE))
          .toList();

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private HttpResponse<String> post(ConverterService service, String body)
      throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create("http://localhost:" + service.port()))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Each request has IRIs of its own, so that a cache of them would show in the heap. */
  private static String request(int number) {
    return RECORDS
        .get(number % RECORDS.size())
        .replace("example.org/odyssey/", "example.org/odyssey/" + number + "/");
  }

  private void ask(ConverterService service, int from, int to)
      throws InterruptedException, ExecutionException {
    List<Callable<String>> requests =
        IntStream.range(from, to)
            .<Callable<String>>mapToObj(i -> () -> post(service, request(i)).body())
            .toList();
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      List<Future<String>> answers = clients.invokeAll(requests);
      for (int i = from; i < to; i++) {
        assertThat(answers.get(i - from).get())
            .isEqualTo(ConverterService.convert(request(i).getBytes(UTF_8)));
      }
    } finally {
      clients.shutdown();
    }
  }

  private static long usedHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @Test
  void manyClientsGetWhatOneWouldAndTheHeapStaysFlat() throws Exception {
    try (ConverterService service = new ConverterService(0)) {
      ask(service, 0, REQUESTS / 2);
      long early = usedHeap();
      ask(service, REQUESTS / 2, REQUESTS);

      assertThat(usedHeap() - early).isLessThan(8 << 20);
      assertThat(post(service, RECORDS.get(0)).body()).contains("workExample");
    }
  }

  @Test
  void badInputGetsItsProblemAsJson() throws Exception {
    try (ConverterService service = new ConverterService(0)) {
      HttpResponse<String> refusal = post(service, "<html><body>Not a record</body></html>");

      assertThat(refusal.statusCode()).isEqualTo(400);
      assertThat(new ObjectMapper().readTree(refusal.body()).get("severity").asText())
          .isEqualTo("error");
      assertThat(post(service, "x".repeat((1 << 20) + 1)).statusCode()).isEqualTo(413);
    }
  }
}
