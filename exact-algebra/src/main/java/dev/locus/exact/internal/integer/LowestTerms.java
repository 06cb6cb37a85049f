package dev.locus.exact.internal.integer;

import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Reduces many fractions with one long denominator D by a single long gcd: whatever a numerator
 * shares with D also divides the gcd of D and the product of all numerators, which is usually
 * short.
 */
final class LowestTerms {
  private static final int BATCH = 64;

  private LowestTerms() {}

  static List<Rational> of(List<BigInteger> numerators, BigInteger denominator, Context context) {
    Barrett barrett = new Barrett(denominator);
    BinaryOperator<BigInteger> times = (a, b) -> barrett.divide(a.multiply(b)).remainder();
    BigInteger[] products = new BigInteger[(numerators.size() + BATCH - 1) / BATCH];
    AtomicInteger done = new AtomicInteger();
    double product = Tasks.product(denominator.bitLength(), denominator.bitLength());
    Tasks.run(
        context,
        products.length,
        BATCH * product,
        batch -> {
          products[batch] =
              numerators
                  .subList(batch * BATCH, Math.min(numerators.size(), (batch + 1) * BATCH))
                  .stream()
                  .filter(numerator -> numerator.signum() != 0)
                  .map(numerator -> numerator.abs().mod(denominator))
                  .reduce(times)
                  .orElse(BigInteger.ONE);
          context
              .settings()
              .progress()
              .report("lowest terms", done.incrementAndGet(), products.length);
        });
    BigInteger suspect =
        Lehmer.gcd(Stream.of(products).reduce(times).orElse(BigInteger.ONE), denominator);
    Map<BigInteger, BigInteger> denominators = new ConcurrentHashMap<>();
    Rational[] reduced = new Rational[numerators.size()];
    Tasks.run(
        context,
        reduced.length,
        product,
        k -> {
          BigInteger numerator = numerators.get(k);
          if (numerator.signum() == 0) {
            reduced[k] = Rational.ZERO;
          } else {
            BigInteger common = Lehmer.gcd(numerator.remainder(suspect), suspect);
            reduced[k] =
                Rational.inLowestTerms(
                    numerator.divide(common),
                    denominators.computeIfAbsent(common, denominator::divide));
          }
        });
    return List.of(reduced);
  }
}
