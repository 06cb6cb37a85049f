package dev.locus.exact.internal.modular;

import java.util.Arrays;

/** Polynomials modulo a {@link WordPrime}, as arrays of coefficients in ascending powers. */
public final class WordPolynomials {
  private final WordPrime prime;

  /**
   * The outcome of Euclid's algorithm on a monic f and any h.
   *
   * @param resultant the product of h over the roots of f
   * @param inverse the inverse of h modulo f, unless the resultant is zero
   */
  @SuppressWarnings("ArrayRecordComponent") // handed straight to the caller, and never compared
  public record Bezout(double resultant, double[] inverse) {}

  public WordPolynomials(WordPrime prime) {
    this.prime = prime;
  }

  public double[] multiply(double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      addShifted(product, a[i], b, b.length, i);
    }
    return prime.reduce(product);
  }

  /** x·a modulo a monic f, for an a with as many coefficients as f has roots. */
  public double[] timesX(double[] a, double[] f) {
    double[] shifted = new double[a.length];
    System.arraycopy(a, 0, shifted, 1, a.length - 1);
    WordPrime.addMultiple(shifted, -a[a.length - 1], f);
    return prime.reduce(shifted);
  }

  /** a·b modulo a monic f, for an a with as many coefficients as f has roots. */
  public double[] multiplyModulo(double[] a, double[] b, double[] f) {
    double[] product = new double[a.length];
    double[] shifted = a;
    for (double coefficient : b) {
      WordPrime.addMultiple(product, coefficient, shifted);
      shifted = timesX(shifted, f);
    }
    return prime.reduce(product);
  }

  /** Euclid's algorithm, with the cofactor of h. */
  public Bezout bezout(double[] f, double[] h) {
    // Invariant: the result is resultant · Res(r0, r1), and t·h = r modulo f for both pairs.
    double[] r0 = f.clone();
    double[] r1 = h.clone();
    double[] t0 = new double[f.length + h.length];
    double[] t1 = new double[t0.length];
    t1[0] = 1;
    int degree0 = f.length - 1;
    int degree1 = degree(r1, r1.length - 1);
    double resultant = 1;
    while (degree1 > 0) {
      double scale = -prime.inverse(r1[degree1]);
      int cofactorLength = degree(t1, t1.length - 1) + 1;
      for (int k = degree0; k >= degree1; k--) {
        double factor = prime.times(prime.reduce(r0[k]), scale);
        addShifted(r0, factor, r1, degree1 + 1, k - degree1);
        addShifted(t0, factor, t1, cofactorLength, k - degree1);
      }
      int remainder = degree(prime.reduce(r0), degree0);
      resultant =
          prime.times(
              degree0 * degree1 % 2 == 0 ? resultant : -resultant,
              prime.power(r1[degree1], degree0 - remainder));
      double[] r = r0;
      double[] t = prime.reduce(t0);
      r0 = r1;
      t0 = t1;
      r1 = r;
      t1 = t;
      degree0 = degree1;
      degree1 = remainder;
    }
    if (degree1 < 0) {
      return new Bezout(degree0 == 0 ? resultant : 0, new double[0]);
    }
    return new Bezout(
        prime.times(resultant, prime.power(r1[0], degree0)),
        prime.times(prime.inverse(r1[0]), Arrays.copyOf(t1, f.length - 1)));
  }

  private static int degree(double[] a, int atMost) {
    int degree = atMost;
    while (degree >= 0 && a[degree] == 0) {
      degree--;
    }
    return degree;
  }

  private static void addShifted(
      double[] target, double factor, double[] a, int length, int shift) {
    for (int j = 0; j < length; j++) {
      target[j + shift] += factor * a[j];
    }
  }
}
