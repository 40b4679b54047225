package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfReader;
import org.bibmodels.edm.EDM;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;

/**
 * Draws BIBFRAME records at random, evenly across the kinds of {@link Material}, and writes each
 * beside its conversion. A record's lot depends on the seed and on itself, not on the other
 * records.
 */
final class Draw {
  private static final String INDEX = "records.tsv";

  private final long seed;
  private final int count;
  private final Set<String> seen = new HashSet<>();
  private final Multiset<Material> available = EnumMultiset.create(Material.class);
  private final Map<Material, TreeMap<Long, SingleRecord>> byLot = new EnumMap<>(Material.class);

  private Draw(long seed, int count) {
    checkArgument(count > 0, "--count must be positive, not %s", count);
    this.seed = seed;
    this.count = count;
  }

  static String run(List<String> words) throws IOException {
    Arguments arguments =
        new Arguments(words, Set.of("--to", "--seed", "--count", "--except", "-o"));
    Mapping mapping = Routes.between(Registry.installed(), "bibframe", arguments.required("--to"));
    Path folder = Path.of(arguments.required("-o"));
    checkArgument(
        Files.notExists(folder.resolve(INDEX)), "%s holds a draw: name another folder", folder);
    Draw draw =
        new Draw(Long.parseLong(arguments.required("--seed")), arguments.number("--count", 30));
    for (String earlier : arguments.all("--except")) {
      draw.leaveOut(Path.of(earlier));
    }
    for (Path input : arguments.inputs()) {
      RdfReader.filesOf(input).forEach(file -> SingleRecord.allIn(file).forEach(draw::offer));
    }
    List<SingleRecord> drawn = draw.inTurns();
    checkArgument(!drawn.isEmpty(), "No record is left to draw in %s", arguments.inputs());
    write(drawn, mapping, Files.createDirectories(folder));
    return Stream.of(Material.values())
        .map(
            kind ->
                "%s: %s of %s"
                    .formatted(
                        kind,
                        drawn.stream().filter(each -> each.material() == kind).count(),
                        draw.available.count(kind)))
        .collect(joining("\n"));
  }

  private void leaveOut(Path earlier) throws IOException {
    try (Stream<Path> tree = Files.walk(earlier)) {
      List<Path> indexes = tree.filter(file -> file.endsWith(INDEX)).toList();
      checkArgument(!indexes.isEmpty(), "%s holds no draw", earlier);
      for (Path index : indexes) {
        for (String line : Files.readAllLines(index)) {
          seen.addAll(Splitter.on('\t').splitToList(line).subList(1, 3));
        }
      }
    }
  }

  private void offer(SingleRecord record) {
    boolean hasNewIri = record.work().isBNode() || seen.add(record.work().stringValue());
    if (seen.add(record.key()) && hasNewIri) {
      available.add(record.material());
      TreeMap<Long, SingleRecord> lots =
          byLot.computeIfAbsent(record.material(), kind -> new TreeMap<>());
      lots.put(Hashing.sha256().hashString(seed + " " + record.key(), UTF_8).asLong(), record);
      if (lots.size() > count) {
        lots.remove(lots.lastKey());
      }
    }
  }

  /** One of each kind in turn, so that the others make up for a kind that runs out. */
  private List<SingleRecord> inTurns() {
    List<SingleRecord> drawn = new ArrayList<>();
    for (int turn = 0; turn < count; turn++) {
      for (TreeMap<Long, SingleRecord> lots : byLot.values()) {
        if (!lots.isEmpty() && drawn.size() < count) {
          drawn.add(lots.remove(lots.firstKey()));
        }
      }
    }
    drawn.sort(Comparator.comparing(SingleRecord::material));
    return drawn;
  }

  private static void write(List<SingleRecord> drawn, Mapping mapping, Path folder)
      throws IOException {
    List<String> index = new ArrayList<>();
    for (SingleRecord record : drawn) {
      String name = String.format(Locale.ROOT, "%02d-%s", index.size() + 1, record.material());
      String work = record.work().isIRI() ? record.work().stringValue() : "-";
      Dataset source = sourceOf(record, mapping);
      Result result = mapping.apply(source);
      String base = work.contains("#") ? work.substring(0, work.indexOf('#')) : "";
      Rdf.write(source, folder.resolve(name + ".ttl"));
      Files.writeString(
          folder.resolve(name + ".txt"),
          "=== %s %s\n%s--- %s\n%s%s"
              .formatted(
                  name,
                  work,
                  ReadingText.of(source, Bibframe.ontology(), base),
                  mapping.target().name(),
                  ReadingText.of(result.dataset(), mapping.target(), base),
                  result.report().problems().stream()
                      .filter(each -> each.severity() != Problem.Severity.INFO)
                      .map(each -> "! " + each + "\n")
                      .collect(joining())));
      index.add(String.join("\t", name, work, record.key(), record.file().toString()));
    }
    Files.write(folder.resolve(INDEX), index);
  }

  /** EDM describes only what is online, so a record that is not is given an address. */
  private static Dataset sourceOf(SingleRecord record, Mapping mapping) {
    Dataset.Builder source = Dataset.builder().addAll(record.statements());
    Bibframe.ontology().namespaces().forEach(source::namespace);
    if (mapping.target().id().equals("edm")
        && mapping.apply(source.build()).dataset().pointingTo(EDM.PROVIDED_CHO).isEmpty()) {
      source.add(record.instance(), BF.ELECTRONIC_LOCATOR, Routes.STAND_IN);
    }
    return source.build();
  }
}
