package dev.locus.exact.internal.modular;

import dev.locus.exact.internal.ring.Residues;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;

/**
 * Arithmetic modulo a prime, on residues from about −p/2 to p/2 held in doubles. The prime is so
 * small that a whole dot product is exact, so a vector is reduced only once, and the loops are ones
 * that the JIT compiler vectorises. A matrix is an array of rows.
 */
public final class WordPrime {
  /** The most bits in a prime. */
  public static final int MAX_BITS = 25;

  private final double p;
  private final double reciprocal;

  private WordPrime(long prime) {
    this.p = (double) prime;
    this.reciprocal = 1 / p;
  }

  /** The primes of the form 4k + 1 that allow dot products of this length, largest first. */
  public static Iterator<WordPrime> forLength(int length) {
    long bound = Math.min(1L << MAX_BITS, (long) (2 * Math.sqrt(0x1p53 / (length + 8))));
    return Residues.primesBelow(bound)
        .filter(prime -> prime % 4 == 1)
        .mapToObj(WordPrime::new)
        .iterator();
  }

  public long value() {
    return (long) p;
  }

  /** The residue of an integer below 2⁵³ − p in size. */
  public double reduce(double integer) {
    return integer - p * Math.rint(integer * reciprocal);
  }

  /** Reduces a vector in place, and returns it. */
  public double[] reduce(double[] vector) {
    double prime = p;
    double inverse = reciprocal;
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= prime * Math.rint(vector[i] * inverse);
    }
    return vector;
  }

  public double of(BigInteger integer) {
    return reduce(
        integer.bitLength() < 52
            ? (double) integer.longValue()
            : (double) Residues.of(integer, value()));
  }

  /** The residue from 0 to p − 1. */
  public long positive(double residue) {
    return (long) (residue < 0 ? residue + p : residue);
  }

  public double times(double a, double b) {
    return reduce(a * b);
  }

  /** A new vector: this multiple of the given one. */
  public double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    addMultiple(product, factor, vector);
    return reduce(product);
  }

  /** The inverse of a residue that is not zero. */
  public double inverse(double residue) {
    return reduce((double) Residues.inverse(positive(residue), value()));
  }

  public double power(double base, long exponent) {
    double result = 1;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = times(times(result, result), (exponent & bit) == 0 ? 1 : base);
    }
    return result;
  }

  /** A square root of −1. */
  public double imaginaryUnit() {
    for (int base = 2; ; base++) {
      double root = power(base, (value() - 1) / 4);
      if (times(root, root) == -1) {
        return root;
      }
    }
  }

  /** The product of a row vector and a matrix that has at least one row. */
  public double[] multiply(double[] vector, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    addCombination(product, vector, matrix, 0, vector.length);
    return reduce(product);
  }

  public double[][] multiply(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    Arrays.setAll(product, i -> multiply(a[i], b));
    return product;
  }

  public static double[][] transpose(double[][] matrix) {
    double[][] transposed = new double[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = matrix[i][j];
      }
    }
    return transposed;
  }

  /**
   * Adds {@code factors[k]} times {@code rows[k]} to the target for each k in the range, without
   * reducing.
   */
  public static void addCombination(
      double[] target, double[] factors, double[][] rows, int from, int to) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      if (factors[k] != 0 || factors[k + 1] != 0 || factors[k + 2] != 0 || factors[k + 3] != 0) {
        addFour(target, factors, rows, k);
      }
    }
    for (; k < to; k++) {
      addMultiple(target, factors[k], rows[k]);
    }
  }

  /** Adds a multiple of a row to the start of the target, without reducing. */
  public static void addMultiple(double[] target, double factor, double[] row) {
    int length = Math.min(target.length, row.length);
    for (int j = 0; j < length; j++) {
      target[j] += factor * row[j];
    }
  }

  /**
   * Four rows at once save loads and stores of the target; with more, the loop is no longer
   * vectorised.
   */
  private static void addFour(double[] target, double[] factors, double[][] rows, int k) {
    double a = factors[k];
    double b = factors[k + 1];
    double c = factors[k + 2];
    double d = factors[k + 3];
    double[] w = rows[k];
    double[] x = rows[k + 1];
    double[] y = rows[k + 2];
    double[] z = rows[k + 3];
    for (int j = 0; j < target.length; j++) {
      target[j] += a * w[j] + b * x[j] + (c * y[j] + d * z[j]);
    }
  }
}
