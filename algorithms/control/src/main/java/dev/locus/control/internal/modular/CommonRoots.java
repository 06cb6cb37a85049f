package dev.locus.control.internal.modular;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.control.internal.polynomials.Polynomials;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.modular.ModularMatrix;
import dev.locus.exact.internal.modular.RemainderTree;
import dev.locus.exact.internal.modular.WordPrime;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PrimeField;
import dev.locus.exact.internal.ring.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The roots that two polynomials over Q(i) share, by a modular gcd: Euclid's fractions would grow
 * too long.
 */
final class CommonRoots {
  private CommonRoots() {}

  /**
   * A monic polynomial that divides both a monic f and g: 1 if they are coprime, else one with each
   * common root once.
   */
  static List<GaussianRational> of(
      List<GaussianRational> f, List<GaussianRational> g, Context context) {
    Polynomials<GaussianRational> exact = new Polynomials<>(Fields.GAUSSIAN_RATIONALS, context);
    List<ModularMatrix> both =
        Stream.of(f, g)
            .map(
                coefficients ->
                    new ModularMatrix(
                        FractionMatrix.of(
                            FieldMatrix.ofRows(exact.field(), List.of(coefficients)))))
            .toList();
    Iterator<WordPrime> supply = WordPrime.forLength(2);
    for (int count = 2; ; count *= 2) {
      List<WordPrime> primes = new ArrayList<>();
      List<double[][]> images = new ArrayList<>();
      for (WordPrime prime :
          Stream.generate(supply::next)
              .filter(next -> both.stream().allMatch(row -> row.hasImage(next)))
              .limit(count)
              .toList()) {
        double[] plus = image(both, prime, prime.imaginaryUnit(), context);
        double[] minus = image(both, prime, -prime.imaginaryUnit(), context);
        // An unlucky prime adds common roots, or merges some; what then comes out fails the
        // division.
        if (plus.length == 1) {
          return List.of(GaussianRational.ONE);
        } else if (plus.length == minus.length
            && (images.isEmpty() || images.get(0)[0].length == plus.length)) {
          primes.add(prime);
          images.add(ModularMatrix.separate(prime, plus, minus));
        }
      }
      Optional<List<GaussianRational>> common =
          images.isEmpty() ? Optional.empty() : reconstruct(primes, images);
      if (common.isPresent()
          && Stream.of(f, g)
              .allMatch(multiple -> exact.multiples(multiple, common.get(), 1).isZero())) {
        return common.get();
      }
    }
  }

  /** The gcd modulo a prime, freed of repeated factors. */
  private static double[] image(
      List<ModularMatrix> both, WordPrime prime, double unit, Context context) {
    PrimeField field = new PrimeField(prime.value());
    Polynomials<Long> polynomials = new Polynomials<>(field, context);
    List<List<Long>> residues =
        both.stream()
            .map(row -> Arrays.stream(row.image(prime, unit)[0]).mapToObj(prime::positive).toList())
            .toList();
    List<Long> gcd = polynomials.gcd(residues.get(0), residues.get(1));
    List<Long> repeated =
        polynomials.gcd(
            gcd,
            IntStream.range(1, gcd.size())
                .mapToObj(k -> field.multiply((long) k, gcd.get(k)))
                .toList());
    double[] quotient = new double[gcd.size() - repeated.size() + 1];
    for (List<Long> rest = gcd; !rest.isEmpty(); ) {
      long lead = rest.get(rest.size() - 1);
      quotient[rest.size() - repeated.size()] = (double) lead;
      rest =
          polynomials.addMultiple(
              rest, field.negate(lead), rest.size() - repeated.size(), repeated);
    }
    return prime.reduce(quotient);
  }

  private static Optional<List<GaussianRational>> reconstruct(
      List<WordPrime> primes, List<double[][]> images) {
    RemainderTree tree = new RemainderTree(primes);
    List<Rational> parts =
        IntStream.range(0, 2 * images.get(0)[0].length)
            .mapToObj(
                index ->
                    Residues.reconstruct(
                        tree.lift(k -> images.get(k)[index % 2][index / 2]), tree.modulus()))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    return parts.size() < 2 * images.get(0)[0].length
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, parts.size() / 2)
                .mapToObj(k -> new GaussianRational(parts.get(2 * k), parts.get(2 * k + 1)))
                .toList());
  }
}
