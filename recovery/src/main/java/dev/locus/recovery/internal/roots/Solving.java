package dev.locus.recovery.internal.roots;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Polynomial;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.recovery.internal.MethodNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of a {@link RootSolver}: which searches it makes, in which order. */
final class Solving {
  /** Beyond this many roots, a dense eigenproblem takes longer than most homotopies. */
  private static final int MANY_ROOTS = 1500;

  /** Coefficients with more bits than this make the exact Gröbner basis long. */
  private static final int LONG_COEFFICIENT = 40;

  private final RootProblem problem;
  private final ScaledSystem system;
  private final RootSearch search;
  private final RootWriter writer;
  private final Set<RootSolver> methods = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();

  Solving(RootProblem problem, Context context) {
    this.problem = problem;
    system = ScaledSystem.of(problem, context::checkpoint);
    search = new RootSearch(system, problem.options(), context);
    writer = new RootWriter(problem, search.bits(), context);
  }

  Roots byFasterMethod() {
    RootSet found = new RootSet();
    if (trackedToBezoutBound(found)) {
      return bezoutResult(found);
    }
    if (search.quotient().count().dimension() != 0) {
      return withoutRoots(RootSolver.MATRICES);
    }
    boolean matricesFit = Memory.fits(search.quotient().matrixBytes());
    if (methods.isEmpty() && (!matricesFit || prefersHomotopy())) {
      track(found);
    }
    if (!matricesFit) {
      return result(finishHomotopy(found));
    }
    if (methods.isEmpty() || search.lacksSimpleRoots(found)) {
      methods.add(RootSolver.MATRICES);
      search.readEigenvectors(found);
    }
    if (search.lacksSimpleRoots(found)
        && !methods.contains(RootSolver.HOMOTOPY)
        && hasAtMostPathsPerRoot(50)) {
      track(found);
    }
    return result(finishExactly(found));
  }

  Roots byMatrices() {
    return search.quotient().count().dimension() != 0
        ? withoutRoots(RootSolver.MATRICES)
        : result(matrixRoots());
  }

  Roots byHomotopy() {
    RootSet found = new RootSet();
    if (trackedToBezoutBound(found)) {
      return bezoutResult(found);
    }
    if (search.quotient().count().dimension() != 0) {
      return withoutRoots(RootSolver.HOMOTOPY);
    }
    if (methods.isEmpty()) {
      track(found);
    }
    return result(finishHomotopy(found));
  }

  Roots byBoth() {
    if (search.quotient().count().dimension() != 0) {
      return withoutRoots(RootSolver.MATRICES);
    }
    List<PreciseRoot> roots = matrixRoots();
    RootSet tracked = new RootSet();
    track(tracked);
    search.retrack(tracked);
    List<PreciseRoot> simple = roots.stream().filter(root -> root.multiplicity() == 1).toList();
    long shared = simple.stream().filter(root -> tracked.contains(root.toDoubles())).count();
    boolean agree = shared == simple.size() && shared == tracked.size();
    if (!agree) {
      warnings.add(
          "the matrices give "
              + Numerals.count(simple.size(), "simple root")
              + " and the homotopy "
              + tracked.size()
              + "; the homotopy confirms "
              + shared
              + " of those listed");
    }
    if (simple.size() < roots.size()) {
      warnings.add("the homotopy checks simple roots only");
    }
    return result(roots, search.quotient().count(), Optional.of(agree));
  }

  /** Tries the homotopy where it may find so many roots that no Gröbner basis is needed. */
  private boolean trackedToBezoutBound(RootSet found) {
    if (!search.seemsToReachBezoutBound()) {
      return false;
    }
    track(found);
    return found.size() == search.paths();
  }

  private boolean prefersHomotopy() {
    boolean longCoefficients =
        problem.equations().stream()
            .flatMap(f -> f.terms().stream())
            .map(Polynomial.Term::coefficient)
            .flatMap(c -> Stream.of(c.re(), c.im()))
            .anyMatch(
                c -> c.numerator().bitLength() + c.denominator().bitLength() > LONG_COEFFICIENT);
    return hasAtMostPathsPerRoot(
        longCoefficients || search.quotient().size() > MANY_ROOTS ? 50 : 2);
  }

  private boolean hasAtMostPathsPerRoot(double ratio) {
    return search.paths()
        <= Math.min(problem.options().maxPaths(), ratio * search.quotient().size());
  }

  private void track(RootSet found) {
    methods.add(RootSolver.HOMOTOPY);
    search.trackAll(1, found);
  }

  private List<PreciseRoot> matrixRoots() {
    methods.add(RootSolver.MATRICES);
    RootSet found = new RootSet();
    search.readEigenvectors(found);
    return finishExactly(found);
  }

  /** Completes the roots from the univariate representation. */
  private List<PreciseRoot> finishExactly(RootSet found) {
    if (found.size() == search.quotient().size()) {
      return search.polished(found);
    }
    methods.add(RootSolver.MATRICES);
    List<PreciseRoot> multiple = search.multipleRoots();
    RootSet simple = found.without(multiple);
    return Stream.concat(
            (search.lacksSimpleRoots(simple)
                    ? search.exactSimpleRoots(simple)
                    : search.polished(simple))
                .stream(),
            multiple.stream())
        .toList();
  }

  private List<PreciseRoot> finishHomotopy(RootSet found) {
    search.retrack(found);
    if (found.size() == search.quotient().size() || !Memory.fits(search.quotient().matrixBytes())) {
      return search.polished(found);
    }
    List<PreciseRoot> multiple = search.multipleRoots();
    if (!multiple.isEmpty()) {
      warnings.add(
          "the multiple roots come from the multiplication matrices, since Newton's method cannot"
              + " polish the singular end of a path");
    }
    return Stream.concat(search.polished(found.without(multiple)).stream(), multiple.stream())
        .toList();
  }

  private Roots withoutRoots(RootSolver method) {
    methods.clear();
    methods.add(method);
    return result(List.of());
  }

  private Roots bezoutResult(RootSet found) {
    return result(
        search.polished(found),
        new Roots.Count(0, OptionalLong.of(found.size()), Roots.Source.BEZOUT),
        Optional.empty());
  }

  private Roots result(List<PreciseRoot> roots) {
    return result(roots, search.quotient().count(), Optional.empty());
  }

  private Roots result(List<PreciseRoot> roots, Roots.Count count, Optional<Boolean> methodsAgree) {
    List<Root> solutions =
        search
            .inParallel(
                roots, root -> writer.write(system.unscale(root.point()), root.multiplicity()))
            .stream()
            .sorted(RootWriter.ORDER)
            .toList();
    long found = solutions.stream().mapToLong(Root::multiplicity).sum();
    if (count.dimension() > 0) {
      warnings.add(
          "there are infinitely many solutions, a set of dimension "
              + count.dimension()
              + "; none is listed");
    } else if (found != count.withMultiplicity().orElseThrow()) {
      warnings.add(
          "the roots found count "
              + found
              + " of "
              + count.withMultiplicity().orElseThrow()
              + "; --method matrices finds all, given the memory");
    }
    long poles = solutions.stream().filter(root -> root.value().isEmpty()).count();
    if (problem.function().isPresent() && poles > 0) {
      warnings.add(
          "the function has no value on "
              + Numerals.count(poles, "root")
              + ", where its denominator vanishes");
    }
    if (solutions.stream().map(Root::point).distinct().count() < solutions.size()) {
      warnings.add(
          "some distinct roots agree in all "
              + problem.options().digits()
              + " digits; raise --digits to tell them apart");
    }
    return new Roots(
        methods.stream().map(MethodNames::of).collect(Collectors.joining("+")),
        warnings,
        search.backend(),
        problem.variables(),
        problem.options().digits(),
        solutions,
        count,
        methodsAgree);
  }
}
