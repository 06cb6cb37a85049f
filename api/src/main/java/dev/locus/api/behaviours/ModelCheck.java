package dev.locus.api.behaviours;

import dev.locus.api.Result;
import java.util.List;

/**
 * What the observations say of a model.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param model the model that was tested
 * @param verdicts one for each observation
 */
public record ModelCheck(
    String method, List<String> warnings, DifferenceModel model, List<Verdict> verdicts)
    implements Result {
  public ModelCheck {
    warnings = List.copyOf(warnings);
    verdicts = List.copyOf(verdicts);
  }

  /** Whether no observation falsifies the model. */
  public boolean unfalsified() {
    return verdicts.stream().allMatch(Verdict::unfalsified);
  }
}
