package dev.locus.testkit.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.locus.Locus;
import dev.locus.api.internal.Numerals;
import dev.locus.formats.internal.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The clock, the peers' processes, a scratch directory and the table of results. */
final class Bench implements AutoCloseable {
  private static final double WARM_UP_SECONDS = 2;
  private static final double LONG_RUN_SECONDS = 10;
  private static final int RUNS = 3;

  private final Locus locus = Locus.withDefaults();
  private final Path scratch;

  /** What a process printed, its exit status, and how long it ran. */
  record Finished(String output, int status, double seconds) {}

  Bench() throws IOException {
    scratch = Files.createTempDirectory("locus-bench");
    System.out.println("| Case | Locus | Peer | Peer's time | Ratio |\n|---|---|---|---|---|");
  }

  Locus locus() {
    return locus;
  }

  /** The median of three runs after a warm-up; a run of over ten seconds is timed once, cold. */
  double seconds(Runnable work) {
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      double once = once(work);
      if (once > LONG_RUN_SECONDS) {
        return once;
      }
      spent += once;
    }
    return DoubleStream.generate(() -> once(work)).limit(RUNS).sorted().toArray()[RUNS / 2];
  }

  double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** A path in the scratch directory, where peers run. */
  Path path(String name) {
    return scratch.resolve(name);
  }

  /** Writes a scratch file. */
  Path write(String name, String text) {
    OutputFile.write(path(name), text);
    return path(name);
  }

  /** Copies a resource beside this class, such as a peer's script, to a scratch file. */
  Path resource(String name) {
    try (InputStream in = requireNonNull(Bench.class.getResourceAsStream(name), name)) {
      return write(name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a program; empty, with the reason on standard error, if it is absent or fails. */
  Optional<Finished> peer(String... command) {
    try {
      Finished run = process(List.of(command));
      if (run.status() == 0) {
        return Optional.of(run);
      }
      System.err.println(command[0] + " failed: " + run.output().strip());
    } catch (UncheckedIOException e) {
      System.err.println(command[0] + " is not installed");
    }
    return Optional.empty();
  }

  /** Runs {@code ./locus} with a heap limit such as {@code 256m}; it must answer. */
  Finished command(String heap, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "env", "LOCUS_OPTS=-Xmx" + heap, System.getProperty("locus.launcher", "locus")));
    command.addAll(List.of(arguments));
    Finished run = process(command);
    require(run.status() <= 1, run.output());
    return run;
  }

  /** Prints one row of the table. */
  void report(String name, double seconds, String peer, Optional<Double> peerSeconds) {
    System.out.println(
        "| "
            + name
            + " | "
            + time(seconds)
            + " | "
            + peer
            + " | "
            + peerSeconds
                .map(other -> time(other) + " | " + Numerals.rounded(other / seconds, 3))
                .orElse(peer.isEmpty() ? " | " : "not run | ")
            + " |");
  }

  /** Prints a row that has no peer. */
  void report(String name, double seconds) {
    report(name, seconds, "", Optional.empty());
  }

  /** Stops the run if an answer is wrong: its time would mean nothing. */
  static void require(boolean right, String otherwise) {
    if (!right) {
      throw new IllegalStateException(otherwise);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private Finished process(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true);
    // These would hold NumPy's OpenBLAS to the kernels of an older processor.
    builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Finished(
          output, process.onExit().join().exitValue(), (System.nanoTime() - start) / 1e9);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String time(double seconds) {
    return Numerals.rounded(seconds, 3) + " s";
  }
}
