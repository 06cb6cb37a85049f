package dev.locus.api.spi;

import dev.locus.api.Problem;

/**
 * The key under which a solver registers.
 *
 * @param problem the {@link Problem#kind kind} of problem it answers
 * @param method its name, as {@code --method} takes it
 */
public record SolverId(String problem, String method) {
  @Override
  public String toString() {
    return problem + "/" + method;
  }
}
