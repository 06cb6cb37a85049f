package dev.locus.control.internal.modular;

import dev.locus.api.systems.Time;
import dev.locus.exact.internal.modular.WordPolynomials;
import dev.locus.exact.internal.modular.WordPrime;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The determinant of an equation's operator modulo a prime, up to a sign that is the same for all
 * primes.
 */
final class Determinants {
  private Determinants() {}

  /** ∏(λ + μ) or ∏(1 + λμ) over the roots λ of f and μ of g. */
  static double of(WordPrime prime, double[] f, double[] g, Time time) {
    int n = g.length - 1;
    double[] reflected = new double[n + 1];
    for (int k = 0; k <= n; k++) {
      reflected[time == Time.CONTINUOUS ? k : n - k] = k % 2 == 0 ? g[k] : -g[k];
    }
    return new WordPolynomials(prime).bezout(f, reflected).resultant();
  }

  /** ∏(λᵢ + λⱼ) or ∏(1 − λᵢλⱼ) over the roots of f with i ≤ j, which has half as many digits. */
  static double symmetric(WordPrime prime, double[] f, Time time) {
    int n = f.length - 1;
    if (time == Time.CONTINUOUS) {
      return prime.times(prime.times(prime.power(2, n), f[0]), hurwitz(prime, f));
    }
    // (1 − s)ⁿ f((1 + s)/(1 − s)) has the roots μ with μᵢ + μⱼ = 2(λᵢλⱼ − 1)/((1 + λᵢ)(1 + λⱼ)).
    WordPolynomials polynomials = new WordPolynomials(prime);
    double[] cayley = {1};
    double[] power = {1};
    for (int k = n - 1; k >= 0; k--) {
      power = polynomials.multiply(new double[] {1, -1}, power);
      cayley = polynomials.multiply(new double[] {1, 1}, cayley);
      WordPrime.addMultiple(cayley, f[k], power);
      prime.reduce(cayley);
    }
    if (cayley[n] == 0) {
      return 0;
    }
    double scale =
        prime.times(prime.power(cayley[n], n), prime.power(prime.inverse(2), n * (n - 1L) / 2));
    return prime.times(
        prime.times(scale, cayley[0]),
        hurwitz(prime, prime.times(prime.inverse(cayley[n]), cayley)));
  }

  /**
   * Orlando's formula: ∏(λᵢ + λⱼ) over i &lt; j is the resultant of the even and odd parts of a
   * monic f.
   */
  private static double hurwitz(WordPrime prime, double[] f) {
    int n = f.length - 1;
    IntFunction<double[]> part =
        parity ->
            IntStream.rangeClosed(0, n)
                .filter(k -> k % 2 == parity)
                .mapToDouble(k -> f[k])
                .toArray();
    return n == 1
        ? 1
        : new WordPolynomials(prime).bezout(part.apply(n % 2), part.apply(1 - n % 2)).resultant();
  }
}
