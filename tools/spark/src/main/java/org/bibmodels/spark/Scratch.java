package org.bibmodels.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;

/** What a run keeps on the executors' disks, and frees at its end. */
final class Scratch implements AutoCloseable {
  private final List<RDD<?>> kept = new ArrayList<>();

  <T> JavaRDD<T> keep(JavaRDD<T> data) {
    kept.add(data.rdd());
    return data.persist(StorageLevel.DISK_ONLY());
  }

  <K, V> JavaPairRDD<K, V> keep(JavaPairRDD<K, V> data) {
    kept.add(data.rdd());
    return data.persist(StorageLevel.DISK_ONLY());
  }

  @Override
  public void close() {
    kept.forEach(each -> each.unpersist(false));
  }
}
