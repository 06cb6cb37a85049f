package dev.locus.vanishing.internal.factor;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.rows.Term;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The matrix H with vᴴHv = Σ ‖∇f‖² over the rows, for the polynomial f with coefficients v. It
 * needs no pass of its own: a term's derivatives are multiples of its divisors.
 */
public final class GradientGram {
  private GradientGram() {}

  /** The terms, followed by those of their divisors that are not among them. */
  public static List<Term> withDivisors(List<Term> terms) {
    Set<Term> all = new LinkedHashSet<>(terms);
    terms.forEach(term -> all.addAll(term.divisors()));
    return List.copyOf(all);
  }

  /**
   * H for the first {@code count} terms.
   *
   * @param factor the triangular factor of all the terms, which include the divisors of those
   * @param weights what each variable's derivative is multiplied by
   */
  public static Matrix of(
      Matrix factor,
      List<Term> terms,
      int count,
      IntToDoubleFunction weights,
      LinearAlgebra backend) {
    Map<Term, Integer> divisors = new LinkedHashMap<>();
    terms
        .subList(0, count)
        .forEach(
            term ->
                term.divisors().forEach(divisor -> divisors.putIfAbsent(divisor, divisors.size())));
    Matrix columns =
        factor.selectColumns(divisors.keySet().stream().mapToInt(terms::indexOf).toArray());
    Matrix gram = backend.multiply(columns.adjoint(), columns);
    double[] re = new double[count * count];
    double[] im = new double[factor.isComplex() ? re.length : 0];
    for (int variable = 0; variable < terms.get(0).monomial().variables(); variable++) {
      int i = variable;
      int[] having =
          IntStream.range(0, count).filter(a -> terms.get(a).monomial().exponent(i) > 0).toArray();
      int[] slot =
          Arrays.stream(having)
              .map(a -> divisors.getOrDefault(terms.get(a).dividedBy(i), 0))
              .toArray();
      double[] slope =
          Arrays.stream(having)
              .mapToDouble(a -> terms.get(a).monomial().exponent(i) * weights.applyAsDouble(i))
              .toArray();
      for (int b = 0; b < having.length; b++) {
        for (int a = 0; a < having.length; a++) {
          re[having[a] + count * having[b]] += slope[a] * slope[b] * gram.re(slot[a], slot[b]);
          if (im.length > 0) {
            im[having[a] + count * having[b]] += slope[a] * slope[b] * gram.im(slot[a], slot[b]);
          }
        }
      }
    }
    return factor.isComplex()
        ? Matrix.columnMajor(count, count, re, im)
        : Matrix.columnMajor(count, count, re);
  }
}
