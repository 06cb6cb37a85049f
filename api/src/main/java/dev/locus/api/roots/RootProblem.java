package dev.locus.api.roots;

import dev.locus.api.Problem;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.systems.RationalFunction;
import java.util.List;
import java.util.Optional;

/**
 * Asks for all complex roots of a polynomial system.
 *
 * @param variables the unknowns
 * @param equations any number of polynomials that must vanish
 * @param function a function to evaluate on the roots; where the equations say that its gradient
 *     vanishes, these are its critical values (Hanzon et al., Section 4, Remark ii)
 * @param options the precision and the limits
 */
public record RootProblem(
    List<String> variables,
    List<Polynomial<GaussianRational>> equations,
    Optional<RationalFunction> function,
    RootOptions options)
    implements Problem<Roots> {
  public RootProblem {
    variables = List.copyOf(variables);
    equations = List.copyOf(equations);
    Variables.check(variables, equations);
    if (function.isPresent()) {
      Variables.check(variables, List.of(function.get().numerator(), function.get().denominator()));
    }
  }

  /** The problem with default options and no function. */
  public static RootProblem of(
      List<String> variables, List<Polynomial<GaussianRational>> equations) {
    return new RootProblem(variables, equations, Optional.empty(), RootOptions.defaults());
  }

  public RootProblem withFunction(RationalFunction criterion) {
    return new RootProblem(variables, equations, Optional.of(criterion), options);
  }

  public RootProblem withOptions(RootOptions changed) {
    return new RootProblem(variables, equations, function, changed);
  }

  @Override
  public String kind() {
    return "solve";
  }

  @Override
  public String defaultMethod() {
    return "auto";
  }

  @Override
  public Class<Roots> resultType() {
    return Roots.class;
  }
}
