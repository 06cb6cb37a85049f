package dev.locus.recovery.internal.roots;

import dev.locus.api.roots.DecimalComplex;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.spi.Context;
import dev.locus.recovery.internal.evaluation.BigComplex;
import dev.locus.recovery.internal.evaluation.BigEvaluator;
import dev.locus.recovery.internal.evaluation.CompiledSystem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Rounds roots to the digits asked for, and evaluates the user's own equations and function there.
 */
final class RootWriter {
  /** Real roots first, and then by the coordinates in turn. */
  static final Comparator<Root> ORDER =
      Comparator.<Root, Boolean>comparing(root -> !root.isReal())
          .thenComparing(
              root -> root.point().toArray(DecimalComplex[]::new),
              (a, b) ->
                  Arrays.compare(
                      a,
                      b,
                      Comparator.comparing(DecimalComplex::re).thenComparing(DecimalComplex::im)));

  private final int digits;
  private final int bits;
  private final BigEvaluator equations;
  private final Optional<BigEvaluator> function;

  /** Takes the accuracy of the points to come, in bits. */
  RootWriter(RootProblem problem, int bits, Context context) {
    int n = problem.variables().size();
    this.digits = problem.options().digits();
    this.bits = bits;
    equations = new BigEvaluator(new CompiledSystem(problem.equations(), n, context), context);
    function =
        problem
            .function()
            .map(
                f ->
                    new BigEvaluator(
                        new CompiledSystem(List.of(f.numerator(), f.denominator()), n, context),
                        context));
  }

  Root write(List<BigComplex> point, int multiplicity) {
    List<DecimalComplex> rounded = point.stream().map(z -> z.toDecimal(digits)).toList();
    double residual =
        equations.residual(
            rounded.stream().map(z -> BigComplex.of(z, bits + Newton.GUARD_BITS)).toList());
    // Zero is kept for a residual that is zero, so one below the range of doubles is rounded up.
    return new Root(
        rounded,
        multiplicity,
        Double.isInfinite(residual) ? 0 : Math.max(Double.MIN_NORMAL, Math.pow(2, residual)),
        function.flatMap(f -> value(f.values(point))));
  }

  private Optional<DecimalComplex> value(List<BigEvaluator.Value> parts) {
    BigEvaluator.Value numerator = parts.get(0);
    BigEvaluator.Value denominator = parts.get(1);
    if (denominator.relative() < -bits) {
      return Optional.empty();
    }
    double noise = numerator.scale() - denominator.sum().log2() - bits;
    return Optional.of(
        numerator.sum().dividedBy(denominator.sum()).chopped(noise).toDecimal(digits));
  }
}
