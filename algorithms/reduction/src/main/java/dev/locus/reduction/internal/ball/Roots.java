package dev.locus.reduction.internal.ball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Disjoint balls that each hold one root of a real polynomial.
 *
 * <p>Aberth's iteration finds the centres zᵢ. With Wᵢ = p(zᵢ)/(pₙ ∏(zᵢ − zⱼ)), the roots are the
 * eigenvalues of diag(z) − W·1ᵀ, so by Gershgorin's theorem disjoint discs of radius n|Wᵢ| hold one
 * each.
 *
 * @param balls the roots
 * @param conjugates for each root the index of its conjugate: its own if it is real
 */
public record Roots(List<Ball> balls, List<Integer> conjugates) {
  private static final int FIRST_BITS = 112;
  private static final int MAX_SWEEPS = 300;

  /** The roots of a polynomial with p(0) ≠ 0; empty if they cannot be told apart. */
  public static Optional<Roots> of(BallPolynomial p, Runnable checkpoint) {
    Ball[] z = starts(p);
    for (int bits = FIRST_BITS; bits <= Ball.MAX_BITS; bits *= 2) {
      iterate(p, z, bits, checkpoint);
    }
    List<Ball> balls = new ArrayList<>();
    for (int i = 0; i < z.length; i++) {
      Ball product = p.get(p.degree());
      for (int j = 0; j < z.length; j++) {
        product = j == i ? product : product.times(z[i].minus(z[j]));
      }
      balls.add(z[i].widenedBy(p.at(z[i]).dividedBy(product).times(Ball.of(z.length))));
    }
    List<Integer> conjugates = new ArrayList<>();
    for (Ball ball : balls) {
      int[] mirrors = meeting(balls, ball.conjugate());
      if (mirrors.length != 1 || meeting(balls, ball).length != 1) {
        return Optional.empty();
      }
      conjugates.add(mirrors[0]);
    }
    return Optional.of(new Roots(balls, conjugates));
  }

  public boolean isReal(int index) {
    return conjugates.get(index) == index;
  }

  private static int[] meeting(List<Ball> balls, Ball ball) {
    return IntStream.range(0, balls.size()).filter(j -> balls.get(j).mayMeet(ball)).toArray();
  }

  /** Points on circles whose radii are the slopes of the Newton polygon. */
  private static Ball[] starts(BallPolynomial p) {
    int n = p.degree();
    Ball[] z = new Ball[n];
    for (int low = 0; low < n; ) {
      int high = n;
      double slope = Double.NEGATIVE_INFINITY;
      for (int k = n; k > low; k--) {
        double candidate = (p.get(k).log2() - p.get(low).log2()) / (k - low);
        if (candidate > slope) {
          slope = candidate;
          high = k;
        }
      }
      for (int k = low; k < high; k++) {
        double angle = 2 * Math.PI * (k - low) / (high - low) + 0.7 + 2.4 * low;
        z[k] =
            Ball.of(Math.cos(angle), Math.sin(angle), FIRST_BITS)
                .scalb((int) Math.round(-slope))
                .centre();
      }
      low = high;
    }
    return z;
  }

  /** Moves each point until the polynomial's value there is lost in rounding. */
  private static void iterate(BallPolynomial exact, Ball[] z, int bits, Runnable checkpoint) {
    BallPolynomial p = exact.map(c -> c.withBits(bits));
    BallPolynomial slope = p.derivative();
    Arrays.setAll(z, i -> z[i].withBits(bits));
    BitSet settled = new BitSet();
    for (int sweep = 0; sweep < MAX_SWEEPS && settled.cardinality() < z.length; sweep++) {
      checkpoint.run();
      for (int i = settled.nextClearBit(0); i < z.length; i = settled.nextClearBit(i + 1)) {
        Ball value = p.at(z[i]);
        if (value.mayBeZero()) {
          settled.set(i);
          continue;
        }
        // The repulsion only steers the iteration, so few bits will do.
        Ball repulsion = Ball.ZERO;
        for (int j = 0; j < z.length; j++) {
          repulsion =
              j == i
                  ? repulsion
                  : repulsion.plus(z[i].minus(z[j]).withBits(60).centre().inverse().centre());
        }
        Ball step =
            value
                .centre()
                .dividedBy(slope.at(z[i]).minus(value.centre().times(repulsion.centre())).centre());
        settled.set(i, step.log2() < z[i].log2() - bits + 4);
        z[i] = z[i].minus(step.centre()).centre();
      }
    }
  }
}
