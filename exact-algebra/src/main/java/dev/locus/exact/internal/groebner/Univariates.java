package dev.locus.exact.internal.groebner;

import dev.locus.exact.internal.ring.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Polynomials in one variable modulo a prime above their degree: arrays of residues in descending
 * powers, with no leading zero.
 *
 * @param prime the characteristic
 */
record Univariates(long prime) {
  /** The monic polynomial whose roots have these sums of k-th powers, by Newton's identities. */
  int[] fromPowerSums(int[] sums) {
    int[] f = new int[sums.length];
    f[0] = 1;
    for (int k = 1; k < f.length; k++) {
      f[k] = (int) ((prime - convolution(f, sums, k)) * Residues.inverse(k, prime) % prime);
    }
    return f;
  }

  /** The first coefficients of a product. */
  int[] productHead(int[] a, int[] b, int length) {
    return IntStream.range(0, length).map(k -> (int) convolution(a, b, k)).toArray();
  }

  /** The product of the distinct linear factors of a monic polynomial. */
  int[] squareFreePart(int[] f) {
    return divide(f, gcd(f, derivative(f))).get(0);
  }

  /** The monic square-free f₁, f₂, … with f = f₁ f₂² f₃³ …, by Musser's algorithm. */
  List<int[]> squareFreeFactors(int[] f) {
    List<int[]> factors = new ArrayList<>();
    int[] repeated = gcd(f, derivative(f));
    int[] distinct = divide(f, repeated).get(0);
    while (distinct.length > 1) {
      int[] staying = gcd(distinct, repeated);
      factors.add(divide(distinct, staying).get(0));
      repeated = divide(repeated, staying).get(0);
      distinct = staying;
    }
    return factors;
  }

  private long convolution(int[] a, int[] b, int k) {
    long sum = 0;
    for (int j = 0; j <= k; j++) {
      sum = (sum + (long) a[j] * b[k - j]) % prime;
    }
    return sum;
  }

  private int[] derivative(int[] f) {
    return IntStream.range(0, f.length - 1)
        .map(k -> (int) ((f.length - 1L - k) * f[k] % prime))
        .toArray();
  }

  private int[] gcd(int[] first, int[] second) {
    int[] a = first;
    for (int[] b = second; b.length > 0; ) {
      int[] rest = divide(a, b).get(1);
      a = b;
      b = rest;
    }
    long scale = Residues.inverse(a[0], prime);
    return Arrays.stream(a).map(c -> (int) (c * scale % prime)).toArray();
  }

  /** The quotient and the remainder. */
  private List<int[]> divide(int[] dividend, int[] divisor) {
    int[] rest = dividend.clone();
    int[] quotient = new int[Math.max(0, dividend.length - divisor.length + 1)];
    long inverse = Residues.inverse(divisor[0], prime);
    for (int k = 0; k < quotient.length; k++) {
      quotient[k] = (int) (rest[k] * inverse % prime);
      for (int j = 0; j < divisor.length; j++) {
        rest[k + j] = (int) ((rest[k + j] + (prime - quotient[k]) * divisor[j]) % prime);
      }
    }
    return List.of(quotient, Arrays.stream(rest).dropWhile(c -> c == 0).toArray());
  }
}
