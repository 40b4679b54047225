/** Runs mappings on Apache Spark. Start at {@link org.bibmodels.spark.SparkConversion}. */
@NullMarked
package org.bibmodels.spark;

import org.jspecify.annotations.NullMarked;
