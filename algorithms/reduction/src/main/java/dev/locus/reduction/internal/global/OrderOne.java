package dev.locus.reduction.internal.global;

import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.ball.BallPolynomial;
import dev.locus.reduction.internal.ball.Roots;
import dev.locus.reduction.internal.model.IntegerPolynomial;
import dev.locus.reduction.internal.model.Transfer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The best model of order one, proved. With its pole at −p its residue is 2p·G(p) and its squared
 * error ‖G‖² − 2p·G(p)², so the critical points are the positive roots of G + 2p·G′.
 */
public final class OrderOne {
  private OrderOne() {}

  /** The critical points of a minimal stable model in continuous time; empty if roots coincide. */
  public static Optional<Ranking> reduce(Transfer model, Runnable checkpoint) {
    IntegerPolynomial e = model.e();
    IntegerPolynomial d = model.d();
    IntegerPolynomial full =
        e.times(d)
            .plus(
                e.derivative()
                    .times(d)
                    .minus(e.times(d.derivative()))
                    .times(IntegerPolynomial.of(0, 2)));
    // Repeated poles, repeated zeros and p = 0 are roots that give no model.
    IntegerPolynomial spurious =
        model
            .repeatedFactor(checkpoint)
            .times(e.degree() > 0 ? e.gcd(e.derivative(), checkpoint) : IntegerPolynomial.of(1));
    IntegerPolynomial condition =
        new IntegerPolynomial(
            full.dividedBy(spurious).orElseThrow().coefficients().stream()
                .dropWhile(c -> c.signum() == 0)
                .toList());
    BallPolynomial numerator = model.numerator();
    BallPolynomial denominator = model.denominator();
    Ball squaredNorm = model.routh().orElseThrow().squaredNorm(numerator);
    return Roots.of(condition.over(BigInteger.ONE), checkpoint)
        .map(
            roots -> {
              List<Candidate> candidates = new ArrayList<>();
              for (int k = 0; k < condition.degree(); k++) {
                Ball p = roots.balls().get(k).realPart();
                if (roots.isReal(k) && p.sign() >= 0) {
                  Ball value = numerator.at(p).dividedBy(denominator.at(p));
                  Ball residue = p.scalb(1).times(value);
                  candidates.add(
                      new Candidate(
                          squaredNorm.minus(residue.times(value)),
                          p.sign() > 0
                              ? Optional.of(
                                  Transfer.of(
                                      BallPolynomial.of(residue), BallPolynomial.of(p, Ball.ONE)))
                              : Optional.empty()));
                }
              }
              return Ranking.of(
                  candidates,
                  squaredNorm.rootOfSize(),
                  condition.degree(),
                  condition.degree(),
                  Ball.MAX_BITS,
                  List.of());
            });
  }
}
