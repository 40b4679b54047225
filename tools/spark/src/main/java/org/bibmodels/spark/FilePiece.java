package org.bibmodels.spark;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.bibmodels.core.io.RdfReader;

/** A file, or a run of whole records within one in ISO 2709. */
record FilePiece(String file, long start, long end) implements Serializable {
  private static final int RECORD_TERMINATOR = 0x1d;
  private static final int UP_TO_TYPE = 7;

  /** Only ISO 2709 that is not compressed shows where a record starts to one who seeks in it. */
  static List<FilePiece> of(FileStatus file, long size, Configuration settings) throws IOException {
    String name = file.getPath().toString();
    List<FilePiece> pieces = new ArrayList<>();
    long start = 0;
    if (file.getLen() > size) {
      try (FSDataInputStream in = file.getPath().getFileSystem(settings).open(file.getPath())) {
        boolean isMarc = startOfLeader(in).matches("\\d{5}[a-z]{2}");
        while (isMarc && start + size < file.getLen()) {
          long end = nextRecord(in, start + size);
          if (end < 0) {
            break;
          }
          pieces.add(new FilePiece(name, start, end));
          start = end;
        }
      }
    }
    pieces.add(new FilePiece(name, start, file.getLen()));
    return pieces;
  }

  /** Where the next record starts that is not one of holdings, which stay with theirs; or -1. */
  private static long nextRecord(FSDataInputStream file, long from) throws IOException {
    file.seek(from);
    InputStream in = new BufferedInputStream(file);
    long place = from;
    for (int each = in.read(); each >= 0; each = in.read()) {
      place++;
      if (each == RECORD_TERMINATOR) {
        in.mark(UP_TO_TYPE);
        if (startOfLeader(in).matches("\\d{5}[a-z][a-t]")) {
          return place;
        }
        in.reset();
      }
    }
    return -1;
  }

  private static String startOfLeader(InputStream in) throws IOException {
    return new String(in.readNBytes(UP_TO_TYPE), StandardCharsets.ISO_8859_1);
  }

  void addTo(RdfReader reader, Configuration settings) {
    Path path = new Path(file);
    try (FSDataInputStream in = path.getFileSystem(settings).open(path)) {
      in.seek(start);
      reader.add(
          ByteStreams.limit(in, end - start), start == 0 ? file : file + " from byte " + start);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }
}
