package dev.locus.oilfield.internal.surface;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Mesh;
import dev.locus.api.oilfield.Surface;
import dev.locus.api.oilfield.SurfaceOptions;
import dev.locus.api.oilfield.SurfaceProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits each degree, takes the lowest that is not clearly beaten, and inspects the result. */
public enum SurfaceSolver implements Solver<SurfaceProblem, Surface> {
  /** Minimises distances, and drops the terms that the points do not need. */
  GEOMETRIC,
  /** The thesis's first relation of ABM, as it comes. */
  ABM;

  /** The points that choose the degree, and those of the last fit. */
  private static final int CHOOSING_POINTS = 1500;

  private static final int FITTING_POINTS = 50_000;

  /** A surface fits if its distance is within this multiple of the cloud's roughness. */
  private static final double FITS = 3;

  /** The share of points between close sheets above which a fit has only layered the noise. */
  private static final double MAX_DOUBLED = 0.25;

  private record Trial(Implicit surface, double rms, double score, boolean doubled) {}

  public String method() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Surface solve(SurfaceProblem problem, Context context) {
    Matrix given = problem.cloud().points();
    List<Vec> raw =
        IntStream.range(0, given.rows()).mapToObj(i -> Vec.of(axis -> given.re(i, axis))).toList();
    List<Integer> degrees =
        degrees(problem.options(), raw.stream().distinct().limit(CHOOSING_POINTS).count());
    Frame frame = Frame.of(raw);
    List<Vec> all = raw.stream().map(frame::inward).toList();
    List<Vec> points = new ArrayList<>(all);
    Collections.shuffle(points, new Random(context.settings().seed()));
    List<Vec> fitted = first(FITTING_POINTS, points);
    List<Double> spreads = Sampling.axes(fitted, context).values();
    if (spreads.get(1) < 1e-14 * spreads.get(2)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NO_SOLUTION,
          "the points lie on one line, so they determine no surface");
    }
    Sampling sampling = Sampling.of(fitted, context);
    List<Trial> trials = trials(degrees, first(CHOOSING_POINTS, points), context);
    List<String> warnings = new ArrayList<>(problem.cloud().notes());
    Trial chosen = choose(trials, problem.options(), frame, sampling, warnings);
    Equation equation =
        this == ABM
            ? Equation.of(chosen.surface(), frame)
            : finish(chosen.surface(), fitted, frame, context);
    if (!equation.origin().equals(Vec.ZERO)) {
      warnings.add(
          "The points are too far from (0, 0, 0) for a polynomial in x, y, z; dx, dy, dz are"
              + " measured from "
              + text(equation.origin(), 15)
              + ".");
    }
    Implicit surface = equation.surface();
    double[] distances = surface.distances(all, context);
    Defects defects = new Defects(surface, points, Statistics.rms(distances));
    List<Vec> singular =
        defects.singularPoints(sampling, context).stream().map(frame::outward).toList();
    Triangulation grid =
        new Triangulation(surface, fitted, problem.options().resolution(), context);
    int[] pieces = grid.pieces();
    double[] gaps =
        Statistics.tabulate(
            pieces.length,
            vertex -> {
              context.checkpoint();
              return sampling.neighbours().distance(grid.vertices.get(vertex));
            });
    Set<Integer> stray = defects.strayPieces(pieces, gaps, grid.cell);
    warnings.addAll(describe(singular, stray.size(), defects.doubledShare()));
    double reach = Math.max(sampling.reach(), 2 * grid.cell) + 2 * Statistics.rms(distances);
    Mesh mesh =
        grid.toMesh(
            vertex ->
                !problem.options().trimmed()
                    || (gaps[vertex] <= reach && !stray.contains(pieces[vertex])),
            frame);
    SortedMap<Integer, Double> byDegree = new TreeMap<>();
    trials.forEach(
        trial -> byDegree.put(trial.surface().basis().degree, trial.rms() * frame.radius()));
    Vec origin = equation.origin();
    return new Surface(
        method(),
        context.linearAlgebra(surface.basis().size()).name(),
        warnings,
        equation.polynomial(),
        List.of(origin.x(), origin.y(), origin.z()),
        Matrix.columnMajor(distances.length, 1, distances).times(frame.radius()),
        byDegree,
        Vec.rows(singular),
        stray.size(),
        mesh);
  }

  /**
   * The degrees for which there are enough points; from 3 on, twice as many as terms unless it is
   * asked for.
   */
  private static List<Integer> degrees(SurfaceOptions options, long points) {
    int least = options.degree().orElse(1);
    int needed = new Basis(least).size() - 1;
    if (points < needed) {
      throw new BadInputException(
          "a surface of degree "
              + least
              + " needs at least "
              + needed
              + " distinct points, not "
              + points);
    }
    return IntStream.rangeClosed(1, options.degree().orElse(options.maxDegree()))
        .filter(
            degree -> degree <= least || points > (degree > 2 ? 2L : 1L) * new Basis(degree).size())
        .boxed()
        .toList();
  }

  /**
   * The score is the distance, corrected for the number of terms, times the degree: k sheets side
   * by side would divide the distance by k without explaining anything.
   */
  private List<Trial> trials(List<Integer> degrees, List<Vec> points, Context context) {
    List<Trial> trials = new ArrayList<>();
    for (int degree : degrees) {
      context.settings().progress().report("fitting degrees", trials.size(), degrees.size());
      Basis basis = new Basis(degree);
      Implicit surface =
          this == ABM
              ? AbmFit.fit(points, basis, context)
              : new GeometricFit(points, context)
                  .fit(
                      basis, trials.stream().reduce((lower, higher) -> higher).map(Trial::surface));
      double rms = Statistics.rms(surface.distances(points, context));
      double score =
          degree
              * Math.max(rms, 10 * Equation.ROUNDING)
              * points.size()
              / Math.max(1, points.size() - basis.size());
      trials.add(
          new Trial(
              surface, rms, score, new Defects(surface, points, rms).doubledShare() > MAX_DOUBLED));
      if (rms < 10 * Equation.ROUNDING) {
        break;
      }
    }
    return trials;
  }

  private static Trial choose(
      List<Trial> trials,
      SurfaceOptions options,
      Frame frame,
      Sampling sampling,
      List<String> warnings) {
    double tolerance = options.tolerance().orElse(-1) / frame.radius();
    Optional<Trial> tolerated =
        trials.stream()
            .filter(trial -> options.degree().isEmpty() && trial.rms() <= tolerance)
            .findFirst();
    if (tolerated.isPresent()) {
      return tolerated.get();
    }
    Trial best =
        options.degree().isPresent()
            ? trials.get(trials.size() - 1)
            : trials.stream()
                .min(Comparator.comparing(Trial::doubled).thenComparingDouble(Trial::score))
                .orElseThrow();
    if (options.tolerance().isPresent() && best.rms() > tolerance) {
      warnings.add("No degree that was tried meets the tolerance.");
    } else if (best.rms() > FITS * sampling.roughness() + 10 * Equation.ROUNDING) {
      warnings.add(
          "The surface misses detail: the points scatter by only about "
              + Numerals.rounded(sampling.roughness() * frame.radius(), 2)
              + " locally. Try a higher degree, or fit parts of the cloud.");
    }
    return best;
  }

  /**
   * Refits on more points, and prunes unless the linearisation behind the pruning proves too
   * coarse.
   */
  private static Equation finish(Implicit start, List<Vec> points, Frame frame, Context context) {
    GeometricFit fit = new GeometricFit(points, context);
    Implicit surface = fit.refine(start);
    int freedom = Math.max(1, points.size() - surface.basis().size() + 1);
    double noise = Math.sqrt(Statistics.sumOfSquares(surface.distances(points, context)) / freedom);
    Equation pruned =
        Equation.pruned(surface, frame, fit.covariance(surface), noise, points.size());
    boolean holds =
        Statistics.rms(pruned.surface().distances(points, context))
            <= 1.1 * noise + Equation.ROUNDING;
    return holds && pruned.polynomial().degree() > 0 ? pruned : Equation.of(surface, frame);
  }

  private static List<String> describe(List<Vec> singular, int stray, double doubled) {
    List<String> warnings = new ArrayList<>();
    if (!singular.isEmpty()) {
      warnings.add(
          "The surface is singular near the points, to within their scatter: it pinches or crosses"
              + " itself at "
              + text(singular.get(0), 4)
              + (singular.size() > 1 ? " and elsewhere." : "."));
    }
    if (stray > 0) {
      warnings.add(
          "The surface has "
              + Numerals.count(stray, "stray sheet")
              + " near the points that none of them lies on.");
    }
    if (doubled > 0.05) {
      warnings.add(
          "A second sheet passes within a few times the scatter of "
              + Math.round(100 * doubled)
              + "% of the points.");
    }
    return warnings;
  }

  private static List<Vec> first(int count, List<Vec> points) {
    return points.subList(0, Math.min(count, points.size()));
  }

  private static String text(Vec point, int digits) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> Numerals.rounded(point.get(axis), digits))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
