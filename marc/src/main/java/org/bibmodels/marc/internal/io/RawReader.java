package org.bibmodels.marc.internal.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts the input of one format into records. */
interface RawReader {
  /** The next record, sound or not; null at the end. */
  @Nullable RawRecord next() throws IOException;
}
