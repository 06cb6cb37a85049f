package dev.locus.recovery.internal.rational;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.groebner.MultiplicationTable;
import dev.locus.exact.internal.ring.Fields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact border basis of rational points on a given order ideal. This one linear system does the
 * work of Buchberger–Möller followed by the change of order ideal (Algorithms 18 and 19).
 */
final class ExactInterpolation {
  private ExactInterpolation() {}

  /**
   * For each border term, its coefficients on the order ideal; empty if the points determine none.
   *
   * @param real whether the points are closed under conjugation, which makes the basis real
   */
  static Optional<GaussianRational[][]> forms(
      MultiplicationTable table,
      List<List<GaussianRational>> points,
      boolean real,
      Context context) {
    int size = table.size();
    // With xᵢ = Xᵢ/qᵢ the system in the Xᵢ has integer entries, and each term t gains a factor
    // t(q).
    List<BigInteger> q =
        IntStream.range(0, table.variables())
            .mapToObj(i -> Fractions.commonDenominator(points.stream().map(p -> p.get(i))))
            .toList();
    List<Monomial> terms = Stream.concat(table.terms().stream(), table.border().stream()).toList();
    List<Rational> gains =
        values(terms, q.stream().map(d -> GaussianRational.of(Rational.of(d))).toList()).stream()
            .map(GaussianRational::re)
            .toList();
    List<BigInteger[]> rows = new ArrayList<>();
    for (List<GaussianRational> point : points) {
      context.checkpoint();
      List<GaussianRational> values =
          values(
              terms,
              IntStream.range(0, q.size())
                  .mapToObj(i -> Fractions.wholeMultiple(point.get(i), q.get(i)))
                  .toList());
      if (real) {
        // Of two conjugate points, one gives the real part of their equation and one the imaginary.
        boolean lower =
            point.stream()
                    .mapToInt(z -> z.im().signum())
                    .filter(sign -> sign != 0)
                    .findFirst()
                    .orElse(0)
                < 0;
        rows.add(
            integers(values.stream().map(lower ? GaussianRational::im : GaussianRational::re)));
      } else {
        List<GaussianRational> widened =
            Stream.of(
                    values.subList(0, size),
                    values.subList(0, size).stream().map(GaussianRational.I::times).toList(),
                    values.subList(size, values.size()))
                .flatMap(List::stream)
                .toList();
        rows.add(integers(widened.stream().map(GaussianRational::re)));
        rows.add(integers(widened.stream().map(GaussianRational::im)));
      }
    }
    return IntegerSystem.solve(rows, context)
        .map(
            x -> {
              GaussianRational[][] forms = new GaussianRational[table.border().size()][size];
              context.parallel(
                  forms.length,
                  b ->
                      Arrays.setAll(
                          forms[b],
                          t -> {
                            Rational factor = gains.get(t).dividedBy(gains.get(size + b));
                            return new GaussianRational(
                                x[t][b].times(factor),
                                real ? Rational.ZERO : x[size + t][b].times(factor));
                          }));
              return forms;
            });
  }

  private static List<GaussianRational> values(List<Monomial> terms, List<GaussianRational> point) {
    return terms.stream()
        .map(
            term ->
                IntStream.range(0, point.size())
                    .mapToObj(i -> Fields.GAUSSIAN_RATIONALS.power(point.get(i), term.exponent(i)))
                    .reduce(GaussianRational.ONE, GaussianRational::times))
        .toList();
  }

  private static BigInteger[] integers(Stream<Rational> values) {
    return values.map(Rational::numerator).toArray(BigInteger[]::new);
  }
}
