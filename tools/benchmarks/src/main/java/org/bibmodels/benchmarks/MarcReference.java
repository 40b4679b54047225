package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibRecord;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.values.Texts;
import org.bibmodels.marc.MarcToBibframe;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * Our BIBFRAME beside what the Library of Congress's converter makes of the same records, both read
 * through the record view. Case, diacritics and punctuation are left aside.
 *
 * @param theirs how many of their values are ours too
 * @param ours how many of ours are theirs too
 */
record MarcReference(Map<Kind, Share> theirs, Map<Kind, Share> ours, List<String> differences) {
  enum Kind {
    TITLES,
    CONTRIBUTIONS,
    SUBJECTS,
    IDENTIFIERS,
    CLASSIFICATIONS,
    PROVISIONS,
    LANGUAGES,
    SERIES,
    NOTES
  }

  /** Compares each file of the folder {@code lc-reference} with the MARC that it is named after. */
  static MarcReference of(Path corpus) throws IOException {
    MarcReference comparison =
        new MarcReference(new EnumMap<>(Kind.class), new EnumMap<>(Kind.class), new ArrayList<>());
    for (Path reference : Benchmarks.filesIn(List.of(corpus.resolve("lc-reference")))) {
      List<String> name =
          Splitter.on('.')
              .limit(2)
              .splitToList(String.valueOf(reference.getFileName()).replace(".nt.gz", ""));
      Path input = corpus.resolve(name.get(0));
      if (name.size() > 1) {
        try (Stream<Path> files = Files.list(input)) {
          input =
              files
                  .filter(
                      file ->
                          String.valueOf(file.getFileName())
                              .matches(Pattern.quote(name.get(1)) + "\\.(mrc|marc|xml)\\.gz"))
                  .sorted()
                  .findFirst()
                  .orElseThrow();
        }
      }
      comparison.compare(
          Rdf.read(reference), MarcToBibframe.defaults().apply(Rdf.read(input)).dataset());
    }
    return comparison;
  }

  void compare(Dataset reference, Dataset converted) {
    Map<Resource, BibRecord> records =
        Maps.uniqueIndex(BibRecord.allIn(converted), each -> each.instance().id());
    BibframeData theirData = BibframeData.of(reference);
    BibframeData ourData = BibframeData.of(converted);
    for (BibRecord theirRecord : BibRecord.allIn(reference)) {
      BibRecord ourRecord = records.get(theirRecord.instance().id());
      for (Kind kind : Kind.values()) {
        Map<String, String> theirValues = valuesOf(kind, theirRecord, theirData);
        Map<String, String> ourValues =
            ourRecord == null ? Map.of() : valuesOf(kind, ourRecord, ourData);
        count(
            theirs, kind, theirValues, ourValues, "only theirs, in " + theirRecord.instance().id());
        count(ours, kind, ourValues, theirValues, "only ours, in " + theirRecord.instance().id());
      }
    }
  }

  private void count(
      Map<Kind, Share> shares,
      Kind kind,
      Map<String, String> values,
      Map<String, String> others,
      String place) {
    values.forEach(
        (key, text) -> {
          shares.put(kind, shares.getOrDefault(kind, Share.NONE).plus(others.containsKey(key)));
          if (!others.containsKey(key)) {
            differences.add(Ascii.toLowerCase(kind.name()) + " " + place + ": " + text);
          }
        });
  }

  private static Map<String, String> valuesOf(Kind kind, BibRecord record, BibframeData data) {
    List<Resource> parts =
        Stream.of(List.of(record.instance()), record.works(), record.items())
            .flatMap(List::stream)
            .map(Entity::id)
            .toList();
    Function<IRI, Stream<StatementPath>> stated =
        property -> parts.stream().flatMap(each -> data.statements(each, property).stream());
    Stream<?> values =
        switch (kind) {
          case TITLES -> parts.stream().flatMap(each -> data.titles(each).stream());
          case CONTRIBUTIONS ->
              parts.stream()
                  .flatMap(each -> data.contributors(each).stream())
                  .map(
                      each ->
                          each
                              + " "
                              + each.relators().stream()
                                  .filter(role -> role != Relator.CONTRIBUTOR)
                                  .sorted()
                                  .toList());
          case SUBJECTS -> record.subjects().stream();
          case IDENTIFIERS ->
              record.identifiers().stream()
                  .map(
                      each ->
                          each.scheme().map(IRI::getLocalName).orElse("")
                              + " "
                              + each
                              + (each.isValid() ? "" : " invalid"));
          case CLASSIFICATIONS ->
              stated
                  .apply(BF.CLASSIFICATION_PROP)
                  .flatMap(each -> RecordValue.labelsOf(each).stream())
                  .map(each -> each.value().stringValue());
          case PROVISIONS ->
              record.provisions().stream()
                  .flatMap(
                      each ->
                          Stream.of(each.places(), each.agents(), each.dates())
                              .flatMap(List::stream)
                              .filter(part -> !part.isPlaceholder() && !part.isFaultyCode())
                              .flatMap(
                                  part ->
                                      Stream.concat(Stream.of(part), part.otherNames().stream()))
                              .map(part -> each.kind().getLocalName() + " " + part));
          case LANGUAGES -> record.languages().stream();
          case SERIES ->
              record.series().stream()
                  .map(
                      each ->
                          each
                              + " "
                              + each.numbers().stream()
                                  .map(Object::toString)
                                  .distinct()
                                  .sorted()
                                  .toList());
          case NOTES -> stated.apply(BF.NOTE_PROP).flatMap(each -> Note.allOf(each).stream());
        };
    return values
        .map(Object::toString)
        .collect(toMap(Texts::squeeze, text -> text, (one, other) -> one));
  }

  @Override
  public String toString() {
    return Stream.concat(
            theirs.keySet().stream()
                .map(
                    kind ->
                        Ascii.toLowerCase(kind.name())
                            + ": of theirs "
                            + theirs.get(kind)
                            + ", of ours "
                            + ours.get(kind)),
            differences.stream().sorted())
        .collect(joining("\n"));
  }
}
