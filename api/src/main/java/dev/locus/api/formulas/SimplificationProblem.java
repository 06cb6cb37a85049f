package dev.locus.api.formulas;

import dev.locus.api.Problem;

/**
 * Asks for a simpler formula with the same value.
 *
 * @param expression the formula
 * @param hypotheses what may be used
 * @param options the bounds on the search
 */
public record SimplificationProblem(
    String expression, Hypotheses hypotheses, FormulaOptions options)
    implements Problem<Simplification> {
  public static final String KIND = "simplify";

  /** The problem with the default options. */
  public SimplificationProblem(String expression, Hypotheses hypotheses) {
    this(expression, hypotheses, FormulaOptions.defaults());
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
  public Class<Simplification> resultType() {
    return Simplification.class;
  }
}
