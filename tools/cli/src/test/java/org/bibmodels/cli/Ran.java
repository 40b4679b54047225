package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What a command did, run within this process. */
record Ran(int status, String out, String err) {
  static Ran run(String... args) {
    return runOn("", args);
  }

  static Ran runOn(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                false),
            args);
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
