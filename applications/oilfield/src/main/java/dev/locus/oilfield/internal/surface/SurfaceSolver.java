package dev.locus.oilfield.internal.surface;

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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the degree, simplifies the equation, and inspects and meshes the surface. */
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

  /**
   * Points that are this far from the best surface, as a share of the cloud's radius, fill a
   * volume.
   */
  private static final double SHAPELESS = 0.2;

  public String method() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Surface solve(SurfaceProblem problem, Context context) {
    SurfaceOptions options = problem.options();
    Matrix given = problem.cloud().points();
    List<Vec> raw =
        IntStream.range(0, given.rows()).mapToObj(i -> Vec.of(axis -> given.re(i, axis))).toList();
    List<Integer> degrees =
        DegreeSearch.degrees(options, raw.stream().distinct().limit(CHOOSING_POINTS).count());
    Frame frame = Frame.of(raw);
    List<Vec> all = raw.stream().map(frame::inward).toList();
    List<Vec> sample = sample(all, context);
    DegreeSearch search =
        new DegreeSearch(
            degrees,
            sample.subList(0, Math.min(CHOOSING_POINTS, sample.size())),
            (points, basis, start) ->
                this == ABM
                    ? AbmFit.fit(points, basis, context)
                    : new GeometricFit(points, context).fit(basis, start),
            context);
    Implicit chosen =
        search
            .choose(options.degree().isPresent(), options.tolerance().orElse(-1) / frame.radius())
            .surface();
    List<Vec> fitted = DegreeSearch.inliers(chosen, sample, context);
    Equation equation =
        this == ABM ? Equation.of(chosen, frame) : finish(chosen, fitted, frame, context);

    Implicit surface = equation.surface();
    double noise = Statistics.rms(surface.distances(fitted, context));
    Sampling sampling = Sampling.of(fitted, context);
    Defects defects = new Defects(surface, fitted, noise);
    List<Vec> singular =
        defects.singularPoints(sampling, context).stream().map(frame::outward).toList();
    Triangulation grid = new Triangulation(surface, fitted, options.resolution(), context);
    int[] pieces = grid.pieces();
    double[] gaps =
        Statistics.tabulate(
            pieces.length,
            vertex -> {
              context.checkpoint();
              return sampling.neighbours().distance(grid.vertices.get(vertex));
            });
    Set<Integer> stray = defects.strayPieces(pieces, gaps, grid.cell);
    double reach = Math.max(sampling.reach(), 2 * grid.cell) + 2 * noise;
    Mesh mesh =
        grid.toMesh(
            vertex ->
                !options.trimmed() || (gaps[vertex] <= reach && !stray.contains(pieces[vertex])),
            frame);

    Vec origin = equation.origin();
    List<String> warnings = new ArrayList<>(problem.cloud().notes());
    if (!origin.equals(Vec.ZERO)) {
      warnings.add(
          "The points are too far from (0, 0, 0) for a polynomial in x, y, z; dx, dy, dz are"
              + " measured from "
              + text(origin, 15)
              + ".");
    }
    if (fitted.size() < sample.size()) {
      warnings.add(
          Numerals.rounded(100 - 100.0 * fitted.size() / sample.size(), 2)
              + "% of the points lie far off and were left out of the fit; the others' RMS distance"
              + " is "
              + Numerals.rounded(noise * frame.radius(), 3)
              + ".");
    }
    misfit(noise, sampling, frame, options).ifPresent(warnings::add);
    warnings.addAll(describe(singular, stray.size(), defects.doubledShare()));
    SortedMap<Integer, Double> byDegree = new TreeMap<>();
    search.trials.forEach(
        trial -> byDegree.put(trial.surface().basis().degree, trial.rms() * frame.radius()));
    return new Surface(
        method(),
        context.linearAlgebra(surface.basis().size()).name(),
        warnings,
        equation.polynomial(),
        List.of(origin.x(), origin.y(), origin.z()),
        Matrix.columnMajor(all.size(), 1, surface.distances(all, context)).times(frame.radius()),
        byDegree,
        Vec.rows(singular),
        stray.size(),
        mesh);
  }

  /** The points to fit, in random order. */
  private static List<Vec> sample(List<Vec> all, Context context) {
    List<Vec> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(context.settings().seed()));
    List<Vec> sample = shuffled.stream().distinct().limit(FITTING_POINTS).toList();
    List<Double> spreads = Sampling.axes(sample, context).values();
    if (spreads.get(1) < 1e-14 * spreads.get(2)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NO_SOLUTION,
          "the points lie on one line, so they determine no surface");
    }
    return sample;
  }

  /**
   * Refits on more points, and simplifies unless the linearisation behind that proves too coarse.
   */
  private static Equation finish(Implicit start, List<Vec> points, Frame frame, Context context) {
    GeometricFit fit = new GeometricFit(points, context);
    Implicit surface = fit.refine(start);
    int freedom = Math.max(1, points.size() - surface.basis().size() + 1);
    double noise = Math.sqrt(Statistics.sumOfSquares(surface.distances(points, context)) / freedom);
    Equation simple =
        Simplification.of(surface, frame, fit.covariance(surface), noise, points.size());
    boolean holds =
        Statistics.rms(simple.surface().distances(points, context))
            <= 1.1 * noise + Equation.ROUNDING;
    return holds && simple.polynomial().degree() > 0 ? simple : Equation.of(surface, frame);
  }

  private static Optional<String> misfit(
      double noise, Sampling sampling, Frame frame, SurfaceOptions options) {
    if (options.tolerance().isPresent()) {
      return Optional.of("The surface does not meet the tolerance.")
          .filter(text -> noise * frame.radius() > options.tolerance().getAsDouble());
    } else if (noise > FITS * sampling.roughness() + DegreeSearch.EXACT) {
      return Optional.of(
          "The surface misses detail: the points scatter by only about "
              + Numerals.rounded(sampling.roughness() * frame.radius(), 2)
              + " locally. Try a higher degree, or fit parts of the cloud.");
    }
    return Optional.of(
            "The surface does not describe the points: their distance from it is "
                + Math.round(100 * noise)
                + "% of the cloud's radius.")
        .filter(text -> noise > SHAPELESS);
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

  private static String text(Vec point, int digits) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> Numerals.rounded(point.get(axis), digits))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
