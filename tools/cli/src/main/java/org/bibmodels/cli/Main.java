package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.bibmodels.core.BibmodelsException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "bibmodels",
    description = "Converts, checks and explores library linked data.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done, possibly with warnings", "1:bad or invalid data", "2:wrong usage"})
public final class Main {
  private static final int BAD_DATA = 1;

  @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean verbose;

  private Main() {}

  public static void main(String[] args) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(
        run(
            new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                Boolean.getBoolean("bibmodels.terminal")),
            args));
  }

  static int run(Console console, String... args) {
    Main main = new Main();
    CommandLine commandLine =
        new CommandLine(main)
            .addSubcommand(new ConvertCommand(console))
            .addSubcommand(new InspectCommand(console))
            .addSubcommand(new ValidateCommand(console))
            .addSubcommand(new CompareCommand(console))
            .addSubcommand(new ExploreCommand(console))
            .addSubcommand(new MatchCommand(console))
            .addSubcommand(new TermsCommand(console))
            .addSubcommand(new RulesCommand(console))
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(console.out(), true, UTF_8))
            .setErr(new PrintWriter(console.err(), true, UTF_8))
            .setParameterExceptionHandler(
                (failure, arguments) -> {
                  CommandLine command = failure.getCommandLine();
                  console.err().println("bibmodels: " + failure.getMessage());
                  CommandLine.UnmatchedArgumentException.printSuggestions(
                      failure, command.getErr());
                  console
                      .err()
                      .println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
                  return CommandLine.ExitCode.USAGE;
                })
            .setExecutionExceptionHandler(
                (failure, command, parsed) ->
                    failure instanceof Usage
                        ? command
                            .getParameterExceptionHandler()
                            .handleParseException(
                                new CommandLine.ParameterException(command, failure.getMessage()),
                                args)
                        : main.fail(failure, console));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      return main.fail(e, console);
    }
  }

  private int fail(Throwable failure, Console console) {
    String message;
    if (failure instanceof BibmodelsException) {
      message = failure.getMessage();
    } else if (Throwables.getRootCause(failure) instanceof OutOfMemoryError) {
      message =
          "out of memory: give Java more, as in JAVA_OPTS=-Xmx8g, or convert fewer files at once, or one record at a time with convert --each-record";
    } else {
      message = "internal error: " + failure + (verbose ? "" : " (--verbose shows where)");
    }
    console.err().println("bibmodels: " + message);
    if (verbose) {
      failure.printStackTrace(console.err());
    }
    return BAD_DATA;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "bibmodels "
            + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
