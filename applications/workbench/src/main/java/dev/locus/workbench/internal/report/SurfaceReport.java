package dev.locus.workbench.internal.report;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Mesh;
import dev.locus.api.oilfield.PointCloud;
import dev.locus.api.oilfield.Surface;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shows a surface: a shaded view, sections through the points, and the distances. */
public final class SurfaceReport {
  private static final int MAX_DOTS = 3000;
  private static final int BINS = 40;
  private static final List<String> AXES = List.of("x", "y", "z");

  private SurfaceReport() {}

  /** The equation and its distance from the points, in a few lines. */
  public static String summary(Surface surface) {
    return "Degree "
        + surface.degree()
        + ", "
        + Numerals.count(surface.polynomial().terms().size(), "term")
        + ":\n  "
        + surface.polynomial().map(c -> c.toString(digits(surface)))
        + " = 0\nDistance of "
        + Numerals.count(surface.distances().rows(), "point")
        + ": RMS "
        + Numerals.rounded(surface.rmsDistance(), 3)
        + ", greatest "
        + Numerals.rounded(surface.distances().maxAbs(), 3)
        + "\nRMS by degree: "
        + surface.rmsByDegree().entrySet().stream()
            .map(entry -> entry.getKey() + ": " + Numerals.rounded(entry.getValue(), 3))
            .collect(Collectors.joining(", "));
  }

  public static Page of(String source, PointCloud cloud, Surface surface) {
    Matrix points = cloud.points();
    Chart degrees =
        new Chart("Distance by degree", Axis.linear("degree"), Axis.log("RMS distance"))
            .line(
                "RMS distance",
                surface.rmsByDegree().keySet().stream().mapToDouble(degree -> degree).toArray(),
                surface.rmsByDegree().values().stream().mapToDouble(rms -> rms).toArray());
    return new Page("Surface through " + source)
        .warnings(surface.warnings())
        .preformatted(summary(surface))
        .chart(ShadedView.of(surface.mesh(), points, MAX_DOTS), section(surface.mesh(), points, 2))
        .chart(section(surface.mesh(), points, 1), section(surface.mesh(), points, 0))
        .chart(histogram(surface.distances()), degrees);
  }

  /** Six digits, and those that cancel where the surface lies far from the origin. */
  private static int digits(Surface surface) {
    Matrix vertices = surface.mesh().vertices();
    double far = 0;
    double extent = Double.MIN_NORMAL;
    for (int axis = 0; axis < 3 && !vertices.isEmpty(); axis++) {
      DoubleSummaryStatistics range =
          Arrays.stream(vertices.selectColumns(axis).realEntries()).summaryStatistics();
      far = Math.max(far, Math.abs(range.getAverage() - surface.origin().get(axis)));
      extent = Math.max(extent, range.getMax() - range.getMin());
    }
    return 6 + (int) Math.min(10, surface.degree() * Math.log10(1 + 2 * far / extent));
  }

  /**
   * The mesh's cut with the plane across an axis at the median point, and the twelfth of the points
   * nearest to it.
   */
  private static Chart section(Mesh mesh, Matrix points, int axis) {
    double level =
        Arrays.stream(points.selectColumns(axis).realEntries())
            .sorted()
            .toArray()[points.rows() / 2];
    int across = axis == 0 ? 1 : 0;
    int up = axis == 2 ? 1 : 2;
    Matrix vertices = mesh.vertices();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (Mesh.Triangle triangle : mesh.triangles()) {
      int[] corners = {triangle.a(), triangle.b(), triangle.c(), triangle.a()};
      boolean cut = false;
      for (int k = 0; k < 3; k++) {
        double from = vertices.re(corners[k], axis) - level;
        double to = vertices.re(corners[k + 1], axis) - level;
        if (from < 0 != to < 0) {
          double share = from / (from - to);
          x.add(
              (1 - share) * vertices.re(corners[k], across)
                  + share * vertices.re(corners[k + 1], across));
          y.add(
              (1 - share) * vertices.re(corners[k], up) + share * vertices.re(corners[k + 1], up));
          cut = true;
        }
      }
      if (cut) {
        x.add(Double.NaN);
        y.add(Double.NaN);
      }
    }
    List<Integer> near =
        IntStream.range(0, points.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Math.abs(points.re(i, axis) - level)))
            .limit(Math.min(MAX_DOTS / 4, points.rows() / 12 + 3))
            .toList();
    return new Chart(
            "Section at " + AXES.get(axis) + " = " + Numerals.rounded(level, 6),
            Axis.linear(AXES.get(across)),
            Axis.linear(AXES.get(up)))
        .equalAspect()
        .height(440)
        .line("surface", x.build().toArray(), y.build().toArray())
        .scatter(
            "nearest points",
            near.stream().mapToDouble(i -> points.re(i, across)).toArray(),
            near.stream().mapToDouble(i -> points.re(i, up)).toArray());
  }

  private static Chart histogram(Matrix distances) {
    double width = 2 * (distances.maxAbs() + Double.MIN_NORMAL) / BINS;
    double[] counts = new double[BINS + 1];
    for (double distance : distances.realEntries()) {
      counts[(int) Math.round(distance / width) + BINS / 2]++;
    }
    return new Chart(
            "Distances from the surface", Axis.linear("signed distance"), Axis.linear("points"))
        .bars(
            "points",
            IntStream.rangeClosed(-BINS / 2, BINS / 2).mapToDouble(k -> k * width).toArray(),
            counts);
  }
}
