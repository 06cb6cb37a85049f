package dev.locus.cli;

import dev.locus.cli.internal.Shell;
import dev.locus.cli.internal.Terminal;

/** Runs {@code locus COMMAND INPUT [options]}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Shell.run(Terminal.ofProcess(), arguments));
  }
}
