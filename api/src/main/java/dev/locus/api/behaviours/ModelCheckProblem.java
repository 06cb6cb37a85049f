package dev.locus.api.behaviours;

import dev.locus.api.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Asks whether each observation is part of some solution of a model. The methods are {@code
 * generalised} and {@code normal-forms}.
 *
 * @param model the equations
 * @param observations the data
 * @param tolerance the largest Euclidean distance from an exact trajectory that still passes;
 *     without it, the test is exact
 * @param extension a box to continue the data to; it grows as needed to hold an observation
 */
public record ModelCheckProblem(
    DifferenceModel model,
    List<Observation> observations,
    OptionalDouble tolerance,
    Optional<Window> extension)
    implements Problem<ModelCheck> {
  public ModelCheckProblem {
    observations = List.copyOf(observations);
    Observation.requireFit(observations, model);
    model.requireMeasurable(tolerance);
    extension.ifPresent(window -> model.requireCorner("the extension to", window.high()));
  }

  /** The exact test. */
  public static ModelCheckProblem of(DifferenceModel model, List<Observation> observations) {
    return new ModelCheckProblem(model, observations, OptionalDouble.empty(), Optional.empty());
  }

  public ModelCheckProblem withTolerance(double distance) {
    return new ModelCheckProblem(model, observations, OptionalDouble.of(distance), extension);
  }

  /** Continues each observation to the smallest box that holds both its points and these. */
  public ModelCheckProblem withExtension(Window window) {
    return new ModelCheckProblem(model, observations, tolerance, Optional.of(window));
  }

  @Override
  public String kind() {
    return "check-model";
  }

  @Override
  public String defaultMethod() {
    return "generalised";
  }

  @Override
  public Class<ModelCheck> resultType() {
    return ModelCheck.class;
  }
}
