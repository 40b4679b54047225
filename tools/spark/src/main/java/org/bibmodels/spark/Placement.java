package org.bibmodels.spark;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.primitives.Longs;
import java.io.Serializable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.bibmodels.mapping.PartResult;
import scala.Tuple2;

/**
 * Decides which units go into which part. A group of units that leads to a Work, an Instance or the
 * like is anchored: it goes into one part, with all that it is linked to in this way. Any other,
 * such as a language or a subject, is copied into each part that refers to it.
 */
final class Placement {
  private final int parts;
  private final Scratch scratch;
  private final Partitioner partitioner;
  private final Graphs graphs;
  private final JavaRDD<Unit> units;
  private final JavaPairRDD<Long, Long> groupOfNode;
  private final JavaPairRDD<Long, byte[]> payloads;
  private final JavaPairRDD<Long, Integer> anchored;
  private final JavaPairRDD<Long, Long> ties;
  private final JavaPairRDD<Long, Long> copies;

  Placement(JavaRDD<Unit> units, int parts, Scratch scratch) {
    this.units = units;
    this.parts = parts;
    this.scratch = scratch;
    // These hold numbers, not statements, so fewer partitions do.
    partitioner = new HashPartitioner(parts / 4 + 1);
    graphs = new Graphs(partitioner, scratch);
    groupOfNode =
        scratch.keep(
            graphs.components(pairs(units, unit -> Longs.concat(unit.nodes, unit.entities))));
    payloads =
        scratch.keep(
            graphs
                .renamed(
                    units.mapToPair(unit -> new Tuple2<>(unit.nodes[0], unit.payload)), groupOfNode)
                .partitionBy(partitioner));
    JavaPairRDD<Long, Long> references =
        scratch.keep(between(pairs(units, unit -> unit.references)));
    anchored =
        graphs.spread(groupsOf(units.filter(unit -> unit.isCore)), Graphs.swapped(references));
    ties =
        scratch.keep(
            Graphs.swapped(
                Graphs.swapped(references).join(anchored, partitioner).mapValues(Tuple2::_1)));
    copies =
        scratch.keep(
            Graphs.swapped(
                Graphs.swapped(references)
                    .union(between(pairs(units, unit -> unit.inverses)))
                    .subtractByKey(anchored, partitioner)));
  }

  private interface Ends extends Serializable {
    long[] of(Unit unit);
  }

  private static JavaPairRDD<Long, Long> pairs(JavaRDD<Unit> units, Ends others) {
    return units.flatMapToPair(
        unit ->
            LongStream.of(others.of(unit))
                .mapToObj(other -> new Tuple2<>(unit.nodes[0], other))
                .iterator());
  }

  /** Links between nodes as links between groups, without those to what nothing describes. */
  private JavaPairRDD<Long, Long> between(JavaPairRDD<Long, Long> links) {
    JavaPairRDD<Long, Long> toGroups =
        JavaPairRDD.fromJavaRDD(Graphs.swapped(links).join(groupOfNode, partitioner).values());
    return graphs.renamed(toGroups, groupOfNode).filter(link -> !link._1.equals(link._2));
  }

  private JavaPairRDD<Long, Integer> groupsOf(JavaRDD<Unit> some) {
    return graphs.renamed(some.mapToPair(unit -> new Tuple2<>(unit.nodes[0], 0)), groupOfNode);
  }

  /**
   * The payloads, with each part in the partition of its number. The mapping is first asked for its
   * keys, which may tie further groups.
   */
  JavaPairRDD<Integer, byte[]> parts(MappingSupplier mapping) {
    JavaPairRDD<Integer, byte[]> byLinks = parts(ties);
    JavaPairRDD<Long, Long> keys =
        scratch.keep(
            byLinks
                .values()
                .mapPartitionsToPair(
                    each ->
                        PartResult.keysOf(mapping.get(), new Part(each).dataset).entries().stream()
                            .map(
                                key ->
                                    new Tuple2<>(
                                        Unit.hash(key.getKey()),
                                        Unit.hash("key " + key.getValue())))
                            .iterator()));
    return keys.count() == 0 ? byLinks : parts(ties.union(graphs.renamed(keys, groupOfNode)));
  }

  private JavaPairRDD<Integer, byte[]> parts(JavaPairRDD<Long, Long> allTies) {
    int count = parts;
    JavaPairRDD<Long, Integer> everywhere =
        groupsOf(units.filter(unit -> unit.isSchema))
            .subtractByKey(anchored, partitioner)
            .flatMapValues(unused -> IntStream.range(0, count).iterator());
    JavaPairRDD<Long, Integer> placed =
        graphs.spread(homes(anchored, allTies).union(everywhere), copies);
    // What no entity leads to stays with whatever else refers to it.
    JavaPairRDD<Long, Integer> rest =
        scratch.keep(
            payloads
                .mapValues(unused -> 0)
                .reduceByKey(partitioner, Math::min)
                .subtractByKey(placed, partitioner));
    if (rest.count() > 0) {
      placed =
          placed
              .union(
                  graphs.spread(
                      homes(
                          rest,
                          Graphs.swapped(
                              Graphs.swapped(copies).subtractByKey(placed, partitioner))),
                      copies))
              .distinct(partitioner.numPartitions());
    }
    return payloads
        .join(placed.groupByKey(partitioner), partitioner)
        .values()
        .flatMapToPair(
            each ->
                Streams.stream(each._2)
                    .map(
                        part ->
                            new Tuple2<>(part, Part.marked(each._1, Iterables.size(each._2) > 1)))
                    .iterator())
        .partitionBy(new HashPartitioner(count));
  }

  private JavaPairRDD<Long, Integer> homes(
      JavaPairRDD<Long, Integer> groups, JavaPairRDD<Long, Long> together) {
    int count = parts;
    return groups
        .leftOuterJoin(graphs.components(together), partitioner)
        .mapToPair(each -> new Tuple2<>(each._1, Math.floorMod(each._2._2.or(each._1), count)));
  }
}
