package dev.locus.reduction.internal.ball;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BallTest {
  @Property(tries = 200)
  void holdsTheExactResultOfAnyChainOfOperations(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 200) int bits) {
    Random random = new Random(seed);
    Supplier<Rational> fraction =
        () ->
            Rational.of(
                BigInteger.valueOf(random.nextInt(1999) - 999L).shiftLeft(random.nextInt(80)),
                BigInteger.valueOf(1L + random.nextInt(99)).shiftLeft(random.nextInt(80)));
    GaussianRational exact = GaussianRational.ONE;
    Ball ball = Ball.ONE;
    for (int step = 0; step < 8; step++) {
      GaussianRational operand =
          random.nextInt(6) == 0 ? exact : new GaussianRational(fraction.get(), fraction.get());
      int operation = random.nextInt(operand.isZero() ? 3 : 4);
      Ball other = Ball.of(operand, bits);
      exact =
          switch (operation) {
            case 0 -> exact.plus(operand);
            case 1 -> exact.minus(operand);
            case 2 -> exact.times(operand);
            default -> exact.dividedBy(operand);
          };
      ball =
          switch (operation) {
            case 0 -> ball.plus(other);
            case 1 -> ball.minus(other);
            case 2 -> ball.times(other);
            default -> ball.dividedBy(other);
          };
      assertThat(ball.mayMeet(Ball.of(exact, Ball.MAX_BITS))).isTrue();
      assertThat(ball.upper())
          .isGreaterThanOrEqualTo(
              Math.min(Double.MAX_VALUE, exact.toComplex().abs() * (1 - 1e-15)));
    }
  }

  @Test
  void staysNarrow() {
    Ball third = Ball.of(Rational.of(1, 3), Ball.MAX_BITS);
    assertThat(
            third
                .times(Ball.of(3))
                .times(Ball.ONE.times(Ball.ONE))
                .inverse()
                .minus(Ball.ONE)
                .upper())
        .isLessThan(0x1p-885);
    assertThat(third.minus(third).inverse().upper()).isInfinite();
  }

  @Test
  void separatesRootsThatDoublesCannot() {
    List<Ball> roots =
        Stream.of("1", "1.00000000000000000000000000000001", "-3e40")
            .map(text -> Ball.of(Rational.parse(text), Ball.MAX_BITS))
            .toList();
    BallPolynomial p =
        roots.stream()
            .map(root -> BallPolynomial.of(root.negate(), Ball.ONE))
            .reduce(BallPolynomial.of(Ball.ONE, Ball.ZERO, Ball.ONE), BallPolynomial::times);
    Roots found = Roots.of(p, () -> {}).orElseThrow();
    assertThat(IntStream.range(0, 5).filter(found::isReal)).hasSize(3);
    assertThat(roots).allMatch(root -> found.balls().stream().filter(root::mayMeet).count() == 1);
    assertThat(Roots.of(p.times(BallPolynomial.of(Ball.of(-1), Ball.ONE)), () -> {})).isEmpty();
  }
}
