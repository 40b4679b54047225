package org.bibmodels.marc.internal.io;

import org.jspecify.annotations.Nullable;
import java.io.IOException;

/** Cuts the input of one format into records. */
interface RawReader {
  /** The next record, sound or not; null at the end. */
  @Nullable RawRecord next() throws IOException;
}
