package dev.locus.recovery.internal.roots;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.groebner.UnivariateRepresentation;
import dev.locus.recovery.internal.evaluation.BigComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The roots from a {@link UnivariateRepresentation}. It raises its precision as far as needed, so
 * it separates any cluster and gives multiple roots to full accuracy.
 *
 * @param representation the exact polynomials
 * @param real whether the system is real
 * @param newton judges the residuals
 * @param context the run
 */
record UnivariateRoots(
    UnivariateRepresentation representation, boolean real, Newton newton, Context context) {
  private static final int MAX_DOUBLINGS = 12;

  /**
   * The roots of one multiplicity, given the linear form's values on any of them that are known.
   */
  List<PreciseRoot> roots(int multiplicity, List<BigComplex> known, int bits) {
    Aberth aberth = new Aberth(representation.factors().get(multiplicity - 1), known, context);
    List<List<BigComplex>> before = List.of();
    int precision = Newton.CONFIRMED_BITS + Newton.GUARD_BITS;
    for (; precision >> MAX_DOUBLINGS < bits; precision *= 2) {
      List<List<BigComplex>> points =
          aberth.isolate(precision).map(zeros -> points(zeros, aberth)).orElse(List.of());
      List<PreciseRoot> roots = new ArrayList<>();
      for (int k = 0; k < Math.min(points.size(), before.size()); k++) {
        settled(points.get(k), before.get(k), bits)
            .ifPresent(point -> roots.add(new PreciseRoot(point, multiplicity)));
      }
      if (roots.size() == representation.factors().get(multiplicity - 1).size() - 1) {
        return roots;
      }
      before = points;
    }
    throw new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "the roots could not be separated with " + Numerals.count(precision / 2, "bit"));
  }

  /** The points at the zeros; none if the precision is too low for the denominator. */
  private List<List<BigComplex>> points(List<BigComplex> zeros, Aberth aberth) {
    if (zeros.isEmpty()) {
      return List.of();
    }
    int precision = zeros.get(0).bits();
    Function<List<GaussianRational>, List<BigComplex>> round =
        f -> f.stream().map(c -> BigComplex.of(c, precision)).toList();
    List<BigComplex> denominator = round.apply(representation.denominator());
    List<List<BigComplex>> numerators = representation.numerators().stream().map(round).toList();
    List<List<BigComplex>> points = new ArrayList<>();
    for (int k = 0; k < zeros.size(); k++) {
      context.checkpoint();
      BigComplex zero = real && aberth.meetsRealAxis(k) ? zeros.get(k).realPart() : zeros.get(k);
      BigComplex divisor = Aberth.value(denominator, zero);
      if (divisor.isZero()) {
        return List.of();
      }
      points.add(numerators.stream().map(f -> Aberth.value(f, zero).dividedBy(divisor)).toList());
    }
    return points;
  }

  /**
   * The point, if half the precision gave the same. A part that is far smaller than the change is a
   * rounding error around zero.
   */
  private Optional<List<BigComplex>> settled(
      List<BigComplex> point, List<BigComplex> before, int bits) {
    List<BigComplex> cleaned = new ArrayList<>();
    for (int i = 0; i < point.size(); i++) {
      BigComplex z = point.get(i);
      double change = Math.max(z.minus(before.get(i)).log2(), z.log2() - z.bits() / 2.0);
      BigComplex kept = z.chopped(change - z.bits() / 4.0);
      if (change > (kept.isZero() ? PreciseRoot.scale(point) : kept.log2()) - bits) {
        return Optional.empty();
      }
      cleaned.add(kept);
    }
    boolean staysComplex = !real || isReal(cleaned) == isReal(point);
    return staysComplex && newton.isRoot(cleaned, bits) ? Optional.of(cleaned) : Optional.empty();
  }

  private static boolean isReal(List<BigComplex> point) {
    return point.stream().allMatch(z -> z.imaginaryPart().isZero());
  }
}
