package org.bibmodels.spark;

import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import scala.Tuple2;

/** Distributed algorithms on graphs of numbers. */
final class Graphs {
  private static final int EDGES_AT_ONCE = 200_000;

  private final Partitioner partitioner;
  private final Scratch scratch;

  Graphs(Partitioner partitioner, Scratch scratch) {
    this.partitioner = partitioner;
    this.scratch = scratch;
  }

  /**
   * Each end of an edge with one member of its component. Each round joins what it can locally, and
   * leaves the next only the disagreements.
   */
  JavaPairRDD<Long, Long> components(JavaPairRDD<Long, Long> edges) {
    JavaPairRDD<Long, Long> local =
        edges.mapPartitionsToPair(
            all ->
                Iterators.concat(
                    Iterators.transform(
                        Iterators.partition(all, EDGES_AT_ONCE),
                        some -> {
                          DisjointSets sets = new DisjointSets();
                          some.forEach(edge -> sets.join(edge._1, edge._2));
                          return sets.roots();
                        })));
    JavaPairRDD<Long, long[]> opinions =
        scratch.keep(
            local
                .groupByKey(partitioner)
                .mapValues(
                    roots ->
                        Streams.stream(roots)
                            .mapToLong(Long::longValue)
                            .sorted()
                            .distinct()
                            .toArray()));
    JavaPairRDD<Long, Long> least = opinions.mapValues(roots -> roots[0]);
    JavaPairRDD<Long, Long> disagreements =
        opinions
            .values()
            .flatMapToPair(
                roots ->
                    LongStream.of(roots)
                        .skip(1)
                        .mapToObj(root -> new Tuple2<>(roots[0], root))
                        .iterator());
    long count = disagreements.count();
    if (count == 0) {
      return least;
    }
    JavaPairRDD<Long, Long> further =
        components(
            disagreements.partitionBy(new HashPartitioner((int) (count / EDGES_AT_ONCE + 1))));
    return scratch.keep(swapped(renamed(swapped(least), further)).partitionBy(partitioner));
  }

  /** The pairs with each key replaced by its new name, if it has one. */
  <V> JavaPairRDD<Long, V> renamed(JavaPairRDD<Long, V> pairs, JavaPairRDD<Long, Long> names) {
    return pairs
        .leftOuterJoin(names, partitioner)
        .mapToPair(each -> new Tuple2<>(each._2._2.or(each._1), each._2._1));
  }

  /** The labelled vertices, and all that edges lead to from them with the same labels. */
  JavaPairRDD<Long, Integer> spread(
      JavaPairRDD<Long, Integer> seeds, JavaPairRDD<Long, Long> edges) {
    JavaPairRDD<Long, Long> ready = scratch.keep(edges.partitionBy(partitioner));
    JavaPairRDD<Long, Integer> reached =
        scratch.keep(seeds.distinct(partitioner.numPartitions()).partitionBy(partitioner));
    for (JavaPairRDD<Long, Integer> frontier = reached;
        ;
        reached = scratch.keep(reached.union(frontier))) {
      frontier =
          scratch.keep(
              JavaPairRDD.fromJavaRDD(ready.join(frontier, partitioner).values())
                  .cogroup(reached, partitioner)
                  .flatMapValues(
                      labels ->
                          Sets.difference(Sets.newHashSet(labels._1), Sets.newHashSet(labels._2))
                              .iterator()));
      if (frontier.count() == 0) {
        return reached;
      }
    }
  }

  static <K, V> JavaPairRDD<V, K> swapped(JavaPairRDD<K, V> pairs) {
    return pairs.mapToPair(Tuple2::swap);
  }
}
