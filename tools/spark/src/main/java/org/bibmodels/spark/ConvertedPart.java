package org.bibmodels.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.PartResult;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import scala.Tuple2;

/** What became of a part, in a form that any of Spark's serializers can store. */
final class ConvertedPart implements Serializable {
  private static final long serialVersionUID = 1;

  final byte[] tally;
  private final HashMap<String, String> claims;
  private final HashMap<Integer, byte[]> linesByFile = new HashMap<>();

  ConvertedPart(Mapping mapping, Part part, int files, String labelPrefix) throws IOException {
    PartResult result = PartResult.of(mapping.withThreads(1), part.dataset, part.shared::contains);
    tally = Serial.write(result.tally());
    claims = new HashMap<>(result.claims());
    // Equal statements from different parts must meet in one file, and so must a blank node's.
    DisjointSets joined = new DisjointSets();
    result.dataset().stream()
        .filter(each -> each.getSubject().isBNode() && each.getObject().isBNode())
        .forEach(each -> joined.join(Unit.hash(each.getSubject()), Unit.hash(each.getObject())));
    Map<Integer, StringBuilder> texts = new HashMap<>();
    for (Statement each : result.dataset()) {
      StringBuilder text =
          texts.computeIfAbsent(
              Math.floorMod(
                  joined.find(
                      Unit.hash(each.getObject().isBNode() ? each.getObject() : each.getSubject())),
                  files),
              file -> new StringBuilder());
      for (Value value : List.of(each.getSubject(), each.getPredicate(), each.getObject())) {
        if (value.isBNode()) {
          text.append("_:").append(labelPrefix).append(value.stringValue());
        } else {
          NTriplesUtil.append(value, text, true, false);
        }
        text.append(' ');
      }
      text.append(".\n");
    }
    texts.forEach((file, text) -> linesByFile.put(file, text.toString().getBytes(UTF_8)));
  }

  Iterator<Tuple2<String, String>> claims() {
    return pairsOf(claims);
  }

  Iterator<Tuple2<Integer, byte[]>> linesByFile() {
    return pairsOf(linesByFile);
  }

  private static <K, V> Iterator<Tuple2<K, V>> pairsOf(Map<K, V> map) {
    return map.entrySet().stream()
        .map(each -> new Tuple2<>(each.getKey(), each.getValue()))
        .iterator();
  }
}
