package dev.locus.cli.internal;

import dev.locus.api.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** Shows progress on one line of a terminal, once a run has lasted long enough to need it. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long FIRST_NANOS = 700_000_000;
  private static final long INTERVAL_NANOS = 150_000_000;
  private static final String CLEAR = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean interactive;
  private volatile long due = System.nanoTime() + FIRST_NANOS;
  private boolean shown;

  ProgressLine(Terminal terminal) {
    this.err = terminal.err();
    this.interactive = terminal.interactive();
  }

  @Override
  public void report(String stage, long done, long total) {
    if (interactive && System.nanoTime() - due > 0) {
      show(
          stage
              + (total > 0
                  ? ": " + (int) (100.0 * done / total) + "%"
                  : done > 0 ? String.format(Locale.ROOT, ": %,d", done) : ""));
    }
  }

  @Override
  public synchronized void announce(String sentence) {
    close();
    err.println(sentence);
    err.flush();
  }

  private synchronized void show(String line) {
    due = System.nanoTime() + INTERVAL_NANOS;
    shown = true;
    err.print(CLEAR + line);
    err.flush();
  }

  @Override
  public synchronized void close() {
    if (shown) {
      shown = false;
      err.print(CLEAR);
      err.flush();
    }
  }
}
