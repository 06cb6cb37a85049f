package dev.locus.workbench.internal.report;

import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Mesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * An oblique view of a mesh, drawn with a depth buffer, and of the points that it does not hide.
 */
final class ShadedView {
  private static final int WIDTH = 420;
  private static final int HEIGHT = 340;

  /** Orthonormal rows: to the right, upward, and toward the viewer. */
  private static final double[][] VIEW = {{0.8, 0.6, 0}, {-0.36, 0.48, 0.8}, {0.48, -0.64, 0.6}};

  private final double[][] depth = new double[WIDTH][HEIGHT];
  private final double[][] darkness = new double[WIDTH][HEIGHT];

  private ShadedView() {
    Arrays.stream(depth).forEach(column -> Arrays.fill(column, Double.NEGATIVE_INFINITY));
    Arrays.stream(darkness).forEach(column -> Arrays.fill(column, -1));
  }

  static Chart of(Mesh mesh, Matrix points, int maxDots) {
    List<double[]> dots = project(points, 1 + points.rows() / maxDots);
    DoubleSummaryStatistics across = dots.stream().mapToDouble(dot -> dot[0]).summaryStatistics();
    DoubleSummaryStatistics upward = dots.stream().mapToDouble(dot -> dot[1]).summaryStatistics();
    double pixel =
        1.25
            * Math.max(
                (across.getMax() - across.getMin()) / WIDTH,
                (upward.getMax() - upward.getMin()) / HEIGHT);
    double left = (across.getMin() + across.getMax() - WIDTH * pixel) / 2;
    double bottom = (upward.getMin() + upward.getMax() - HEIGHT * pixel) / 2;
    UnaryOperator<double[]> toPixels =
        p -> new double[] {(p[0] - left) / pixel, (p[1] - bottom) / pixel, p[2] / pixel};
    List<double[]> vertices = project(mesh.vertices(), 1).stream().map(toPixels).toList();
    ShadedView view = new ShadedView();
    mesh.triangles()
        .forEach(t -> view.fill(vertices.get(t.a()), vertices.get(t.b()), vertices.get(t.c())));
    List<double[]> seen = dots.stream().filter(dot -> view.shows(toPixels.apply(dot))).toList();
    return new Chart(
            "The mesh from above and in front; darker is steeper", Axis.linear(""), Axis.linear(""))
        .height(440)
        .image(
            IntStream.range(0, WIDTH).mapToDouble(i -> left + i * pixel).toArray(),
            IntStream.range(0, HEIGHT).mapToDouble(j -> bottom + j * pixel).toArray(),
            view.darkness,
            1)
        .equalAspect()
        .scatter(
            "points",
            seen.stream().mapToDouble(dot -> dot[0]).toArray(),
            seen.stream().mapToDouble(dot -> dot[1]).toArray());
  }

  private static List<double[]> project(Matrix points, int step) {
    return IntStream.iterate(0, i -> i < points.rows(), i -> i + step)
        .mapToObj(
            i ->
                Arrays.stream(VIEW)
                    .mapToDouble(
                        row ->
                            row[0] * points.re(i, 0)
                                + row[1] * points.re(i, 1)
                                + row[2] * points.re(i, 2))
                    .toArray())
        .toList();
  }

  private boolean shows(double[] dot) {
    return dot[2] > depth[(int) Math.round(dot[0])][(int) Math.round(dot[1])] - 0.02 * WIDTH;
  }

  private void fill(double[] a, double[] b, double[] c) {
    double[] u = {b[0] - a[0], b[1] - a[1], b[2] - a[2]};
    double[] v = {c[0] - a[0], c[1] - a[1], c[2] - a[2]};
    double area = u[0] * v[1] - u[1] * v[0];
    double facing =
        Math.abs(area)
            / Math.hypot(area, Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2]));
    double right = Math.min(WIDTH - 1, Math.max(a[0], Math.max(b[0], c[0])));
    double top = Math.min(HEIGHT - 1, Math.max(a[1], Math.max(b[1], c[1])));
    for (int i = (int) Math.max(0, Math.min(a[0], Math.min(b[0], c[0]))); i <= right; i++) {
      for (int j = (int) Math.max(0, Math.min(a[1], Math.min(b[1], c[1]))); j <= top; j++) {
        double s = ((i - a[0]) * v[1] - (j - a[1]) * v[0]) / area;
        double t = ((j - a[1]) * u[0] - (i - a[0]) * u[1]) / area;
        double z = a[2] + s * u[2] + t * v[2];
        if (s >= 0 && t >= 0 && s + t <= 1 && z > depth[i][j]) {
          depth[i][j] = z;
          darkness[i][j] = 0.6 - 1.3 * facing;
        }
      }
    }
  }
}
