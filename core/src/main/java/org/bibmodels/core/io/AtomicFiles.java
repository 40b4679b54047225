package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.zip.GZIPOutputStream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;

/** Writes files so that they appear whole or not at all. */
public final class AtomicFiles {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Writes beside the file and then renames. A link is followed, and a device or pipe is written to
   * directly.
   *
   * @throws BibmodelsException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** As {@link #write}, buffered, and through gzip if the name ends in {@code .gz}. */
  public static void writePacked(Path file, Content content) {
    write(
        file,
        out -> {
          try (OutputStream stream =
              Ascii.toLowerCase(file.toString()).endsWith(".gz")
                  ? new GZIPOutputStream(out, 1 << 16)
                  : new BufferedOutputStream(out)) {
            content.writeTo(stream);
          }
        });
  }

  /**
   * Fills a folder beside the given one and then renames it. A folder that holds files is refused,
   * as they might be someone's.
   */
  static void writeFolder(Path folder, Iterator<RecordFiles.File> files) {
    try {
      Path real = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath();
      String[] present = real.toFile().list();
      if (Files.exists(real) && (present == null || present.length > 0)) {
        throw new IOException(present == null ? "it is not a folder" : "the folder is not empty");
      }
      try (PartialOutput partial = new PartialOutput(real)) {
        partial.apply(Files::createDirectory);
        for (long count = 1; files.hasNext(); count++) {
          RecordFiles.File file = files.next();
          long position = count;
          byte[] content = file.content().get().getBytes(UTF_8);
          partial.apply(
              path ->
                  Files.write(
                      path.resolve(
                          file.freeName(name -> !Files.exists(path.resolve(name)), position)),
                      content));
        }
        partial.apply(path -> Files.move(path, real, StandardCopyOption.REPLACE_EXISTING));
      }
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  private static BibmodelsException unwritable(Path file, IOException failure) {
    String cause =
        failure instanceof NoSuchFileException ? "its folder does not exist" : reason(failure);
    return new BibmodelsException(
        Problem.error("cannot-write", "cannot write: " + cause).in(file.toString()), failure);
  }

  private static void replace(Path file, Content content) throws IOException {
    try (PartialOutput partial = new PartialOutput(file)) {
      partial.apply(Files::createFile);
      try (OutputStream out = Files.newOutputStream(partial.path, StandardOpenOption.WRITE)) {
        if (Files.exists(file)
            && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(partial.path, Files.getPosixFilePermissions(file));
        }
        content.writeTo(out);
      }
      partial.apply(path -> Files.move(path, file, StandardCopyOption.ATOMIC_MOVE));
    }
  }

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof EOFException) {
      return "the file is cut short";
    }
    String message =
        failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
    return requireNonNullElse(message, failure.getClass().getSimpleName());
  }
}
