package dev.locus.workbench.internal.experiment;

import dev.locus.api.Settings;
import dev.locus.api.experiment.ProblemKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One problem of an experiment with everything that is to be tried on it.
 *
 * @param name distinct within the experiment
 * @param kindName the kind of problem
 * @param kind reads and measures it
 * @param source where its input comes from
 * @param folder where relative paths start
 * @param grid its settings and parameters
 * @param repetitions each with the next seed
 * @param folds how its rows are split, if they are
 * @param metrics the names of its result columns
 * @param comparison what its answers are held against
 * @param settings what holds where the grid is silent; the time-out is that of one cell
 */
record Study(
    String name,
    String kindName,
    ProblemKind<?> kind,
    InputSource source,
    Path folder,
    Grid grid,
    int repetitions,
    Optional<Folds> folds,
    List<String> metrics,
    Comparison comparison,
    Settings settings) {
  /**
   * The settings whose names a kind has not taken for parameters, as {@code reduce} takes {@code
   * order}.
   */
  static List<String> settingNames(ProblemKind<?> kind) {
    return Grid.SETTINGS.stream().filter(name -> !kind.parameters().contains(name)).toList();
  }

  /** The number of cells. */
  double size() {
    return grid.size() * repetitions * folds.map(Folds::count).orElse(1);
  }

  /** All cells, in groups that are to be compared. Groups on the same input follow one another. */
  List<List<Cell>> groups() {
    Predicate<String> ofInput = source.parameters()::contains;
    Predicate<String> across = comparison.across()::contains;
    List<List<Cell>> groups = new ArrayList<>();
    for (int repetition = 1; repetition <= repetitions; repetition++) {
      for (Map<String, List<String>> input : grid.points(Map.of(), ofInput)) {
        for (Map<String, List<String>> question : grid.points(input, ofInput.or(across).negate())) {
          for (int fold = 1; fold <= folds.map(Folds::count).orElse(1); fold++) {
            List<Cell> group = new ArrayList<>();
            for (Map<String, List<String>> point :
                grid.points(question, across.and(ofInput.negate()))) {
              group.add(new Cell(this, point, repetition, fold));
            }
            groups.add(group);
          }
        }
      }
    }
    return groups;
  }
}
