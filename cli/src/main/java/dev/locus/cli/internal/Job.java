package dev.locus.cli.internal;

import dev.locus.Locus;
import dev.locus.api.Settings;
import dev.locus.formats.internal.OutputFile;
import dev.locus.workbench.internal.report.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command: the flags that all have, and the way from its answer to output and exit status. */
@Command(
    sortOptions = false,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    showAtFileInUsageHelp = false)
public abstract class Job {
  /** How long a solver may overstay its time-out, inside a call that cannot be interrupted. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 900,
      description = "The solver; 'locus plugins' lists them.")
  private @Nullable String method;

  @Option(
      names = "--json",
      order = 901,
      description = "Print one JSON object instead of the summary.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 902,
      description = "Save the result.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 903,
      description = "Write a self-contained page.")
  private @Nullable Path report;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      order = 904,
      description = "auto (default), ejml, ojalgo or openblas.")
  private @Nullable String backend;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = 905,
      description = "Settings in JSON or YAML; flags beat them.")
  private @Nullable Path configuration;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 906,
      description = "Load the plugin jars in this directory.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 907,
      description = "Seed of all random choices (default 1).")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 908,
      description = "Default: one per core.")
  private @Nullable Integer threads;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 909,
      description = "Give up after this long, with status 3.")
  private @Nullable Double timeout;

  @Option(
      names = {"-q", "--quiet"},
      order = 910,
      description = "No summary, warnings or progress.")
  private boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 911,
      description = "Show this help.")
  boolean help;

  /** Reads the input, has it solved, and says how to show the result. */
  protected abstract Answer answer(Invocation invocation);

  /** Runs the command and returns its exit status. */
  final int run(Terminal terminal, Future<Locus> defaults) {
    Stream.of(output, report).filter(Objects::nonNull).forEach(OutputFile::requireWritable);
    Answer answer;
    try (ProgressLine line = new ProgressLine(terminal);
        Watchdog watchdog = new Watchdog(terminal, GRACE)) {
      Settings settings = quiet ? settings() : settings().withProgress(line);
      settings.timeout().ifPresent(watchdog::arm);
      answer =
          answer(
              new Invocation(
                  defaults,
                  List.copyOf(plugins),
                  Optional.ofNullable(configuration),
                  settings,
                  watchdog,
                  report != null));
    }
    // The result is shown first, so that a file that cannot be written does not lose it.
    if (json) {
      terminal.out().print(answer.json().get());
    } else if (!quiet) {
      terminal.out().println(answer.summary().get().stripTrailing());
      terminal.out().flush();
      answer.result().warnings().forEach(warning -> terminal.tell("warning: " + warning));
    }
    terminal.out().flush();
    if (output != null) {
      answer.save().accept(output);
    }
    if (report != null) {
      answer
          .report()
          .orElse(
              file ->
                  new Page("locus " + getClass().getAnnotation(Command.class).name())
                      .warnings(answer.result().warnings())
                      .preformatted(answer.summary().get())
                      .write(file))
          .accept(report);
    }
    return answer.status();
  }

  private Settings settings() {
    Settings settings = Settings.defaults();
    settings = method == null ? settings : settings.withMethod(method);
    settings = backend == null ? settings : settings.withBackend(backend);
    settings = seed == null ? settings : settings.withSeed(seed);
    settings = threads == null ? settings : settings.withThreads(threads);
    return timeout == null
        ? settings
        : settings.withTimeout(Duration.ofNanos((long) (timeout * 1e9)));
  }
}
