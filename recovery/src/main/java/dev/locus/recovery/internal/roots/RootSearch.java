package dev.locus.recovery.internal.roots;

import dev.locus.api.NoAnswerException;
import dev.locus.api.homotopy.PathEnd;
import dev.locus.api.homotopy.TrackingOptions;
import dev.locus.api.homotopy.TrackingProblem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.roots.RootOptions;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.recovery.internal.evaluation.BigComplex;
import dev.locus.recovery.internal.evaluation.CompiledSystem;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways to find the roots of one system, and what they share: the count and Newton's method. */
final class RootSearch {
  private static final int PROBES = 12;
  private static final int MAX_ROUNDS = 3;

  /** A path that stops this close to its end is still worth a try with Newton's method. */
  private static final double NEAR_END = 1e-3;

  private final ScaledSystem system;
  private final RootOptions options;
  private final Context context;
  private final Newton newton;
  private final SplittableRandom random;
  private @Nullable Quotient quotient;
  private Optional<String> backend = Optional.empty();

  RootSearch(ScaledSystem system, RootOptions options, Context context) {
    this.system = system;
    this.options = options;
    this.context = context;
    newton =
        new Newton(
            new CompiledSystem(system.equations(), system.variables().size(), context), context);
    random = new SplittableRandom(context.settings().seed());
  }

  Quotient quotient() {
    if (quotient == null) {
      quotient = new Quotient(system, context);
    }
    return quotient;
  }

  Optional<String> backend() {
    return backend;
  }

  double paths() {
    return TotalDegreeHomotopy.paths(system);
  }

  /** Whether the system is square and a few paths all end in simple roots. */
  boolean seemsToReachBezoutBound() {
    if (system.equations().size() != system.variables().size()
        || paths() == 0
        || paths() > options.maxPaths()) {
      return false;
    }
    int[] sample =
        random.ints(0, (int) paths()).distinct().limit(Math.min(PROBES, (int) paths())).toArray();
    RootSet found = new RootSet();
    track(sample, 1, found);
    return found.size() == sample.length;
  }

  /** Adds the simple roots at the ends of all paths of a new homotopy. */
  void trackAll(double caution, RootSet found) {
    if (paths() > options.maxPaths()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the homotopy has "
              + Numerals.rounded(paths(), 9)
              + " paths, beyond the limit of "
              + options.maxPaths()
              + "; raise it with --max-paths, or try --method matrices");
    }
    Memory.require(paths() * (200 + 500.0 * system.variables().size()), "the ends of the paths");
    track(IntStream.range(0, (int) paths()).toArray(), caution, found);
  }

  /** Tracks again, with new paths and more care, while simple roots are missing. */
  void retrack(RootSet found) {
    for (int round = 1; round < MAX_ROUNDS && lacksSimpleRoots(found); round++) {
      trackAll(Math.pow(30, round), found);
    }
  }

  /** Adds the simple roots that the eigenvectors of random combinations lead to. */
  void readEigenvectors(RootSet found) {
    EigenvectorCandidates matrices = quotient().eigenvectors();
    LinearAlgebra algebra = context.linearAlgebra(quotient().size());
    backend = Optional.of(algebra.name());
    for (int round = 0; round == 0 || (round < MAX_ROUNDS && lacksSimpleRoots(found)); round++) {
      confirm(matrices.candidates(algebra, random), found);
    }
  }

  boolean lacksSimpleRoots(RootSet found) {
    return found.size() < quotient().size()
        && (!Memory.fits(quotient().matrixBytes())
            || found.size() < quotient().separator().simpleRoots());
  }

  /** The simple roots that were found, to the accuracy asked for. */
  List<PreciseRoot> polished(RootSet found) {
    return bits() == Newton.CONFIRMED_BITS
        ? found.roots()
        : inParallel(found.roots(), root -> newton.sharpen(root, bits()));
  }

  /** All simple roots, from the univariate representation, which starts from those found. */
  List<PreciseRoot> exactSimpleRoots(RootSet found) {
    List<Integer> form = quotient().separator().form();
    List<BigComplex> known =
        found.roots().stream()
            .map(
                root ->
                    IntStream.range(0, form.size())
                        .mapToObj(
                            i ->
                                root.point()
                                    .get(i)
                                    .times(BigComplex.of(Complex.of(form.get(i)), Long.SIZE)))
                        .reduce(BigComplex.ZERO, BigComplex::plus))
            .toList();
    return univariateRoots().roots(1, known, bits());
  }

  /** All multiple roots, from the univariate representation. */
  List<PreciseRoot> multipleRoots() {
    if (quotient().separator().simpleRoots() == quotient().size()) {
      return List.of();
    }
    return IntStream.rangeClosed(2, quotient().representation().factors().size())
        .boxed()
        .flatMap(m -> univariateRoots().roots(m, List.of(), bits()).stream())
        .toList();
  }

  /** Converts each item, on the run's threads. */
  <A, B> List<B> inParallel(List<A> items, Function<A, B> convert) {
    AtomicReferenceArray<B> results = new AtomicReferenceArray<>(items.size());
    context.parallel(items.size(), k -> results.set(k, convert.apply(items.get(k))));
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /** The accuracy aimed at, with room for coordinates that are small beside the others. */
  int bits() {
    return Math.max(
        Newton.CONFIRMED_BITS,
        BigComplex.bitsFor(options.digits())
            + Newton.CONFIRMED_BITS
            - BigComplex.bitsFor(RootOptions.DOUBLE_DIGITS));
  }

  private UnivariateRoots univariateRoots() {
    return new UnivariateRoots(quotient().representation(), system.isReal(), newton, context);
  }

  private void track(int[] paths, double caution, RootSet found) {
    TotalDegreeHomotopy homotopy = new TotalDegreeHomotopy(system, random, context);
    AtomicInteger started = new AtomicInteger();
    IntFunction<double[]> starts =
        k -> {
          context.settings().progress().report("paths", started.getAndIncrement(), paths.length);
          return homotopy.start(paths[k]);
        };
    TrackingOptions care =
        TrackingOptions.defaults()
            .withCaution(caution)
            .withInfinity(1e5 * caution * caution)
            .withMaxSteps((int) (300 * Math.sqrt(caution)));
    confirm(
        context
            .solve(new TrackingProblem(homotopy, paths.length, starts, 1, 0, care))
            .ends()
            .stream()
            .filter(end -> end.status() != PathEnd.Status.DIVERGED && end.t() < NEAR_END)
            .map(PathEnd::point)
            .toList(),
        found);
  }

  private void confirm(List<double[]> candidates, RootSet found) {
    inParallel(candidates, newton::confirm).forEach(root -> root.ifPresent(found::add));
  }
}
