package dev.locus.api.fit;

import dev.locus.api.Result;
import dev.locus.api.relations.Scaling;
import java.util.List;

/**
 * The chosen model, with what it was chosen from and what it has to beat.
 *
 * @param method the solver that ran
 * @param backend the backend that it used
 * @param warnings what was left out of the table, and what limits the answer
 * @param chosen the simplest model that meets τ, or the closest if none does; without τ, the one
 *     that validates best
 * @param alternatives models from simple to accurate, the chosen one among them
 * @param mean the baseline that predicts the mean
 * @param linear the baseline of linear regression
 * @param trainRows the number of training rows
 * @param holdoutRows the number of rows after them
 * @param eps the threshold, given or chosen
 * @param scaling the scaling under which ε applies
 * @param tau the bound on the norm of the training errors, given or reached
 * @param meetsTau whether the chosen model keeps that bound
 */
public record Fit(
    String method,
    String backend,
    List<String> warnings,
    Candidate chosen,
    List<Candidate> alternatives,
    Candidate mean,
    Candidate linear,
    long trainRows,
    long holdoutRows,
    double eps,
    Scaling scaling,
    double tau,
    boolean meetsTau)
    implements Result {
  public Fit {
    warnings = List.copyOf(warnings);
    alternatives = List.copyOf(alternatives);
  }

  /** The chosen model. */
  public Model model() {
    return chosen.model();
  }
}
