package dev.locus.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;

/**
 * Runs the command lines on standard input in one process, so that the launcher can archive the
 * classes that they load.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) {
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(line -> Shell.run(Terminal.ofProcess(), line.split(" ", -1)));
  }
}
