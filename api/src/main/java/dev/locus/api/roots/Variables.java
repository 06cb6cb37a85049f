package dev.locus.api.roots;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Polynomial;
import java.util.List;
import java.util.Set;

/** The checks that all problems on polynomial systems make of their variables. */
final class Variables {
  private static final int MAX_VARIABLES = 1000;

  private Variables() {}

  /** Refuses too few, too many or repeated names, and polynomials in other variables. */
  static void check(List<String> variables, List<? extends Polynomial<?>> polynomials) {
    if (variables.isEmpty() || variables.size() > MAX_VARIABLES) {
      throw new BadInputException(
          "a system needs 1 to " + MAX_VARIABLES + " variables, not " + variables.size());
    }
    if (Set.copyOf(variables).size() != variables.size()) {
      throw new BadInputException("a variable is listed twice in " + variables);
    }
    for (Polynomial<?> polynomial : polynomials) {
      if (!polynomial.variables().equals(variables)) {
        throw new BadInputException(
            "a polynomial is in the variables " + polynomial.variables() + ", not " + variables);
      }
    }
  }
}
