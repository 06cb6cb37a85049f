package dev.locus.control.internal.modular;

import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.integer.Tasks;
import dev.locus.exact.internal.modular.FrobeniusForm;
import dev.locus.exact.internal.modular.ModularMatrix;
import dev.locus.exact.internal.modular.WordPrime;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The images of an equation's solution modulo more and more primes. Of a Hermitian X, only the
 * upper triangle is kept.
 */
final class Images {
  private final FractionEquation equation;
  private final PrimeSolver solver;
  private final Context context;
  private final ModularMatrix a;
  private final ModularMatrix b;
  private final ModularMatrix c;
  private final BigInteger scale;
  private final boolean hermitian;
  private final int rows;
  private final int columns;
  private final Iterator<WordPrime> supply;
  private final List<Image> found = new ArrayList<>();

  /**
   * What one prime gave. Floats hold a residue of {@link WordPrime#MAX_BITS} bits exactly.
   *
   * @param denominator a common denominator of X, the same integer for all primes
   * @param entries the real parts, then any imaginary parts
   */
  @SuppressWarnings("ArrayRecordComponent") // read only, and never compared
  record Image(WordPrime prime, double denominator, float[] entries) {}

  /** The solution under one of the two maps from Z[i] to the residues. */
  @SuppressWarnings("ArrayRecordComponent") // read only, and never compared
  private record Embedded(double determinant, double[][] x) {}

  Images(FractionEquation equation, PrimeSolver solver, Context context) {
    this.equation = equation;
    this.solver = solver;
    this.context = context;
    this.a = new ModularMatrix(equation.a());
    this.b = new ModularMatrix(equation.b());
    this.c = new ModularMatrix(equation.c());
    this.scale = equation.scale();
    this.hermitian = equation.lyapunov() && equation.c().isHermitian();
    this.rows = equation.c().rows();
    this.columns = equation.c().columns();
    this.supply = WordPrime.forLength(Math.max(rows, columns) + 1);
  }

  List<Image> found() {
    return Collections.unmodifiableList(found);
  }

  /** The numbers in an image. */
  int size() {
    return kept() * (equation.isReal() ? 1 : 2);
  }

  /**
   * Tries this many further primes, in parallel, and keeps those that divide neither a denominator
   * nor the determinant.
   */
  void add(int count, long expected) {
    List<WordPrime> primes = Stream.generate(supply::next).limit(count).toList();
    Image[] images = new Image[count];
    AtomicInteger done = new AtomicInteger(found.size());
    Tasks.run(
        context,
        count,
        5 * Math.pow(Math.max(rows, columns) + 10, 3),
        k -> {
          image(primes.get(k)).ifPresent(image -> images[k] = image);
          context
              .settings()
              .progress()
              .report("primes", done.incrementAndGet(), Math.max(expected, found.size() + count));
        });
    Stream.of(images).filter(Objects::nonNull).forEach(found::add);
  }

  /** The matrix with these numbers, in the order of an image, over a positive denominator. */
  FractionMatrix assemble(BigInteger[] numbers, BigInteger denominator) {
    return FractionMatrix.of(
        rows,
        columns,
        (i, j) -> numbers[place(i, j)],
        (i, j) -> {
          BigInteger part = equation.isReal() ? BigInteger.ZERO : numbers[kept() + place(i, j)];
          return hermitian && j < i ? part.negate() : part;
        },
        denominator);
  }

  private Optional<Image> image(WordPrime prime) {
    if (!Stream.of(a, b, c).allMatch(matrix -> matrix.hasImage(prime))) {
      return Optional.empty();
    }
    double unit = equation.isReal() ? 0 : prime.imaginaryUnit();
    return solve(prime, unit)
        .flatMap(
            plus -> {
              if (equation.isReal()) {
                return Optional.of(
                    image(prime, plus.determinant(), new double[][] {flatten(plus.x())}));
              }
              Optional<Embedded> conjugate =
                  hermitian
                      ? Optional.of(new Embedded(plus.determinant(), WordPrime.transpose(plus.x())))
                      : solve(prime, -unit);
              return conjugate.map(
                  minus ->
                      image(
                          prime,
                          prime.times(
                              plus.determinant(),
                              equation.hasComplexDeterminant() ? minus.determinant() : 1),
                          ModularMatrix.separate(prime, flatten(plus.x()), flatten(minus.x()))));
            });
  }

  private Image image(WordPrime prime, double determinant, double[][] parts) {
    float[] entries = new float[size()];
    for (int part = 0; part < parts.length; part++) {
      for (int k = 0; k < parts[part].length; k++) {
        entries[part * parts[0].length + k] = (float) parts[part][k];
      }
    }
    return new Image(
        prime, prime.times(determinant, prime.of(equation.c().denominator())), entries);
  }

  private Optional<Embedded> solve(WordPrime prime, double unit) {
    Time time = equation.time();
    double[][] left = a.image(prime, unit);
    double[][] right = b.image(prime, unit);
    FrobeniusForm formA = new FrobeniusForm(prime, WordPrime.transpose(left));
    FrobeniusForm formB =
        equation.preservesSymmetry() && time == Time.CONTINUOUS
            ? formA
            : new FrobeniusForm(prime, right);
    double[] f = formA.characteristicPolynomial();
    double determinant =
        equation.preservesSymmetry()
            ? Determinants.symmetric(prime, f, time)
            : Determinants.of(prime, f, formB.characteristicPolynomial(), time);
    if (determinant == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Embedded(
            prime.times(determinant, prime.power(prime.of(scale), equation.order())),
            solver.solve(
                new PrimeSolver.Image(
                    prime, time, left, right, c.image(prime, unit), formA, formB))));
  }

  private double[] flatten(double[][] x) {
    double[] flat = new double[kept()];
    for (int i = 0; i < rows; i++) {
      int first = hermitian ? i : 0;
      System.arraycopy(x[i], first, flat, place(i, first), columns - first);
    }
    return flat;
  }

  private int kept() {
    return hermitian ? rows * (rows + 1) / 2 : rows * columns;
  }

  private int place(int row, int column) {
    if (!hermitian) {
      return row * columns + column;
    }
    int upper = Math.min(row, column);
    return upper * columns - upper * (upper + 1) / 2 + Math.max(row, column);
  }
}
