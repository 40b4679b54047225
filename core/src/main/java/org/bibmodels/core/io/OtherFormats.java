package org.bibmodels.core.io;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.bibmodels.core.Problem;
import org.bibmodels.core.spi.InputFormat;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** The installed formats that are not RDF, for one reader. */
final class OtherFormats {
  private static final int START = 1 << 16;
  private static final Supplier<List<ServiceLoader.Provider<InputFormat>>> INSTALLED =
      Suppliers.memoize(
          () ->
              ServiceLoader.load(InputFormat.class, InputFormat.class.getClassLoader()).stream()
                  .toList());

  private final List<InputFormat> formats =
      INSTALLED.get().stream().map(ServiceLoader.Provider::get).toList();

  boolean mayBeIn(String memberName) {
    String extension = InputFileNames.extensionOf(memberName);
    return !InputFileNames.isHousekeeping(memberName)
        && formats.stream().anyMatch(each -> each.hasExtension(extension));
  }

  /**
   * Reads a stream that supports marks if it is in one of the formats, and returns whether it was.
   */
  boolean read(InputStream in, Reading reading, boolean isMember) throws IOException {
    if (formats.isEmpty() || reading.settings.syntax != null) {
      return false;
    }
    in.mark(START);
    byte[] start = in.readNBytes(START);
    in.reset();
    for (InputFormat format : formats) {
      if (format.recognizes(start)) {
        try (reading) {
          format.read(new Document(in, reading, isMember));
        }
        reading.finish();
        return true;
      }
    }
    return false;
  }

  private record Document(InputStream bytes, Reading reading, boolean isMember)
      implements InputFormat.Document {
    @Override
    public Optional<Charset> encoding() {
      return Optional.ofNullable(reading.settings.encoding);
    }

    @Override
    public Optional<String> base() {
      return Optional.ofNullable(reading.settings.base);
    }

    @Override
    public int longestValue() {
      return reading.settings.limit(Limit.LITERAL_LENGTH);
    }

    @Override
    public void add(Resource subject, IRI property, Value value) {
      reading.add(subject, property, value);
    }

    @Override
    public void startRecord() {
      reading.startRecord();
    }

    @Override
    public void report(Problem problem) {
      reading.line = problem.line().orElse(0);
      if (problem.severity() == Problem.Severity.ERROR) {
        throw reading.refusal(problem.code(), problem.message());
      } else if (problem.severity() == Problem.Severity.WARNING) {
        reading.refuseIfStrict(problem.code(), problem.message());
      }
      reading.note(problem);
    }
  }
}
