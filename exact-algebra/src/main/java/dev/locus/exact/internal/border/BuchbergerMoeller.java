package dev.locus.exact.internal.border;

import static java.util.Objects.requireNonNull;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.modular.ModularMatrix;
import dev.locus.exact.internal.modular.RemainderTree;
import dev.locus.exact.internal.modular.WordPrime;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The border basis of the ideal of some points over Q(i): Limbeck's Algorithms 18 and 19, computed
 * modulo primes.
 *
 * <p>One prime finds the order ideal. By Cramer's rule the coefficients are quotients of
 * determinants, which as many primes as Hadamard's bound asks for determine exactly. If every
 * relation then has only terms below its border term, the first prime was not an unlucky one.
 */
public final class BuchbergerMoeller {
  /** Rebuilding the coefficients takes about this many bytes of heap for each byte of them. */
  private static final int OVERHEAD = 14;

  private final PolynomialRing<GaussianRational> ring;
  private final Context context;
  private final int points;

  /** For each variable its values, as one row with a common denominator. */
  private final List<FractionMatrix> variables;

  private final List<ModularMatrix> numerators;
  private final boolean real;

  /** Prepares for the distinct points among these, of which there is at least one. */
  public BuchbergerMoeller(
      List<List<GaussianRational>> given, PolynomialRing<GaussianRational> ring, Context context) {
    List<List<GaussianRational>> distinct = given.stream().distinct().toList();
    this.ring = ring;
    this.context = context;
    points = distinct.size();
    variables =
        IntStream.range(0, ring.variables().size())
            .mapToObj(
                v ->
                    FractionMatrix.of(
                        FieldMatrix.of(
                            Fields.GAUSSIAN_RATIONALS,
                            1,
                            points,
                            (i, j) -> distinct.get(j).get(v))))
            .toList();
    numerators = variables.stream().map(values -> new ModularMatrix(values.numerator())).toList();
    real = variables.stream().allMatch(FractionMatrix::isReal);
  }

  /** Algorithm 18, for the ring's term order, which need not be degree compatible. */
  public BorderBasis basis() {
    for (Iterator<WordPrime> primes = WordPrime.forLength(points); ; ) {
      List<Monomial> orderIdeal = orderIdeal(primes.next());
      Optional<BorderBasis> basis =
          orderIdeal.size() == points ? solve(orderIdeal) : Optional.empty();
      if (basis.isPresent()
          && basis.get().polynomials().stream()
              .allMatch(
                  g ->
                      g.terms().size() == 1
                          || ring.order()
                                  .compare(g.terms().get(0).monomial(), g.terms().get(1).monomial())
                              > 0)) {
        return basis.get();
      }
    }
  }

  /** Algorithm 19: the basis on a given order ideal. */
  public BorderBasis basis(List<Monomial> orderIdeal) {
    BorderBasis.requireOrderIdeal(orderIdeal, ring.variables());
    if (orderIdeal.size() != points) {
      throw new BadInputException(
          "the order ideal needs one term for each of the "
              + Numerals.count(points, "distinct point")
              + ", not "
              + orderIdeal.size());
    }
    return solve(orderIdeal)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    NoAnswerException.Reason.NO_SOLUTION,
                    "no border basis exists on this order ideal: its terms are linearly dependent"
                        + " on the points"));
  }

  private List<Monomial> orderIdeal(WordPrime prime) {
    ModularEvaluation evaluation = evaluation(prime, prime.imaginaryUnit());
    List<Monomial> orderIdeal = new ArrayList<>();
    TreeSet<Monomial> candidates = new TreeSet<>(ring.order());
    candidates.add(Monomial.one(variables.size()));
    while (!candidates.isEmpty() && orderIdeal.size() < points) {
      context.checkpoint();
      Monomial term = requireNonNull(candidates.pollFirst());
      if (evaluation.add(term)) {
        orderIdeal.add(term);
        IntStream.range(0, variables.size()).mapToObj(term::timesVariable).forEach(candidates::add);
      }
    }
    return orderIdeal;
  }

  /**
   * The basis on an order ideal; empty if the determinant is zero, as so many primes dividing it
   * prove.
   */
  private Optional<BorderBasis> solve(List<Monomial> orderIdeal) {
    List<Monomial> border = BorderBasis.border(orderIdeal, ring.order());
    double bits =
        orderIdeal.stream().mapToDouble(this::normBits).sum()
            + border.stream().mapToDouble(this::normBits).max().orElse(0)
            + 2;
    double bytes = bits / 4 * border.size() * points * (real ? 1 : 4);
    if (bytes * OVERHEAD / 2 > Runtime.getRuntime().maxMemory()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the exact basis may take "
              + Numerals.rounded(bytes / 1e6, 2)
              + " MB, too much for the heap; use fewer points or digits, or --method abm, or raise"
              + " the heap with LOCUS_OPTS=-Xmx...");
    }
    List<WordPrime> lucky = new ArrayList<>();
    List<int[][]> images = new ArrayList<>();
    Iterator<WordPrime> primes = WordPrime.forLength(points);
    for (double have = 0, lost = 0; have < bits; ) {
      List<WordPrime> batch =
          Stream.generate(primes::next).limit((long) Math.min(64, (bits - have) / 22 + 1)).toList();
      int[][][] results = new int[batch.size()][][];
      context.parallel(batch.size(), k -> results[k] = image(batch.get(k), orderIdeal, border));
      for (int k = 0; k < results.length; k++) {
        double size = Math.log((double) batch.get(k).value()) / Math.log(2);
        if (results[k].length == 0) {
          lost += size;
        } else {
          have += size;
          lucky.add(batch.get(k));
          images.add(results[k]);
        }
      }
      // A prime that divides the determinant, or its conjugate, divides its squared modulus.
      if (lost > 2 * bits) {
        return Optional.empty();
      }
      context.settings().progress().report("primes", (long) Math.min(have, bits), (long) bits);
    }
    return Optional.of(lift(new RemainderTree(lucky), images, orderIdeal, border));
  }

  /**
   * The real and any imaginary parts of all relations, one after another; none if the prime divides
   * the determinant.
   */
  private int[][] image(WordPrime prime, List<Monomial> orderIdeal, List<Monomial> border) {
    double[][] images = new double[real ? 1 : 2][];
    for (int sign = 0; sign < images.length; sign++) {
      ModularEvaluation evaluation =
          evaluation(prime, real ? 0 : (1 - 2 * sign) * prime.imaginaryUnit());
      if (!orderIdeal.stream().allMatch(evaluation::add)) {
        return new int[0][];
      }
      images[sign] =
          border.stream().map(evaluation::relation).flatMapToDouble(Arrays::stream).toArray();
    }
    return Arrays.stream(real ? images : ModularMatrix.separate(prime, images[0], images[1]))
        .map(part -> Arrays.stream(part).mapToInt(residue -> (int) residue).toArray())
        .toArray(int[][]::new);
  }

  private BorderBasis lift(
      RemainderTree tree, List<int[][]> images, List<Monomial> orderIdeal, List<Monomial> border) {
    int width = points + 1;
    BigInteger[][] parts = new BigInteger[2][border.size() * width];
    context.parallel(
        parts[0].length,
        entry -> {
          parts[0][entry] = tree.lift(k -> images.get(k)[0][entry]);
          parts[1][entry] = real ? BigInteger.ZERO : tree.lift(k -> images.get(k)[1][entry]);
        });
    // Divide by the determinant a + bi, through its conjugate unless it is real.
    BigInteger a = real ? BigInteger.valueOf(parts[0][points].signum()) : parts[0][points];
    BigInteger b = parts[1][points];
    FieldMatrix<GaussianRational> scaled =
        FractionMatrix.of(
                border.size(),
                points,
                (i, j) ->
                    parts[0][i * width + j].multiply(a).add(parts[1][i * width + j].multiply(b)),
                (i, j) ->
                    parts[1][i * width + j]
                        .multiply(a)
                        .subtract(parts[0][i * width + j].multiply(b)),
                parts[0][points].multiply(a).add(b.multiply(b)))
            .lowestTerms(context);
    List<Polynomial<GaussianRational>> polynomials = new ArrayList<>();
    for (int row = 0; row < border.size(); row++) {
      context.checkpoint();
      int i = row;
      Stream<Polynomial.Term<GaussianRational>> tail =
          IntStream.range(0, points)
              .mapToObj(
                  j ->
                      new Polynomial.Term<>(
                          orderIdeal.get(j),
                          unscaled(
                              scaled.get(i, j),
                              Rational.of(
                                  denominator(orderIdeal.get(j)), denominator(border.get(i))))));
      polynomials.add(
          new Polynomial<>(
              ring.variables(),
              Stream.concat(
                      Stream.of(new Polynomial.Term<>(border.get(i), GaussianRational.ONE)),
                      ring.sum(tail).terms().stream())
                  .toList()));
    }
    return new BorderBasis(ring, orderIdeal, polynomials);
  }

  private static GaussianRational unscaled(GaussianRational value, Rational factor) {
    return new GaussianRational(value.re().times(factor), value.im().times(factor));
  }

  /** What a term's values were multiplied by to make them whole. */
  private BigInteger denominator(Monomial term) {
    return IntStream.range(0, variables.size())
        .mapToObj(v -> variables.get(v).denominator().pow(term.exponent(v)))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** A bound on the binary logarithm of the norm of a term's whole values. */
  private double normBits(Monomial term) {
    return Math.log(points) / Math.log(4)
        + IntStream.range(0, variables.size())
            .mapToDouble(
                v -> term.exponent(v) * (variables.get(v).numeratorBits() + (real ? 0 : 0.5)))
            .sum();
  }

  private ModularEvaluation evaluation(WordPrime prime, double unit) {
    return new ModularEvaluation(
        prime,
        numerators.stream().map(values -> values.image(prime, unit)[0]).toArray(double[][]::new));
  }
}
