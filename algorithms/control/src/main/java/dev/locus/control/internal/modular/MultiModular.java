package dev.locus.control.internal.modular;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.control.internal.modular.Images.Image;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.integer.Lehmer;
import dev.locus.exact.internal.integer.Tasks;
import dev.locus.exact.internal.modular.RemainderTree;
import dev.locus.exact.internal.ring.Residues;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Steps M7 and M8 of Djaferis's modular algorithm (Section 3.4): add primes until the remainders
 * give an X that satisfies the equation exactly.
 *
 * <p>The operator's determinant is a denominator of X, so no entry needs rational reconstruction.
 * Random combinations of the entries tell when the primes suffice, and reveal a much shorter
 * denominator if structure has left one.
 */
public final class MultiModular {
  /** The largest order of A or B. */
  public static final int MAX_ORDER = 500;

  /** The most bits in one number of the answer. */
  private static final int MAX_BITS = 3_000_000;

  /** The answer may fill this share of the heap: residues, the check and its text need the rest. */
  private static final int HEAP_SHARE = 12;

  /**
   * An answer past those limits is still looked for with this many operations, in case it is short.
   */
  private static final double BRIEF_WORK = 2e9;

  private static final int FIRST_PRIMES = 4;
  private static final int SLOW_GROWTH_FROM = 256;
  private static final int MAX_RECONSTRUCTED_BITS = 16_000;
  private static final int PROBES = 4;
  private static final int MAX_FAILED_CHECKS = 20;

  /** A lifted number that is this much shorter than the modulus is no accident. */
  private static final int MARGIN_BITS = 32;

  private final FractionEquation equation;
  private final Context context;
  private final Images images;
  private final SplittableRandom random;
  private final double expectedBits;

  private MultiModular(FractionEquation equation, PrimeSolver solver, Context context) {
    this.equation = equation;
    this.context = context;
    this.images = new Images(equation, solver, context);
    this.random = new SplittableRandom(context.settings().seed());
    this.expectedBits = equation.expectedBits() + 2 * MARGIN_BITS;
  }

  /** The only solution, verified exactly, by the tuned method. */
  public static FractionMatrix solve(FractionEquation equation, Context context) {
    return solve(equation, new FrobeniusSolver(), context);
  }

  /**
   * The only solution, verified exactly.
   *
   * @throws NoAnswerException if the equation is singular, or the answer too large
   */
  public static FractionMatrix solve(
      FractionEquation equation, PrimeSolver solver, Context context) {
    return new MultiModular(equation, solver, context).solve();
  }

  private FractionMatrix solve() {
    boolean fits =
        expectedBits <= MAX_BITS
            && expectedBits / 8 * images.size()
                <= (double) Runtime.getRuntime().maxMemory() / HEAP_SHARE;
    double workPerPrime =
        7 * Math.pow(Math.max(equation.a().rows(), equation.b().rows()), 3)
            + 10.0
                * images.size()
                * Math.max(equation.a().numeratorBits(), equation.b().numeratorBits());
    if (!fits && FIRST_PRIMES * workPerPrime > 3 * BRIEF_WORK) {
      throw tooLarge();
    }
    images.add(FIRST_PRIMES, 0);
    if (images.found().isEmpty()) {
      Collisions.requireNone(equation, context);
    }
    while (images.found().isEmpty()) {
      images.add(FIRST_PRIMES, 0);
    }
    for (int failures = 0; failures < MAX_FAILED_CHECKS; ) {
      RemainderTree tree = new RemainderTree(images.found().stream().map(Image::prime).toList());
      Optional<FractionMatrix> candidate =
          denominator(tree).map(denominator -> lift(tree, denominator));
      if (candidate.isPresent() && equation.isSolvedBy(candidate.get(), context)) {
        return candidate.get();
      }
      failures += candidate.isPresent() ? 1 : 0;
      int have = images.found().size();
      if (!fits && (2.0 * have * workPerPrime > BRIEF_WORK || have >= SLOW_GROWTH_FROM)) {
        throw tooLarge();
      }
      long expected = (long) Math.ceil(expectedBits * have / tree.modulus().bitLength()) + 1;
      int more =
          have >= expected
              ? 2 + have / 16
              : (int) Math.min(expected - have, have < SLOW_GROWTH_FROM ? have : have / 4);
      images.add(more, expected);
    }
    throw new IllegalStateException(
        "the remainders have settled on an X that fails the exact check");
  }

  /** A positive common denominator of X for which the primes seem to suffice. */
  private Optional<BigInteger> denominator(RemainderTree tree) {
    List<Image> found = images.found();
    int room = tree.modulus().bitLength() - MARGIN_BITS;
    BigInteger determinant = tree.lift(k -> found.get(k).denominator());
    if (determinant.bitLength() < room) {
      double[] probe = probe();
      if (tree.lift(k -> found.get(k).prime().times(probe[k], found.get(k).denominator()))
              .bitLength()
          < room) {
        return Optional.of(determinant.abs());
      }
    }
    if (room > Math.min(MAX_RECONSTRUCTED_BITS, expectedBits / 2)) {
      return Optional.empty();
    }
    BigInteger common = BigInteger.ONE;
    for (int round = 0; round < PROBES; round++) {
      double[] probe = probe();
      Optional<Rational> value =
          Residues.reconstruct(tree.lift(k -> probe[k]), tree.modulus())
              .filter(
                  fraction ->
                      fraction.numerator().bitLength() + fraction.denominator().bitLength() < room);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      common = Lehmer.lcm(common, value.get().denominator());
    }
    return Optional.of(common);
  }

  /** A random combination of the entries, modulo each prime. */
  private double[] probe() {
    int[] weights = random.ints(images.size(), -512, 512).toArray();
    return images.found().stream()
        .mapToDouble(
            image -> {
              long sum = 0;
              for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * (long) image.entries()[k];
              }
              return image.prime().reduce((double) (sum % image.prime().value()));
            })
        .toArray();
  }

  private FractionMatrix lift(RemainderTree tree, BigInteger denominator) {
    Image[] found = images.found().toArray(Image[]::new);
    double[] factors = new double[found.length];
    Tasks.run(
        context, found.length, found.length, k -> factors[k] = found[k].prime().of(denominator));
    BigInteger[] numerators = new BigInteger[images.size()];
    AtomicInteger done = new AtomicInteger();
    Tasks.run(
        context,
        numerators.length,
        Math.pow(found.length + 20, 2),
        entry -> {
          numerators[entry] =
              tree.lift(k -> found[k].prime().times(found[k].entries()[entry], factors[k]));
          context
              .settings()
              .progress()
              .report("remainders", done.incrementAndGet(), numerators.length);
        });
    return images.assemble(numerators, denominator);
  }

  private NoAnswerException tooLarge() {
    String size =
        "the exact X would have "
            + Numerals.count(images.size(), "fraction")
            + " with up to "
            + Numerals.count((long) (expectedBits * Math.log10(2)), "digit")
            + " above and below the bar, past the limit of ";
    return new NoAnswerException(
        NoAnswerException.Reason.LIMIT,
        size
            + (expectedBits > MAX_BITS
                ? Numerals.count((long) (MAX_BITS * Math.log10(2)), "digit")
                : "a twelfth of the heap, which LOCUS_OPTS=-Xmx... raises")
            + "; --method schur works in floating point");
  }
}
