package dev.locus.reduction.internal.model;

import dev.locus.api.math.Matrix;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.ball.BallPolynomial;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The Routh table of a real stable polynomial a of degree n, in balls.
 *
 * <p>Its rows are the even and odd parts rₙ, rₙ₋₁ of a, and rₖ₋₁ = rₖ₊₁ − αₖ·s·rₖ. The polynomial
 * is stable exactly when all αₖ are positive. Then the functions rₖ/a are orthogonal in H2, with
 * squared norms 1/(2αₖ), which gives norms and a tridiagonal realisation whose controllability
 * Gramian is I.
 */
public final class RouthTable {
  private final List<BallPolynomial> rows;
  private final List<Ball> alphas;

  /**
   * The outcome of Routh's test.
   *
   * @param table present if the polynomial is proved stable
   * @param decided false if the balls are too wide to tell
   */
  public record Verdict(Optional<RouthTable> table, boolean decided) {}

  private RouthTable(List<BallPolynomial> rows, List<Ball> alphas) {
    this.rows = rows;
    this.alphas = alphas;
  }

  /**
   * Tests whether a polynomial has its formal degree and all its roots in the open left half plane.
   */
  public static Verdict of(BallPolynomial a) {
    if (a.coefficients().stream()
        .map(Ball::sign)
        .collect(Collectors.toSet())
        .containsAll(Set.of(-1, 1))) {
      return new Verdict(Optional.empty(), true);
    }
    int n = a.degree();
    BallPolynomial upper = BallPolynomial.tabulate(n, k -> (n - k) % 2 == 0 ? a.get(k) : Ball.ZERO);
    BallPolynomial lower =
        BallPolynomial.tabulate(n - 1, k -> (n - k) % 2 == 1 ? a.get(k) : Ball.ZERO);
    Deque<BallPolynomial> rows = new ArrayDeque<>();
    Deque<Ball> alphas = new ArrayDeque<>();
    for (int k = n - 1; k >= 0; k--) {
      Ball alpha = upper.get(k + 1).dividedBy(lower.get(k));
      if (alpha.sign() <= 0) {
        return new Verdict(Optional.empty(), alpha.sign() < 0);
      }
      rows.addFirst(lower);
      alphas.addFirst(alpha);
      BallPolynomial above = upper;
      BallPolynomial row = lower;
      upper = lower;
      lower = BallPolynomial.tabulate(k - 1, j -> above.get(j).minus(alpha.times(row.get(j - 1))));
    }
    return new Verdict(Optional.of(new RouthTable(List.copyOf(rows), List.copyOf(alphas))), true);
  }

  /** The squared H2 norm of b/a. */
  public Ball squaredNorm(BallPolynomial b) {
    return squaredCoordinates(expand(b)).stream().reduce(Ball.ZERO, Ball::plus);
  }

  /** A realisation of b/a, with the state that the input drives first. */
  public StateSpace realise(BallPolynomial b) {
    int n = rows.size();
    List<Ball> betas = expand(b);
    List<Ball> squares = squaredCoordinates(betas);
    IntToDoubleFunction rate = i -> alphas.get(n - 1 - i).inverse().rootOfSize();
    double[] rates = IntStream.range(0, n).mapToDouble(rate).toArray();
    return new StateSpace(
        Matrix.real(
            n,
            n,
            (i, j) ->
                (j == i - 1 ? 1 : j == i + 1 || i + j == 0 ? -1 : 0) * rates[i] * rates[j] + 0.0),
        Matrix.real(n, 1, (i, j) -> i == 0 ? Math.sqrt(2) * rates[0] : 0),
        Matrix.real(
            1, n, (i, j) -> betas.get(n - 1 - j).sign() * squares.get(n - 1 - j).rootOfSize()));
  }

  /** The βₖ with b = Σ βₖrₖ. */
  private List<Ball> expand(BallPolynomial b) {
    Ball[] betas = new Ball[rows.size()];
    BallPolynomial rest = b;
    for (int k = betas.length - 1; k >= 0; k--) {
      betas[k] = rest.get(k).dividedBy(rows.get(k).get(k));
      rest = rest.plus(rows.get(k).times(betas[k].negate()));
    }
    return List.of(betas);
  }

  private List<Ball> squaredCoordinates(List<Ball> betas) {
    return IntStream.range(0, betas.size())
        .mapToObj(k -> betas.get(k).times(betas.get(k)).dividedBy(alphas.get(k)).scalb(-1))
        .toList();
  }
}
