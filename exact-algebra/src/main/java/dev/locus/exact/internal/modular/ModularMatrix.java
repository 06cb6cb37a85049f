package dev.locus.exact.internal.modular;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.integer.Tasks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A matrix of fractions, prepared for reduction modulo many primes. */
public final class ModularMatrix {
  private final FractionMatrix matrix;

  /** The real numerators, if doubles hold them; else no rows. */
  private final double[][] small;

  public ModularMatrix(FractionMatrix matrix) {
    this.matrix = matrix;
    this.small = new double[matrix.numeratorBits() < 52 ? matrix.rows() : 0][matrix.columns()];
    for (int i = 0; i < small.length; i++) {
      int row = i;
      Arrays.setAll(small[i], j -> matrix.re(row, j).doubleValue());
    }
  }

  /** Whether the prime does not divide the denominator. */
  public boolean hasImage(WordPrime prime) {
    return prime.of(matrix.denominator()) != 0;
  }

  /** The rows modulo a prime, with {@code unit} in the place of i. */
  public double[][] image(WordPrime prime, double unit) {
    double scale = prime.inverse(prime.of(matrix.denominator()));
    double[][] image = new double[matrix.rows()][];
    for (int i = 0; i < image.length; i++) {
      double[] row =
          small.length > 0 ? prime.reduce(small[i].clone()) : new double[matrix.columns()];
      for (int j = 0; j < row.length && small.length == 0; j++) {
        row[j] = prime.of(matrix.re(i, j));
      }
      for (int j = 0; j < row.length && !matrix.isReal(); j++) {
        row[j] = prime.reduce(row[j] + unit * prime.of(matrix.im(i, j)));
      }
      image[i] = scale == 1 ? row : prime.times(scale, row);
    }
    return image;
  }

  /** The exact characteristic polynomial of a square matrix, in ascending powers. */
  public List<GaussianRational> characteristicPolynomial(Context context) {
    int n = matrix.rows();
    ModularMatrix integral = new ModularMatrix(matrix.numerator());
    // A coefficient is at most (1 + the largest eigenvalue)ⁿ in size.
    double bits = n * (Math.max(0, matrix.numerator().normExponent()) + 1.0) + 2;
    List<WordPrime> primes = new ArrayList<>();
    for (Iterator<WordPrime> supply = WordPrime.forLength(n); bits > 0; ) {
      primes.add(supply.next());
      bits -= Math.getExponent((double) primes.get(primes.size() - 1).value());
    }
    double[][][] parts = new double[primes.size()][][];
    Tasks.run(
        context,
        primes.size(),
        Math.pow(n + 10, 3),
        k -> {
          WordPrime prime = primes.get(k);
          DoubleFunction<double[]> image =
              unit ->
                  new FrobeniusForm(prime, integral.image(prime, unit)).characteristicPolynomial();
          parts[k] =
              matrix.isReal()
                  ? new double[][] {image.apply(0), new double[n + 1]}
                  : separate(
                      prime,
                      image.apply(prime.imaginaryUnit()),
                      image.apply(-prime.imaginaryUnit()));
        });
    RemainderTree tree = new RemainderTree(primes);
    return IntStream.rangeClosed(0, n)
        .mapToObj(
            power -> {
              BigInteger scale = matrix.denominator().pow(n - power);
              return new GaussianRational(
                  Rational.of(tree.lift(k -> parts[k][0][power]), scale),
                  Rational.of(tree.lift(k -> parts[k][1][power]), scale));
            })
        .toList();
  }

  /**
   * The real and imaginary parts of a vector, from its images with i and −i as the {@link
   * WordPrime#imaginaryUnit}.
   */
  public static double[][] separate(WordPrime prime, double[] plus, double[] minus) {
    double half = prime.inverse(2);
    double turn = prime.times(half, -prime.imaginaryUnit());
    return prime.multiply(
        new double[][] {{half, half}, {turn, -turn}}, new double[][] {plus, minus});
  }
}
