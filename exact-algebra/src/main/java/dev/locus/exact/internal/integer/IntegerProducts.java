package dev.locus.exact.internal.integer;

import dev.locus.api.spi.Context;
import dev.locus.exact.internal.modular.WordPrime;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Products of integer matrices, given as arrays of rows. */
final class IntegerProducts {
  /** The left factor is short if it takes at most this many passes. */
  private static final int MAX_PASSES = 8;

  private static final int LONG_BITS = 512;

  private IntegerProducts() {}

  static BigInteger[][] multiply(BigInteger[][] a, BigInteger[][] b, Context context) {
    int width = 53 - Integer.SIZE - (Integer.SIZE - Integer.numberOfLeadingZeros(b.length));
    int bitsA = bits(a);
    int bitsB = bits(b);
    if (Math.min(bitsA, bitsB) >= MAX_PASSES * width || Math.max(bitsA, bitsB) < LONG_BITS) {
      return plain(a, b, context);
    }
    return bitsA <= bitsB
        ? shortTimesLong(a, bitsA, b, Words.needed(bitsB + 1), width, context)
        : transpose(multiply(transpose(b), transpose(a), context));
  }

  static BigInteger[][] plain(BigInteger[][] a, BigInteger[][] b, Context context) {
    BigInteger[][] product = new BigInteger[a.length][b[0].length];
    Tasks.run(
        context,
        a.length,
        Tasks.product(bits(a), bits(b)) * b.length * b[0].length,
        i ->
            Arrays.setAll(
                product[i],
                j -> {
                  BigInteger sum = BigInteger.ZERO;
                  for (int k = 0; k < b.length; k++) {
                    sum = sum.add(a[i][k].multiply(b[k][j]));
                  }
                  return sum;
                }));
    return product;
  }

  static int bits(BigInteger[][] matrix) {
    return Stream.of(matrix).flatMap(Stream::of).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  static BigInteger[][] transpose(BigInteger[][] matrix) {
    return IntStream.range(0, matrix[0].length)
        .mapToObj(j -> Stream.of(matrix).map(row -> row[j]).toArray(BigInteger[]::new))
        .toArray(BigInteger[][]::new);
  }

  /**
   * Cuts A into digits of this width and B into words, whose sums of products doubles hold exactly.
   */
  private static BigInteger[][] shortTimesLong(
      BigInteger[][] a, int bitsA, BigInteger[][] b, int words, int width, Context context) {
    double[][][] digits = new double[bitsA / width + 1][a.length][b.length];
    for (int pass = 0; pass < digits.length; pass++) {
      for (int i = 0; i < a.length; i++) {
        for (int k = 0; k < b.length; k++) {
          digits[pass][i][k] =
              a[i][k].signum()
                  * (a[i][k].abs().shiftRight(pass * width).intValue() & ((1 << width) - 1));
        }
      }
    }
    BigInteger[][] product = new BigInteger[a.length][b[0].length];
    Tasks.run(
        context,
        b[0].length,
        (double) words * a.length * (b.length + 10),
        j -> {
          double[][] column = new double[b.length][words];
          for (int k = 0; k < b.length; k++) {
            long[] split = Words.split(b[k][j], words);
            Arrays.setAll(column[k], w -> (double) split[w]);
          }
          double[] sum = new double[words];
          long[] whole = new long[words];
          for (int i = 0; i < a.length; i++) {
            BigInteger entry = BigInteger.ZERO;
            for (int pass = digits.length - 1; pass >= 0; pass--) {
              Arrays.fill(sum, 0);
              WordPrime.addCombination(sum, digits[pass][i], column, 0, b.length);
              for (int w = 0; w < words; w++) {
                whole[w] = (long) sum[w];
              }
              entry = entry.shiftLeft(width).add(Words.join(whole));
            }
            product[i][j] = entry;
          }
        });
    return product;
  }
}
