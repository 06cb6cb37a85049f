package dev.locus.recovery.internal.rational;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.groebner.ChineseRemainders;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.exact.internal.ring.Residues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Solves AX = B over Q for integer matrices. By Cramer's rule det(A)·X is an integer matrix within
 * Hadamard's bound, so enough primes determine it.
 */
final class IntegerSystem {
  private static final int BITS_PER_PRIME = 30;

  /** A matrix that is singular modulo this many primes, and regular modulo none, is given up. */
  private static final int MAX_SINGULAR = 4;

  private final List<BigInteger[]> rows;
  private final int size;
  private final int rightSides;
  private final List<Long> primes = new ArrayList<>();

  /** For each prime, det(A)·X by rows and then det(A). */
  private final List<int[]> images = new ArrayList<>();

  private IntegerSystem(List<BigInteger[]> rows) {
    this.rows = rows;
    size = rows.size();
    rightSides = rows.get(0).length - size;
  }

  /** The X for the rows of [A B]; empty if A is singular. */
  static Optional<Rational[][]> solve(List<BigInteger[]> rows, Context context) {
    IntegerSystem system = new IntegerSystem(rows);
    return system.collectImages(context)
        ? Optional.of(system.fractions(system.combine(context), context))
        : Optional.empty();
  }

  private boolean collectImages(Context context) {
    IntToDoubleFunction columnBits =
        j ->
            rows.stream().mapToInt(row -> row[j].bitLength()).max().orElseThrow()
                + Math.log(size) / Math.log(4);
    double bits =
        IntStream.range(0, size).mapToDouble(columnBits).sum()
            + IntStream.range(size, size + rightSides).mapToDouble(columnBits).max().orElseThrow()
            + 2;
    Memory.require(
        bits * size * rightSides,
        "the exact basis, with numbers of about "
            + Numerals.count((long) (bits * Math.log10(2)), "digit")
            + ",");
    int needed = (int) (bits / BITS_PER_PRIME) + 1;
    PrimitiveIterator.OfLong source = Residues.primesBelow(1L << 31).iterator();
    while (primes.size() < needed) {
      long[] batch =
          LongStream.generate(source::nextLong)
              .limit(primes.isEmpty() ? MAX_SINGULAR : needed - primes.size())
              .toArray();
      int[][] results = new int[batch.length][];
      context.parallel(
          batch.length,
          k -> {
            context.settings().progress().report("exact basis, primes", k, needed);
            results[k] = image(batch[k]);
          });
      for (int k = 0; k < batch.length; k++) {
        if (results[k].length > 0) {
          primes.add(batch[k]);
          images.add(results[k]);
        }
      }
      if (primes.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Gauss–Jordan elimination modulo a prime; an empty array if A is singular there. */
  private int[] image(long prime) {
    long[][] a =
        rows.stream()
            .map(row -> Arrays.stream(row).mapToLong(entry -> Residues.of(entry, prime)).toArray())
            .toArray(long[][]::new);
    long square = prime * prime;
    long determinant = 1;
    for (int column = 0; column < size; column++) {
      int found = column;
      while (found < size && a[found][column] % prime == 0) {
        found++;
      }
      if (found == size) {
        return new int[0];
      }
      long[] pivot = a[found];
      a[found] = a[column];
      a[column] = pivot;
      long lead = pivot[column] % prime;
      determinant = determinant * (found == column ? lead : prime - lead) % prime;
      long scale = Residues.inverse(lead, prime);
      Arrays.setAll(pivot, j -> pivot[j] % prime * scale % prime);
      for (long[] row : a) {
        long factor = row == pivot ? 0 : row[column] % prime;
        // Entries stay in [0, p²), which spares a division for each.
        for (int j = column + 1; j < row.length; j++) {
          long difference = row[j] - factor * pivot[j];
          row[j] = difference + ((difference >> 63) & square);
        }
      }
    }
    int[] image = new int[size * rightSides + 1];
    for (int k = 0; k < image.length - 1; k++) {
      image[k] = (int) (a[k / rightSides][size + k % rightSides] % prime * determinant % prime);
    }
    image[image.length - 1] = (int) determinant;
    return image;
  }

  private BigInteger[] combine(Context context) {
    ChineseRemainders remainders = new ChineseRemainders(primes);
    BigInteger[] integers = new BigInteger[size * rightSides + 1];
    context.parallel(
        integers.length, k -> integers[k] = remainders.symmetric(j -> images.get(j)[k]));
    return integers;
  }

  /**
   * All that can cancel divides the gcd of the determinant and the numerators' product, which is
   * short.
   */
  private Rational[][] fractions(BigInteger[] integers, Context context) {
    BigInteger determinant = integers[integers.length - 1];
    BigInteger denominator = determinant.abs();
    BigInteger product = BigInteger.ONE;
    for (int k = 0; k < integers.length - 1; k++) {
      context.checkpoint();
      product =
          integers[k].signum() == 0 ? product : product.multiply(integers[k]).mod(denominator);
    }
    BigInteger shared = product.gcd(denominator);
    Rational[][] x = new Rational[size][rightSides];
    context.parallel(
        size * rightSides,
        k -> {
          BigInteger numerator = determinant.signum() < 0 ? integers[k].negate() : integers[k];
          BigInteger common =
              numerator.signum() == 0 ? denominator : numerator.mod(shared).gcd(shared);
          x[k / rightSides][k % rightSides] =
              Rational.inLowestTerms(numerator.divide(common), denominator.divide(common));
        });
    return x;
  }
}
