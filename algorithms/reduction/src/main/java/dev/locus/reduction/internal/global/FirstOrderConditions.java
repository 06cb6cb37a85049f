package dev.locus.reduction.internal.global;

import dev.locus.api.math.Complex;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.ball.BallPolynomial;
import dev.locus.reduction.internal.ball.Roots;
import dev.locus.reduction.internal.model.RouthTable;
import dev.locus.reduction.internal.model.Transfer;
import dev.locus.reduction.internal.quadratic.Enclosure;
import dev.locus.reduction.internal.quadratic.QuadraticSystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The conditions for reducing e/d, with N distinct poles δᵢ, by one order (Hanzon, Maciejowski and
 * Chou, Sections 2 and 5). If b/a is critical and ã = q₀a, then xᵢ = ã(−δᵢ) solves x∘x = Mx.
 */
final class FirstOrderConditions {
  /** A model is accepted once its squared error is known to this many bits. */
  private static final int ACCURATE_BITS = 100;

  private final int n;
  private final BallPolynomial e;
  private final BallPolynomial d;
  private final Roots poles;
  private final QuadraticSystem system;

  /** For each unknown, what takes its scaled value to its term of ã(−s). */
  private final List<BallPolynomial> basis = new ArrayList<>();

  /** For each unknown, the weight of its scaled cube in the squared error. */
  private final List<Ball> weights = new ArrayList<>();

  /** For each scaled unknown, a bound on its size at any stable solution. */
  private final double[] limits;

  FirstOrderConditions(Transfer model, Roots poles) {
    n = model.order();
    e = model.numerator();
    d = model.denominator();
    this.poles = poles;
    List<Ball> delta = poles.balls();
    List<Ball> gains = delta.stream().map(e::at).toList();
    List<Ball> slopes =
        IntStream.range(0, n)
            .mapToObj(i -> product(k -> k == i ? Ball.ONE : delta.get(i).minus(delta.get(k))))
            .toList();
    List<Ball> mirrors =
        delta.stream().map(pole -> product(k -> pole.plus(delta.get(k)).negate())).toList();
    // Mᵢⱼ is e(δᵢ) times the Lagrange polynomial of δⱼ at −δᵢ, so no Vandermonde matrix is
    // inverted.
    Ball[][] m = new Ball[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        m[i][j] =
            gains
                .get(i)
                .times(mirrors.get(i))
                .dividedBy(delta.get(i).plus(delta.get(j)).negate().times(slopes.get(j)));
      }
    }
    system = new QuadraticSystem(m, Collections.nCopies(n, Ball.ZERO).toArray(Ball[]::new));
    limits = new double[n];
    for (int i = 0; i < n; i++) {
      int power = system.power(i);
      basis.add(
          d.quotient(BallPolynomial.of(delta.get(i).negate(), Ball.ONE))
              .times(slopes.get(i).inverse().scalb(power)));
      weights.add(
          gains.get(i).times(slopes.get(i)).times(mirrors.get(i)).inverse().scalb(3 * power));
      limits[i] = gains.get(i).scalb(-power).upper();
    }
  }

  QuadraticSystem system() {
    return system;
  }

  /**
   * False if the enclosure alone proves its solution not real or not stable. A real solution has
   * conjugate values at conjugate poles. A stable a has one sign on the positive axis, and |a(δᵢ)|
   * &lt; |a(−δᵢ)|, which gives |xᵢ| &lt; |e(δᵢ)|.
   */
  boolean mayBeAdmissible(Enclosure x) {
    boolean positive = false;
    boolean negative = false;
    for (int i = 0; i < n; i++) {
      int mirror = poles.conjugates().get(i);
      Complex value = x.at(i);
      int shift = system.power(mirror) - system.power(i);
      Complex partner = x.at(mirror).conjugate().times(Math.scalb(1.0, shift));
      if (value.minus(partner).abs() > x.reach(i) + Math.scalb(x.reach(mirror), shift)
          || value.abs() - x.reach(i) > limits[i]) {
        return false;
      }
      positive |= mirror == i && value.re() > x.reach(i);
      negative |= mirror == i && value.re() < -x.reach(i);
    }
    return !(positive && negative);
  }

  /**
   * The enclosure's solution, in ever higher precision until it is decided; empty if it is not
   * admissible.
   */
  Optional<Candidate> examine(Enclosure enclosure) {
    Candidate undecided = new Candidate(squaredError(enclosure.balls()), Optional.empty());
    for (int bits : enclosure.sharperPrecisions()) {
      List<Ball> x = system.sharpen(enclosure, bits).orElse(List.of());
      if (x.isEmpty()) {
        continue;
      }
      List<Ball> mirror =
          IntStream.range(0, n)
              .mapToObj(
                  i ->
                      x.get(poles.conjugates().get(i))
                          .conjugate()
                          .scalb(system.power(poles.conjugates().get(i)) - system.power(i)))
              .toList();
      if (IntStream.range(0, n).anyMatch(i -> !mirror.get(i).mayMeet(x.get(i)))) {
        return Optional.empty();
      }
      undecided = new Candidate(squaredError(x), Optional.empty());
      // The conjugate is a solution too, and the enclosure holds only one.
      if (enclosure.holds(mirror)) {
        BallPolynomial a =
            IntStream.range(0, n)
                .mapToObj(i -> basis.get(i).map(c -> c.withBits(bits).times(x.get(i))))
                .reduce(BallPolynomial::plus)
                .orElseThrow()
                .map(Ball::realPart)
                .mirrored();
        RouthTable.Verdict verdict = RouthTable.of(a);
        if (verdict.decided() && verdict.table().isEmpty()) {
          return Optional.empty();
        } else if (verdict.decided()) {
          BallPolynomial b =
              e.times(a).plus(a.mirrored().times(a.mirrored()).map(Ball::negate)).quotient(d);
          if (isAccurate(undecided.squaredError())
              && isAccurate(verdict.table().orElseThrow().squaredNorm(b))) {
            return Optional.of(
                new Candidate(undecided.squaredError(), Optional.of(Transfer.of(b, a))));
          }
        }
      }
    }
    return Optional.of(undecided);
  }

  /** Σ xᵢ³/(e(δᵢ) d′(δᵢ) d(−δᵢ)). */
  private Ball squaredError(List<Ball> x) {
    return IntStream.range(0, n)
        .mapToObj(i -> x.get(i).times(x.get(i)).times(x.get(i)).times(weights.get(i)))
        .reduce(Ball.ZERO, Ball::plus)
        .realPart();
  }

  private static boolean isAccurate(Ball value) {
    return !value.centre().scalb(-ACCURATE_BITS).plus(value.minus(value.centre())).mayBeZero();
  }

  private Ball product(IntFunction<Ball> factor) {
    return IntStream.range(0, n).mapToObj(factor).reduce(Ball.ONE, Ball::times);
  }
}
