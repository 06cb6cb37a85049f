package dev.locus.cli.internal;

import dev.locus.Locus;
import dev.locus.api.BadInputException;
import dev.locus.api.LocusException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Finds the command, parses its arguments, and turns every failure into a message and a status. */
public final class Shell {
  public static final int ANSWERED = 0;
  public static final int ANSWER_IS_NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_ANSWER = 3;
  public static final int BUG = 70;

  private Shell() {}

  /** Runs a command line and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    try {
      int status = dispatch(terminal, arguments);
      if (terminal.out().checkError()) {
        throw new BadInputException("standard output could not be written");
      }
      return status;
    } catch (ParameterException e) {
      terminal.tell("locus: " + e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.tell("See 'locus " + arguments[0] + " --help'.");
      return BAD_INPUT;
    } catch (LocusException e) {
      terminal.tell("locus: " + e.getMessage());
      return e instanceof BadInputException ? BAD_INPUT : NO_ANSWER;
    } catch (OutOfMemoryError e) {
      terminal.tell(
          "locus: the problem needs more than the heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; raise it with LOCUS_OPTS=-Xmx...");
      return NO_ANSWER;
    } catch (RuntimeException | Error e) {
      terminal.tell(
          "locus: this is a bug in Locus; please report it with the input and this trace");
      e.printStackTrace(terminal.err());
      return BUG;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static int dispatch(Terminal terminal, String[] arguments) {
    String name = arguments.length == 0 ? "" : arguments[0];
    if (name.equals("help") && arguments.length > 1) {
      return dispatch(terminal, new String[] {arguments[1], "--help"});
    } else if (List.of("", "help", "-h", "--help").contains(name)) {
      (name.isEmpty() ? terminal.err() : terminal.out()).print(Commands.overview());
      return name.isEmpty() ? BAD_INPUT : ANSWERED;
    } else if (name.equals("completion")) {
      terminal.out().print(Commands.completion());
      return ANSWERED;
    } else if (List.of("-V", "--version").contains(name)) {
      terminal
          .out()
          .println(
              "locus "
                  + Objects.toString(
                      Shell.class.getPackage().getImplementationVersion(), "unknown"));
      return ANSWERED;
    }
    // Wiring the plugins takes about as long as parsing the arguments and reading a small input.
    FutureTask<Locus> defaults = new FutureTask<>(Locus::withDefaults);
    Thread wiring = new Thread(defaults, "locus-wiring");
    wiring.setDaemon(true);
    wiring.start();
    CommandLine parser = Commands.parser(name);
    if (parser
        .parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length))
        .isUsageHelpRequested()) {
      parser.setCommandName("locus " + name).usage(terminal.out(), CommandLine.Help.Ansi.OFF);
      return ANSWERED;
    }
    return parser.<Job>getCommand().run(terminal, defaults);
  }
}
