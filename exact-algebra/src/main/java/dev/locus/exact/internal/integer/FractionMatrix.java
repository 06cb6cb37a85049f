package dev.locus.exact.internal.integer;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An immutable matrix over Q(i), not empty, as Gaussian integers over one positive denominator.
 * Nothing is cancelled until {@link #lowestTerms}, so arithmetic on long entries needs no gcds.
 */
public final class FractionMatrix {
  /** The {@link #normExponent} of zero: below any other, yet safe to add to. */
  public static final int ZERO_EXPONENT = -100_000_000;

  private final BigInteger[][] re;
  private final BigInteger[][] im;
  private final BigInteger denominator;
  private final boolean real;

  private FractionMatrix(BigInteger[][] re, BigInteger[][] im, BigInteger denominator) {
    this.re = re;
    this.im = im;
    this.denominator = denominator;
    this.real = Stream.of(im).flatMap(Stream::of).allMatch(entry -> entry.signum() == 0);
  }

  /** The matrix (re + i·im) / denominator, for a positive denominator. */
  public static FractionMatrix of(
      int rows,
      int columns,
      FieldMatrix.Entries<BigInteger> re,
      FieldMatrix.Entries<BigInteger> im,
      BigInteger denominator) {
    return new FractionMatrix(
        tabulate(rows, columns, re), tabulate(rows, columns, im), denominator);
  }

  public static FractionMatrix of(FieldMatrix<GaussianRational> matrix) {
    BigInteger common =
        matrix.toRows().stream()
            .flatMap(List::stream)
            .flatMap(z -> Stream.of(z.re().denominator(), z.im().denominator()))
            .distinct()
            .reduce(
                BigInteger.ONE,
                (multiple, next) -> requireRoom(Lehmer.lcm(multiple, next), matrix));
    Function<Rational, BigInteger> scaled =
        value ->
            value.isZero()
                ? BigInteger.ZERO
                : value.numerator().multiply(common.divide(value.denominator()));
    return of(
        matrix.rows(),
        matrix.columns(),
        (i, j) -> scaled.apply(matrix.get(i, j).re()),
        (i, j) -> scaled.apply(matrix.get(i, j).im()),
        common);
  }

  public static FractionMatrix identity(int size) {
    return of(
        size,
        size,
        (i, j) -> i == j ? BigInteger.ONE : BigInteger.ZERO,
        (i, j) -> BigInteger.ZERO,
        BigInteger.ONE);
  }

  public int rows() {
    return re.length;
  }

  public int columns() {
    return re[0].length;
  }

  /** The real part of a numerator. */
  public BigInteger re(int row, int column) {
    return re[row][column];
  }

  /** The imaginary part of a numerator. */
  public BigInteger im(int row, int column) {
    return im[row][column];
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** This matrix times its denominator. */
  public FractionMatrix numerator() {
    return new FractionMatrix(re, im, BigInteger.ONE);
  }

  /** The most bits in a part of a numerator. */
  public int numeratorBits() {
    return Math.max(IntegerProducts.bits(re), IntegerProducts.bits(im));
  }

  public boolean isReal() {
    return real;
  }

  public boolean isZero() {
    return real && Stream.of(re).flatMap(Stream::of).allMatch(entry -> entry.signum() == 0);
  }

  public boolean isHermitian() {
    return rows() == columns()
        && IntStream.range(0, rows())
            .allMatch(
                i ->
                    IntStream.rangeClosed(0, i)
                        .allMatch(
                            j -> re[i][j].equals(re[j][i]) && im[i][j].equals(im[j][i].negate())));
  }

  public FractionMatrix transpose() {
    return new FractionMatrix(
        IntegerProducts.transpose(re), IntegerProducts.transpose(im), denominator);
  }

  /** The conjugate transpose. */
  public FractionMatrix adjoint() {
    return of(rows(), columns(), this::re, (i, j) -> im[i][j].negate(), denominator).transpose();
  }

  public FractionMatrix negate() {
    return mapped(BigInteger::negate, denominator);
  }

  /** This matrix times 2 to a power of either sign. */
  public FractionMatrix shifted(int exponent) {
    return mapped(
        entry -> entry.shiftLeft(Math.max(exponent, 0)),
        denominator.shiftLeft(Math.max(-exponent, 0)));
  }

  /** (M + Mᴴ)/2. */
  public FractionMatrix hermitianPart() {
    return isHermitian() ? this : plus(adjoint()).shifted(-1);
  }

  /** Each part cut towards zero to a multiple of 2 to this power. */
  public FractionMatrix truncated(int exponent) {
    FractionMatrix scaled = shifted(-exponent);
    return scaled
        .mapped(entry -> entry.divide(scaled.denominator), BigInteger.ONE)
        .shifted(exponent);
  }

  public FractionMatrix plus(FractionMatrix other) {
    BigInteger common = Lehmer.lcm(denominator, other.denominator);
    UnaryOperator<BigInteger> mine = multiplier(common.divide(denominator));
    UnaryOperator<BigInteger> theirs = multiplier(common.divide(other.denominator));
    return of(
        rows(),
        columns(),
        (i, j) -> mine.apply(re[i][j]).add(theirs.apply(other.re[i][j])),
        (i, j) -> mine.apply(im[i][j]).add(theirs.apply(other.im[i][j])),
        common);
  }

  public FractionMatrix minus(FractionMatrix other) {
    return plus(other.negate());
  }

  public FractionMatrix times(FractionMatrix other, Context context) {
    BigInteger[][] zero = tabulate(rows(), other.columns(), (i, j) -> BigInteger.ZERO);
    BigInteger[][] rr = IntegerProducts.multiply(re, other.re, context);
    BigInteger[][] ri = other.real ? zero : IntegerProducts.multiply(re, other.im, context);
    BigInteger[][] ir = real ? zero : IntegerProducts.multiply(im, other.re, context);
    BigInteger[][] ii = real || other.real ? zero : IntegerProducts.multiply(im, other.im, context);
    return of(
        rows(),
        other.columns(),
        (i, j) -> rr[i][j].subtract(ii[i][j]),
        (i, j) -> ri[i][j].add(ir[i][j]),
        denominator.multiply(other.denominator));
  }

  /** The trace, as a 1 × 1 matrix. */
  public FractionMatrix trace() {
    Function<BigInteger[][], BigInteger> diagonal =
        part ->
            IntStream.range(0, rows())
                .mapToObj(k -> part[k][k])
                .reduce(BigInteger.ZERO, BigInteger::add);
    return of(1, 1, (i, j) -> diagonal.apply(re), (i, j) -> diagonal.apply(im), denominator);
  }

  /** An e with ‖M‖₂ ≤ 2ᵉ, from the largest sum over a row or column. */
  public int normExponent() {
    BigInteger largest = largestRowSum().max(transpose().largestRowSum());
    return largest.signum() == 0
        ? ZERO_EXPONENT
        : largest.bitLength() - denominator.bitLength() + 1;
  }

  /** The entries in lowest terms. Those of a Hermitian matrix are reduced once for each pair. */
  public FieldMatrix<GaussianRational> lowestTerms(Context context) {
    boolean hermitian = isHermitian();
    List<BigInteger> numerators = new ArrayList<>();
    int[][] place = new int[rows()][columns()];
    for (int i = 0; i < rows(); i++) {
      for (int j = hermitian ? i : 0; j < columns(); j++) {
        place[i][j] = numerators.size();
        numerators.addAll(real ? List.of(re[i][j]) : List.of(re[i][j], im[i][j]));
      }
    }
    List<Rational> reduced = LowestTerms.of(numerators, denominator, context);
    IntFunction<GaussianRational> entry =
        k -> new GaussianRational(reduced.get(k), real ? Rational.ZERO : reduced.get(k + 1));
    return FieldMatrix.of(
        Fields.GAUSSIAN_RATIONALS,
        rows(),
        columns(),
        (i, j) ->
            hermitian && j < i ? entry.apply(place[j][i]).conjugate() : entry.apply(place[i][j]));
  }

  /** The entries, rounded to doubles. */
  public Matrix toMatrix() {
    // A quotient that is only rounded need not really be in lowest terms.
    ToDoubleFunction<BigInteger> part =
        numerator -> Rational.inLowestTerms(numerator, denominator).doubleValue();
    Matrix both =
        Matrix.complex(
            rows(),
            columns(),
            (i, j) -> new Complex(part.applyAsDouble(re[i][j]), part.applyAsDouble(im[i][j])));
    return real ? both.realPart() : both;
  }

  private static BigInteger requireRoom(BigInteger denominator, FieldMatrix<?> matrix) {
    if ((double) denominator.bitLength() * matrix.rows() * matrix.columns()
        > Runtime.getRuntime().maxMemory()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "over its common denominator, a matrix passes the limit of an eighth of the heap; raise"
              + " it with LOCUS_OPTS=-Xmx..., or use floating point");
    }
    return denominator;
  }

  private BigInteger largestRowSum() {
    return IntStream.range(0, rows())
        .mapToObj(
            i ->
                Stream.concat(Stream.of(re[i]), Stream.of(im[i]))
                    .map(BigInteger::abs)
                    .reduce(BigInteger.ZERO, BigInteger::add))
        .reduce(BigInteger.ZERO, BigInteger::max);
  }

  private FractionMatrix mapped(UnaryOperator<BigInteger> change, BigInteger below) {
    return of(
        rows(),
        columns(),
        (i, j) -> change.apply(re[i][j]),
        (i, j) -> change.apply(im[i][j]),
        below);
  }

  private static UnaryOperator<BigInteger> multiplier(BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? UnaryOperator.identity() : factor::multiply;
  }

  private static BigInteger[][] tabulate(
      int rows, int columns, FieldMatrix.Entries<BigInteger> entries) {
    BigInteger[][] table = new BigInteger[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        table[i][j] = entries.at(i, j);
      }
    }
    return table;
  }
}
