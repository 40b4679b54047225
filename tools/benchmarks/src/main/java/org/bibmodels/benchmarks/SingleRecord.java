package org.bibmodels.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibRecord;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.core.io.Rdf;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/**
 * A catalogued Work with all that belongs to it, cut out of its file.
 *
 * @param key the same for copies of the record in other files, whatever their IRIs
 */
record SingleRecord(
    Path file,
    Resource work,
    Resource instance,
    String key,
    Material material,
    List<Statement> statements) {

  /** The records of a file that are of some {@link Material}. */
  static List<SingleRecord> allIn(Path file) {
    BibframeData data = BibframeData.of(Rdf.read(file));
    SetMultimap<Resource, Resource> editions = LinkedHashMultimap.create();
    for (BibRecord each : BibRecord.allIn(data.dataset())) {
      each.works().forEach(work -> editions.put(work.id(), each.instance().id()));
    }
    // Where records have administrative metadata, what has none is only cited by them.
    if (editions.keySet().stream().anyMatch(work -> isAdministered(work, data))) {
      editions.keySet().removeIf(work -> !isAdministered(work, data));
    }
    Set<Resource> catalogued = new HashSet<>(editions.keySet());
    catalogued.addAll(editions.values());
    List<SingleRecord> records = new ArrayList<>();
    editions
        .asMap()
        .forEach(
            (work, instances) ->
                Material.of(work, instances, data)
                    .map(
                        material ->
                            new SingleRecord(
                                file,
                                work,
                                instances.iterator().next(),
                                keyOf(work, instances, data),
                                material,
                                cutOut(work, catalogued, data)))
                    .ifPresent(records::add));
    return records;
  }

  private static boolean isAdministered(Resource work, BibframeData data) {
    return Stream.concat(Stream.of(work), data.linked(work, BF.HAS_INSTANCE).stream())
        .anyMatch(each -> !data.values(each, BF.ADMIN_METADATA_PROP).isEmpty());
  }

  /** A digest of the letters and digits of the titles and the coded dates. */
  private static String keyOf(Resource work, Collection<Resource> instances, BibframeData data) {
    String text =
        Stream.concat(
                Stream.concat(Stream.of(work), instances.stream())
                    .flatMap(each -> data.values(each, BF.TITLE_PROP).stream())
                    .flatMap(title -> data.values(title, BF.MAIN_TITLE).stream()),
                instances.stream()
                    .flatMap(each -> data.values(each, BF.PROVISION_ACTIVITY_PROP).stream())
                    .flatMap(activity -> data.values(activity, BF.DATE).stream()))
            .map(value -> value.stringValue().replaceAll("[^\\p{L}\\p{N}]", ""))
            .distinct()
            .sorted()
            .collect(joining(" "));
    return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, 16);
  }

  /** What the Work and its Instances lead to, short of other records. */
  private static List<Statement> cutOut(
      Resource work, Set<Resource> catalogued, BibframeData data) {
    List<Resource> reached = new ArrayList<>(List.of(work));
    reached.addAll(data.linked(work, BF.HAS_INSTANCE));
    Set<Resource> seen = new HashSet<>(reached);
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < reached.size(); i++) {
      List<Statement> own = data.dataset().about(reached.get(i));
      statements.addAll(own);
      Stream.of(
              own.stream().map(Statement::getObject),
              data.linked(reached.get(i), BF.HAS_INSTANCE).stream(),
              data.linked(reached.get(i), BF.HAS_ITEM).stream())
          .flatMap(values -> values)
          .filter(value -> value.isResource() && !catalogued.contains(value))
          .map(Resource.class::cast)
          .filter(seen::add)
          .forEach(reached::add);
    }
    return statements;
  }
}
