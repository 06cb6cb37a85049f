package dev.locus.exact.internal.free;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.ModularEchelon.Pivot;
import dev.locus.exact.internal.ring.Residues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Lifts a reduced echelon form from its images modulo several primes to Q, row by row. */
final class EchelonLifter {
  /** A fraction is believed when its residue has this many bits to spare. */
  private static final int SPARE_BITS = 10;

  private final MacaulayMatrix<Rational> matrix;
  private final List<Long> primes = new ArrayList<>();
  private final List<List<Pivot>> images = new ArrayList<>();
  private int[] leads = new int[0];

  EchelonLifter(MacaulayMatrix<Rational> matrix) {
    this.matrix = matrix;
  }

  /**
   * Adds an image. An unlucky prime shows a smaller rank or later pivots; its image is dropped,
   * whether it comes before or after a better one.
   */
  void add(ModularEchelon echelon) {
    List<Pivot> rows = echelon.rows();
    int[] columns = rows.stream().mapToInt(row -> row.columns[0]).toArray();
    int quality =
        columns.length != leads.length
            ? columns.length - leads.length
            : Arrays.compare(leads, columns);
    if (quality > 0) {
      leads = columns;
      primes.clear();
      images.clear();
    }
    if (quality >= 0) {
      primes.add(echelon.prime());
      images.add(rows);
      matrix.budget().hold(8 * echelon.entries() * images.size());
    }
  }

  /** The rules, smallest lead first; empty while the primes are too few. */
  Optional<List<Rule<Rational>>> lift() {
    Remainders remainders = new Remainders(primes);
    // Most attempts fail, and fail on almost any row: try a few before the threads start.
    for (int row = 0; row < leads.length; row += 1 + leads.length / 4) {
      if (lift(row, remainders).isEmpty()) {
        return Optional.empty();
      }
    }
    Map<Integer, Rule<Rational>> rules =
        new java.util.concurrent.ConcurrentSkipListMap<>(Comparator.reverseOrder());
    AtomicBoolean failed = new AtomicBoolean();
    AtomicLong bytes = new AtomicLong();
    matrix
        .budget()
        .context()
        .parallel(
            leads.length,
            row -> {
              matrix.budget().checkTime();
              if (!failed.get()) {
                lift(row, remainders)
                    .ifPresentOrElse(
                        rule -> {
                          matrix.budget().hold(bytes.addAndGet(rule.bytes()));
                          rules.put(row, rule);
                        },
                        () -> failed.set(true));
              }
            });
    return failed.get() ? Optional.empty() : Optional.of(List.copyOf(rules.values()));
  }

  private Optional<Rule<Rational>> lift(int row, Remainders remainders) {
    Pivot[] parts = images.stream().map(image -> image.get(row)).toArray(Pivot[]::new);
    int[] at = new int[parts.length];
    long[] residues = new long[parts.length];
    List<Word> words = new ArrayList<>();
    List<Rational> coefficients = new ArrayList<>();
    BigInteger modulus = remainders.modulus;
    BigInteger denominator = BigInteger.ONE;
    for (int column = next(parts, at); column != Integer.MAX_VALUE; column = next(parts, at)) {
      for (int k = 0; k < parts.length; k++) {
        boolean present = at[k] < parts[k].columns.length && parts[k].columns[at[k]] == column;
        residues[k] = present ? parts[k].values[at[k]++] : 0;
      }
      // The entries of a row share most of their denominator, which spares them Euclid's algorithm.
      BigInteger numerator =
          remainders.balanced(remainders.combine(residues).multiply(denominator));
      if (numerator.bitLength() + denominator.bitLength() + SPARE_BITS > modulus.bitLength()) {
        Rational extra = Residues.reconstruct(numerator, modulus).orElse(null);
        if (extra == null) {
          return Optional.empty();
        }
        numerator = extra.numerator();
        denominator = denominator.multiply(extra.denominator());
        if (numerator.bitLength() + denominator.bitLength() + SPARE_BITS > modulus.bitLength()) {
          return Optional.empty();
        }
      }
      words.add(matrix.word(matrix.reducers().size() + column));
      coefficients.add(fraction(numerator, denominator));
    }
    return Optional.of(
        new Rule<>(new FreePolynomial<>(words, coefficients), Derivation.untraced()));
  }

  /** The first column that any of the images has not yet delivered. */
  private static int next(Pivot[] parts, int[] at) {
    int column = Integer.MAX_VALUE;
    for (int k = 0; k < parts.length; k++) {
      column = at[k] < parts[k].columns.length ? Math.min(column, parts[k].columns[at[k]]) : column;
    }
    return column;
  }

  private static Rational fraction(BigInteger numerator, BigInteger denominator) {
    return Math.max(numerator.bitLength(), denominator.bitLength()) < Long.SIZE - 1
        ? Rational.of(numerator.longValue(), denominator.longValue())
        : Rational.of(numerator, denominator);
  }

  /** Chinese remaindering for fixed primes. */
  private static final class Remainders {
    private final BigInteger modulus;
    private final BigInteger half;
    private final BigInteger[] units;

    Remainders(List<Long> primes) {
      modulus =
          primes.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
      half = modulus.shiftRight(1);
      units = primes.stream().map(BigInteger::valueOf).map(this::unit).toArray(BigInteger[]::new);
    }

    /** The number that is 1 modulo this prime and 0 modulo the others. */
    private BigInteger unit(BigInteger prime) {
      BigInteger others = modulus.divide(prime);
      return others.multiply(others.modInverse(prime));
    }

    BigInteger combine(long[] residues) {
      BigInteger sum = BigInteger.ZERO;
      for (int k = 0; k < units.length; k++) {
        sum = sum.add(units[k].multiply(BigInteger.valueOf(residues[k])));
      }
      return sum;
    }

    /** The representative of least magnitude. */
    BigInteger balanced(BigInteger value) {
      BigInteger residue = value.mod(modulus);
      return residue.compareTo(half) > 0 ? residue.subtract(modulus) : residue;
    }
  }
}
