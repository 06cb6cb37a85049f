package dev.locus.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param out results
 * @param err warnings, errors and progress
 * @param interactive whether a person is watching {@code err}
 * @param ownsProcess whether a run that overstays its time-out may be ended with the process
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, boolean ownsProcess) {
  /** Standard output and error, in UTF-8. The launcher says whether the latter is a terminal. */
  public static Terminal ofProcess() {
    return new Terminal(
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        Boolean.getBoolean("locus.terminal"),
        true);
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
  }

  /** Prints a line on standard error at once. */
  public void tell(String line) {
    err.println(line);
    err.flush();
  }
}
