package org.example.locus;

import dev.locus.api.Result;
import java.util.List;

/** The largest eigenvalue, with its evidence: up to rounding, it lies between the two bounds. */
public record PerronRoot(String method, double lower, double upper, int steps) implements Result {
  public double root() {
    return (lower + upper) / 2;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
