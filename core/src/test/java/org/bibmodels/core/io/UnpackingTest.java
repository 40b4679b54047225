package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackingTest {
  private static final byte[] ONE = "<urn:a> <urn:p> _:x .\n".getBytes(UTF_8);
  private static final byte[] TWO = "<urn:b> <urn:p> _:x .\n".getBytes(UTF_8);

  @TempDir Path folder;

  private static byte[] compressed(String codec, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(codec, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] tar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
      for (String name : List.of("./dump/one.nt", "README", "dump/two.nt")) {
        TarArchiveEntry member = new TarArchiveEntry(name);
        member.setSize(ONE.length);
        member.setModTime(0);
        out.putArchiveEntry(member);
        out.write(name.contains("one") ? ONE : TWO);
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static Dataset read(byte[] file) {
    return Rdf.reader().add(new ByteArrayInputStream(file), "dump.nt").toDataset();
  }

  @ParameterizedTest
  @CsvSource({"gz, gz", "bzip2, bz2", "xz, xz", "zstd, zst"})
  void aFolderOfDumpsIsRead(String codec, String extension) throws IOException {
    Files.write(
        folder.resolve("joined.nt." + extension),
        Bytes.concat(compressed(codec, ONE), compressed(codec, TWO)));
    Files.write(folder.resolve("all.tar." + extension), compressed(codec, tar()));
    Files.write(
        folder.resolve("lines.jsonl." + extension),
        compressed(codec, "{\"urn:p\": 1}\n{\"urn:p\": 2}\n".getBytes(UTF_8)));

    Dataset data = Rdf.read(folder);

    assertThat(data).hasSize(6);
    assertThat(data.problems()).singleElement().asString().contains("/README: ", "[file-skipped]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void aSecondMemberThatIsCutAnywhereIsNoticed(String codec) throws IOException {
    byte[] first = compressed(codec, ONE);
    byte[] second = compressed(codec, TWO);
    for (int length = 1; length < second.length; length++) {
      byte[] file = Bytes.concat(first, Arrays.copyOf(second, length));
      assertThatThrownBy(() -> read(file), "cut at %d", length).hasMessageEndingWith("[truncated]");
    }
  }

  @Test
  void paddingAfterGzipIsNoFaultButOtherBytesAre() throws IOException {
    byte[] file = compressed("gz", ONE);

    assertThat(read(Bytes.concat(file, new byte[2000])).problems()).isEmpty();
    assertThat(read(Bytes.concat(file, TWO)).problems())
        .extracting(Problem::code)
        .containsExactly("trailing-bytes");
  }

  private static byte[] zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : List.of("one.nt", "two.nt")) {
        out.putNextEntry(new ZipEntry(name));
        out.write(name.contains("one") ? ONE : TWO);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void membersBehindADamagedHeaderAreNotLostInSilence() throws IOException {
    byte[] file = zip();
    assertThat(read(file)).hasSize(2);
    file[new String(file, ISO_8859_1).indexOf("PK\3\4", 1)] = 0;

    assertThatThrownBy(() -> read(file)).hasMessageContaining("header of a member is damaged");
  }

  @Test
  void joinedArchivesAreNotTakenForTheFirst() throws IOException {
    byte[] zips = Bytes.concat(zip(), zip());
    byte[] tars = Bytes.concat(tar(), tar());

    assertThatThrownBy(() -> read(zips)).hasMessageContaining("several were joined");
    assertThatThrownBy(() -> read(tars)).hasMessageContaining("more follows the end");
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 512, 520, 1024, 1100, 2048, 3072})
  void aTarArchiveThatIsCutIsNoticed(int length) throws IOException {
    byte[] file = Arrays.copyOf(tar(), length);

    assertThatThrownBy(() -> read(file)).hasMessageEndingWith("[truncated]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz", "zstd"})
  void theLimitOnExpansionHolds(String codec) throws IOException {
    byte[] megabyte = compressed(codec, (" ".repeat((1 << 20) - 1) + "\n").getBytes(UTF_8));
    byte[] file = compressed(codec, ONE);
    for (int i = 0; i < 40; i++) {
      file = Bytes.concat(file, megabyte);
    }
    byte[] bomb = file;

    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("--limit archive-expansion");
  }

  @ParameterizedTest
  @CsvSource({
    "bzip2, commons-compress, org.apache.commons:commons-compress",
    "xz, tukaani, org.tukaani:xz",
    "zstd, zstd-jni, com.github.luben:zstd-jni"
  })
  void aMissingLibraryIsNamed(String codec, String jar, String name) throws Exception {
    Path file = Files.write(folder.resolve("a"), compressed(codec, ONE));
    List<URL> others = new ArrayList<>();
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      if (!entry.contains(jar)) {
        others.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader without =
        new URLClassLoader(others.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(
              () ->
                  without
                      .loadClass(Rdf.class.getName())
                      .getMethod("read", Path[].class)
                      .invoke(null, (Object) new Path[] {file}))
          .cause()
          .hasMessageContaining(name)
          .hasMessageEndingWith("[missing-library]");
    }
  }
}
