package org.bibmodels.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.schemaorg.BibframeToSchemaOrg;

/**
 * Answers a POST of BIBFRAME, in any syntax, with Schema.org in JSON-LD. It listens on loopback
 * only.
 */
public final class ConverterService implements AutoCloseable {
  private static final int LARGEST_BODY = 1 << 20;
  private static final int THREADS = 16;
  private static final ObjectMapper JSON = new ObjectMapper();

  // One mapping serves all requests. Each runs on the thread of its request.
  private static final Mapping MAPPING = BibframeToSchemaOrg.defaults().withThreads(1);

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private final HttpServer server;

  ConverterService(int port) throws IOException {
    // Otherwise each answer waits for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", ConverterService::answer);
    server.setExecutor(pool);
    server.start();
  }

  public static void main(String[] args) throws IOException {
    System.err.println(
        "Listening on port " + new ConverterService(Integer.parseInt(args[0])).port());
  }

  int port() {
    return server.getAddress().getPort();
  }

  static String convert(byte[] body) {
    Dataset record = Rdf.reader().add(new ByteArrayInputStream(body), "request").toDataset();
    return Rdf.toString(MAPPING.apply(record).dataset(), RdfSyntax.JSONLD);
  }

  private static void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
      if (!exchange.getRequestMethod().equals("POST")) {
        refuse(exchange, 405, Problem.error("wrong-method", "POST a record"));
      } else if (body.length > LARGEST_BODY) {
        refuse(exchange, 413, Problem.error("too-large", "a request may have 1 MiB"));
      } else {
        try {
          send(exchange, 200, "application/ld+json", convert(body));
        } catch (BibmodelsException e) {
          refuse(exchange, 400, e.problem());
        }
      }
    }
  }

  private static void refuse(HttpExchange exchange, int status, Problem problem)
      throws IOException {
    send(exchange, status, "application/json", JSON.writeValueAsString(problem));
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  @Override
  public void close() {
    server.stop(0);
    pool.shutdown();
  }
}
