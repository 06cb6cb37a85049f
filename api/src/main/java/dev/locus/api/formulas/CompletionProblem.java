package dev.locus.api.formulas;

import dev.locus.api.Problem;
import java.util.List;

/**
 * Asks for the reduced Gröbner basis of all that the hypotheses say.
 *
 * @param hypotheses the variables in ascending order, and the relations as assumptions
 * @param options where to cut the basis
 */
public record CompletionProblem(Hypotheses hypotheses, FormulaOptions options)
    implements Problem<FreeBasis> {
  public static final String KIND = "complete";

  /** The problem for relations among variables that ascend, up to a degree. */
  public static CompletionProblem of(
      List<String> variables, List<String> relations, int maxDegree) {
    return new CompletionProblem(
        Hypotheses.none().withVariables(variables).withAssumptions(relations),
        FormulaOptions.defaults().withMaxDegree(maxDegree));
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
  public Class<FreeBasis> resultType() {
    return FreeBasis.class;
  }
}
