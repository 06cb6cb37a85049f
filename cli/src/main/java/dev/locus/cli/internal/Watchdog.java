package dev.locus.cli.internal;

import dev.locus.workbench.internal.Run;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** Ends the process when a time-out passes during work that never looks at the clock. */
final class Watchdog implements AutoCloseable {
  private final Terminal terminal;
  private final Duration grace;
  private @Nullable Timer timer;

  Watchdog(Terminal terminal, Duration grace) {
    this.terminal = terminal;
    this.grace = grace;
  }

  /** Starts the clock, unless it is running. */
  void arm(Duration timeout) {
    if (timer == null && terminal.ownsProcess()) {
      timer = new Timer("locus-watchdog", true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              terminal.tell("locus: " + Run.timedOut(timeout).getMessage());
              System.exit(Shell.NO_ANSWER);
            }
          },
          timeout.plus(grace).toMillis());
    }
  }

  @Override
  public void close() {
    if (timer != null) {
      timer.cancel();
    }
  }
}
