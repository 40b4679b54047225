package org.bibmodels.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.rdf4j.model.Value;

/** The published label of each member of the code lists of BIBFRAME and RDA. */
final class CodeLabels {
  // The parts of a resource, for which the models have no table.
  private static final String COMPONENTS =
      "amt:Accompanying material,aud:Accessible audio,cap:Captions,int:Intertitles,itr:Intermediate translation"
          + ",lib:Libretto,olb:Original libretto,otx:Original text,stx:Sung or spoken text,sub:Subtitles"
          + ",sum:Summary or abstract,tav:Transcript,toc:Table of contents,vis:Accessible visual language";
  private static final ImmutableMap<String, String> BY_IRI = read();

  private CodeLabels() {}

  static Optional<String> of(Value code) {
    return Optional.ofNullable(BY_IRI.get(code.stringValue().replace("https:", "http:")));
  }

  static Optional<String> ofLanguage(String marcCode) {
    return Optional.ofNullable(BY_IRI.get("http://id.loc.gov/vocabulary/languages/" + marcCode));
  }

  private static ImmutableMap<String, String> read() {
    ImmutableMap.Builder<String, String> labels = ImmutableMap.builder();
    for (String model : List.of("bibframe", "rda")) {
      String table = "org/bibmodels/%s/%s-codes.tsv".formatted(model, model);
      try {
        for (String line :
            Iterables.skip(Resources.readLines(Resources.getResource(table), UTF_8), 1)) {
          List<String> cells = Splitter.on('\t').splitToList(line);
          labels.put(cells.get(2), cells.get(3));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Splitter.on(',')
        .withKeyValueSeparator(':')
        .split(COMPONENTS)
        .forEach(
            (code, label) ->
                labels.put("http://id.loc.gov/vocabulary/resourceComponents/" + code, label));
    return labels.buildKeepingLast();
  }
}
