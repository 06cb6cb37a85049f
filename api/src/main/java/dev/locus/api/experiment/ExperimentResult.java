package dev.locus.api.experiment;

import dev.locus.api.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What an experiment found. In a row, a value is a {@code Long}, {@code Double}, {@code Boolean} or
 * {@code String}, and one that does not apply is left out.
 *
 * @param name the experiment's name
 * @param warnings cells without an answer, and comparisons that could not be made
 * @param directory holds {@code results.jsonl}, {@code results.csv} and {@code report.html}
 * @param rows one for each cell, as in those files
 * @param summaries one for each problem
 * @param disagreements one for each input and choice of parameters on which answers differ
 * @param resumed how many cells were taken from an earlier run
 */
public record ExperimentResult(
    String name,
    List<String> warnings,
    Path directory,
    List<Map<String, Object>> rows,
    List<Summary> summaries,
    List<Disagreement> disagreements,
    int resumed)
    implements Result {
  public ExperimentResult {
    warnings = List.copyOf(warnings);
    rows = List.copyOf(rows);
    summaries = List.copyOf(summaries);
    disagreements = List.copyOf(disagreements);
  }

  @Override
  public String method() {
    return "grid";
  }

  /**
   * The cells of one problem, taken together over repetitions and folds.
   *
   * @param problem its name
   * @param axes the settings and parameters that vary
   * @param metrics the columns that are summarised: seconds by their median, other numbers by their
   *     mean
   * @param rows one for each point of the grid, with {@code cells}, {@code answered} and, as in
   *     {@code testRmseSd}, standard deviations
   */
  public record Summary(
      String problem, List<String> axes, List<String> metrics, List<Map<String, Object>> rows) {
    public Summary {
      axes = List.copyOf(axes);
      metrics = List.copyOf(metrics);
      rows = List.copyOf(rows);
    }
  }

  /**
   * Answers that differ by more than the tolerance.
   *
   * @param problem the problem's name
   * @param description who differs from whom, in what and by how much
   * @param input a copy of the input
   * @param details a JSON file with each cell's row and values
   */
  public record Disagreement(String problem, String description, Path input, Path details) {}
}
