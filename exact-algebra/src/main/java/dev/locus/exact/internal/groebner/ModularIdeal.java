package dev.locus.exact.internal.groebner;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.ring.Residues;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An ideal over Q or Q(i), studied through its Gröbner bases modulo random primes of 31 bits.
 *
 * <p>Two independent runs must agree on all terms of the basis. The first is replayed modulo
 * further primes, until the coefficients can be reconstructed; the second only checks the result.
 * This is no proof: it errs if both primes are among the finitely many that mislead in the same
 * way.
 */
public final class ModularIdeal {
  private static final int MAX_ATTEMPTS = 5;

  /** Polynomials that follow from the reduced basis modulo a prime. */
  interface Derivation {
    List<ModularPolynomial> apply(List<ModularPolynomial> basis, long prime);
  }

  private record Run(Embedding embedding, PrimeFieldBasis result) {}

  private final List<Polynomial<GaussianRational>> generators;
  private final TermOrder order;
  private final Context context;
  private final boolean real;
  private final Iterator<Embedding> embeddings;
  private List<Run> runs;

  /** Takes generators whose terms are distinct and not zero, in any order. */
  public ModularIdeal(
      List<Polynomial<GaussianRational>> generators, TermOrder order, Context context) {
    this.generators =
        generators.stream().filter(generator -> !generator.terms().isEmpty()).toList();
    this.order = order;
    this.context = context;
    real = coefficients().allMatch(GaussianRational::isReal);
    embeddings =
        Residues.primesBelow(
                new SplittableRandom(context.settings().seed()).nextLong(3L << 29, 1L << 31))
            .filter(prime -> real || prime % 4 == 1)
            .mapToObj(prime -> real ? new Embedding(prime, 0) : Embedding.gaussian(prime))
            .filter(
                map ->
                    coefficients()
                        .allMatch(
                            c ->
                                map.accepts(c)
                                    && map.image(c) != 0
                                    && map.conjugate().image(c) != 0))
            .iterator();
    runs = agreeingRuns();
  }

  public TermOrder order() {
    return order;
  }

  /** The terms outside the ideal of leading terms. */
  public Staircase staircase() {
    return runs.get(0).result.staircase();
  }

  /** The reduced basis, by increasing leading term. */
  public List<Polynomial<GaussianRational>> basis(List<String> variables) {
    return lift(variables, (basis, prime) -> basis);
  }

  /** What a derivation gives modulo the first prime. */
  List<ModularPolynomial> sample(Derivation derivation) {
    return derivation.apply(runs.get(0).result.basis(), runs.get(0).embedding.prime());
  }

  /** The exact polynomials whose images a derivation gives. */
  List<Polynomial<GaussianRational>> lift(List<String> variables, Derivation derivation) {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      Run check = runs.get(1);
      List<ModularPolynomial> expected =
          derivation.apply(check.result.basis(), check.embedding.prime());
      Optional<List<GaussianRational>> numbers = reconstruct(derivation, expected);
      if (numbers.isPresent() && agree(numbers.get(), expected, check.embedding)) {
        return fill(expected, variables, numbers.get().iterator());
      }
      runs = agreeingRuns();
    }
    throw primesDisagree();
  }

  private List<Run> agreeingRuns() {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      List<Run> two =
          forNextPrimes(
              2,
              map -> new Run(map, new PrimeFieldBasis(images(map), order, map.prime(), context)));
      if (ModularPolynomial.sameTerms(two.get(0).result.basis(), two.get(1).result.basis())) {
        return two;
      }
    }
    throw primesDisagree();
  }

  private Optional<List<GaussianRational>> reconstruct(
      Derivation derivation, List<ModularPolynomial> shape) {
    int length = flatten(shape).length;
    RationalLift lift = new RationalLift(real ? length : 2 * length);
    for (int tried = 0; tried <= 2 * lift.primes() + 2; ) {
      int batch = 2 + lift.primes() / 8 * 2;
      forNextPrimes(batch, map -> Map.entry(map.prime(), parts(derivation, shape, map)))
          .forEach(
              image -> image.getValue().ifPresent(residues -> lift.add(image.getKey(), residues)));
      tried += batch;
      context.settings().progress().report("exact coefficients, primes", lift.primes(), 0);
      Optional<List<Rational>> fractions = lift.reconstruct(context);
      if (fractions.isPresent()) {
        return fractions.map(
            parts ->
                IntStream.range(0, length)
                    .mapToObj(
                        k ->
                            new GaussianRational(
                                parts.get(k), real ? Rational.ZERO : parts.get(length + k)))
                    .toList());
      }
    }
    return Optional.empty();
  }

  private Optional<int[]> parts(
      Derivation derivation, List<ModularPolynomial> shape, Embedding map) {
    Optional<int[]> images = replay(derivation, shape, map);
    return real
        ? images
        : images.flatMap(
            first ->
                replay(derivation, shape, map.conjugate()).map(second -> map.parts(first, second)));
  }

  private Optional<int[]> replay(
      Derivation derivation, List<ModularPolynomial> shape, Embedding map) {
    return runs.get(0)
        .result
        .replay(images(map), map.prime())
        .map(basis -> derivation.apply(basis, map.prime()))
        .filter(derived -> ModularPolynomial.sameTerms(derived, shape))
        .map(ModularIdeal::flatten);
  }

  private <T> List<T> forNextPrimes(int count, Function<Embedding, T> task) {
    List<Embedding> maps = Stream.generate(embeddings::next).limit(count).toList();
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    context.parallel(count, k -> results.set(k, task.apply(maps.get(k))));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private List<ModularPolynomial> images(Embedding map) {
    return generators.stream()
        .map(generator -> ModularPolynomial.of(generator, map::image))
        .toList();
  }

  private Stream<GaussianRational> coefficients() {
    return generators.stream()
        .flatMap(generator -> generator.terms().stream())
        .map(Polynomial.Term::coefficient);
  }

  private static boolean agree(
      List<GaussianRational> numbers, List<ModularPolynomial> expected, Embedding map) {
    int[] residues = flatten(expected);
    return IntStream.range(0, residues.length)
        .allMatch(k -> map.accepts(numbers.get(k)) && map.image(numbers.get(k)) == residues[k]);
  }

  private static List<Polynomial<GaussianRational>> fill(
      List<ModularPolynomial> shape, List<String> variables, Iterator<GaussianRational> numbers) {
    return shape.stream()
        .map(polynomial -> polynomial.toPolynomial(variables, place -> numbers.next()))
        .toList();
  }

  private static int[] flatten(List<ModularPolynomial> polynomials) {
    return polynomials.stream()
        .flatMapToInt(polynomial -> Arrays.stream(polynomial.coefficients()))
        .toArray();
  }

  private static NoAnswerException primesDisagree() {
    return new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "the Gröbner bases modulo different primes keep disagreeing; try another --seed");
  }
}
