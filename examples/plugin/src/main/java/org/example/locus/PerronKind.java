package org.example.locus;

import dev.locus.api.BadInputException;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.math.Matrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Makes the new kind of problem usable in experiments. Its file has a row of numbers a line. */
final class PerronKind implements ProblemKind<PerronRoot> {
  private static final Measure<PerronRoot> ROOT = new Measure<>("root", PerronRoot::root);

  @Override
  public List<String> parameters() {
    return List.of("width");
  }

  @Override
  public PerronProblem read(Path file, ParameterValues parameters) {
    try {
      double[][] rows =
          Files.readString(file).strip().lines().map(PerronKind::numbers).toArray(double[][]::new);
      return new PerronProblem(Matrix.ofRows(rows), parameters.real("width").orElse(1e-12));
    } catch (IOException | NumberFormatException e) {
      throw new BadInputException(file + ": is no matrix: " + e.getMessage(), e);
    }
  }

  @Override
  public List<Measure<PerronRoot>> metrics() {
    return List.of(ROOT, new Measure<>("steps", PerronRoot::steps));
  }

  @Override
  public List<Measure<PerronRoot>> values() {
    return List.of(ROOT);
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
