package dev.locus.api.formulas;

import dev.locus.api.Problem;

/**
 * Asks whether an identity follows from hypotheses.
 *
 * @param claim an equation; one without {@code =} means "= 0"
 * @param hypotheses what may be used
 * @param options the bounds on the search
 */
public record ProofProblem(String claim, Hypotheses hypotheses, FormulaOptions options)
    implements Problem<ProofResult> {
  public static final String KIND = "prove";

  /** The problem with the default options. */
  public ProofProblem(String claim, Hypotheses hypotheses) {
    this(claim, hypotheses, FormulaOptions.defaults());
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String defaultMethod() {
    return "f4";
  }

  @Override
  public Class<ProofResult> resultType() {
    return ProofResult.class;
  }
}
