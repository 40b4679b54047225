package org.bibmodels.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams, and whether a person is watching standard error. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {}
