package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts that were written for the first release still run. */
class ReleasedCommandLinesTest {
  private static final String READING =
      "--strict --encoding UTF-8 --input-base urn:x: --limit nesting=100 --context CONTEXT";
  private static final Map<String, String> FILES = new HashMap<>();

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    Path sample = Path.of(System.getProperty("bibmodels.root"), "examples", "odyssey.ttl");
    Rdf.write(RdaToBibframe.defaults().apply(Rdf.read(sample)).dataset(), folder.resolve("bf.nt"));
    FILES.put("RDA", sample.toString());
    FILES.put("BF", folder.resolve("bf.nt").toString());
    FILES.put("HUB", write("hub.ttl", "<urn:x:h> a <http://id.loc.gov/ontologies/bibframe/Hub> ."));
    FILES.put(
        "SHAPES",
        write("shapes.ttl", "<urn:x:s> <http://www.w3.org/ns/shacl#targetNode> <urn:x:h> ."));
    FILES.put("CONTEXT", "urn:x:context=" + write("context.jsonld", "{\"@context\": {}}"));
    FILES.put(
        "RULES",
        write(
            "local.rules",
            "format 1\nfrom rda\nto bibframe\nrule a\nsource * <urn:x:a>\ntarget * <urn:x:b>"));
  }

  private static String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  static Stream<List<String>> commandLines() throws IOException {
    return Resources.readLines(Main.class.getResource("released/command-lines.txt"), UTF_8).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Splitter.on(' ').splitToList(line.replace("READING", READING)))
        .flatMap(
            words ->
                Lists.cartesianProduct(Lists.transform(words, Splitter.on('|')::splitToList))
                    .stream());
  }

  @ParameterizedTest
  @MethodSource("commandLines")
  void aCommandLineStillSucceeds(List<String> words) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            false);
    String[] arguments =
        words.stream()
            .map(word -> FILES.getOrDefault(word, word.replace("OUT", folder.toString())))
            .toArray(String[]::new);

    assertThat(Main.run(console, arguments)).as(() -> words + "\n" + err.toString(UTF_8)).isZero();
  }
}
