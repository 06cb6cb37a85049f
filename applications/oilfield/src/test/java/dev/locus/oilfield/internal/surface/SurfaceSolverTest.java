package dev.locus.oilfield.internal.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.Locus;
import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.oilfield.Mesh;
import dev.locus.api.oilfield.PointCloud;
import dev.locus.api.oilfield.Surface;
import dev.locus.api.oilfield.SurfaceOptions;
import dev.locus.api.oilfield.SurfaceProblem;
import dev.locus.formats.SurfaceFiles;
import dev.locus.formats.TableOptions;
import dev.locus.oilfield.internal.Statistics;
import dev.locus.testkit.SharedData;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SurfaceSolverTest {
  private static final Locus LOCUS = Locus.withDefaults();
  private static final SurfaceOptions QUICK =
      SurfaceOptions.defaults().withMaxDegree(4).withResolution(12);

  /** The exponents and coefficient of each term of Example 6.3.3. */
  private static final int[][] TORUS = {
    {4, 0, 0, 1},
    {2, 2, 0, 2},
    {0, 4, 0, 1},
    {2, 0, 2, 2},
    {0, 2, 2, 2},
    {0, 0, 4, 1},
    {2, 0, 0, -250},
    {0, 2, 0, -250},
    {0, 0, 2, 150},
    {0, 0, 0, 5625}
  };

  private static PointCloud cloud(int count, double noise, long seed, Function<Random, Vec> shape) {
    Random random = new Random(seed);
    return new PointCloud(
        Vec.rows(
            Stream.generate(
                    () -> shape.apply(random).plus(Vec.of(axis -> noise * random.nextGaussian())))
                .limit(count)
                .toList()),
        List.of());
  }

  private static Surface fit(PointCloud cloud, SurfaceOptions options) {
    return LOCUS.solve(new SurfaceProblem(cloud, options));
  }

  private static Vec torus(Random random) {
    double u = random.nextDouble(2 * Math.PI);
    double v = random.nextDouble(2 * Math.PI);
    return new Vec(
        (10 + 5 * Math.cos(v)) * Math.cos(u),
        (10 + 5 * Math.cos(v)) * Math.sin(u),
        5 * Math.sin(v));
  }

  private static Vec sphere(Random random) {
    return Vec.of(axis -> random.nextGaussian()).unit();
  }

  private static double coefficient(Surface surface, int... exponents) {
    return surface.polynomial().coefficient(Monomial.of(exponents)).orElse(Complex.ZERO).re();
  }

  @Test
  void recoversAllTermsOfTheThesissTorus() {
    double[] worst =
        Statistics.tabulate(
            20,
            seed -> {
              Surface surface = fit(cloud(400, 0.02, seed + 1, SurfaceSolverTest::torus), QUICK);
              assertThat(surface.degree()).isEqualTo(4);
              assertThat(surface.rmsDistance()).isBetween(0.017, 0.023);
              return Arrays.stream(TORUS)
                  .mapToDouble(
                      term ->
                          Math.abs(coefficient(surface, term[0], term[1], term[2]) / term[3] - 1))
                  .max()
                  .orElseThrow();
            });
    System.out.println("torus: median error of the worst coefficient " + Statistics.median(worst));
    assertThat(Statistics.median(worst)).isLessThan(0.06);
    assertThat(Statistics.quantile(worst, 1)).isLessThan(0.5);
  }

  @Test
  void meshesTheTorusWatertightAndOutward() {
    Surface surface = fit(cloud(400, 0, 1, SurfaceSolverTest::torus), QUICK.withResolution(32));
    Mesh mesh = surface.mesh();
    IntFunction<Vec> vertex = i -> Vec.of(axis -> mesh.vertices().re(i, axis));
    Set<List<Integer>> edges =
        mesh.triangles().stream()
            .flatMap(
                t -> Stream.of(List.of(t.a(), t.b()), List.of(t.b(), t.c()), List.of(t.c(), t.a())))
            .collect(Collectors.toSet());
    assertThat(edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0)))))
        .isTrue();
    assertThat(mesh.vertices().rows() - edges.size() / 2 + mesh.triangles().size())
        .as("Euler characteristic")
        .isZero();
    double volume =
        mesh.triangles().stream()
            .mapToDouble(
                t -> vertex.apply(t.a()).dot(vertex.apply(t.b()).cross(vertex.apply(t.c()))) / 6)
            .sum();
    assertThat(volume / (2 * Math.PI * Math.PI * 10 * 25)).isCloseTo(1, within(0.01));
    assertThat(surface.warnings()).isEmpty();
  }

  @Test
  void measuresTrueDistancesAndResistsOutliers() {
    PointCloud cloud =
        cloud(400, 0.01, 1, random -> sphere(random).times(random.nextInt(100) == 0 ? 3 : 2));
    Surface surface = fit(cloud, QUICK);
    assertThat(surface.polynomial().toString()).startsWith("x^2 + y^2 + z^2 - ");
    double radius = Math.sqrt(-coefficient(surface, 0, 0, 0));
    assertThat(radius).isCloseTo(2, within(0.002));
    assertThat(surface.distances().realEntries())
        .containsExactly(
            Statistics.tabulate(400, i -> cloud.points().block(i, 0, 1, 3).norm() - radius),
            within(1e-4));
    assertThat(surface.warnings()).singleElement().asString().contains("left out of the fit");
  }

  @Test
  void keepsASlightEllipticityThatThePointsShow() {
    Surface surface =
        fit(
            cloud(
                300,
                0.002,
                1,
                random -> {
                  Vec point = sphere(random);
                  return new Vec(point.x(), point.y(), point.z() / 1.01);
                }),
            QUICK);
    assertThat(coefficient(surface, 0, 0, 2)).isCloseTo(1.0201, within(0.003));
  }

  @Test
  void movesTheOriginForMapCoordinates() {
    Surface surface =
        fit(
            cloud(
                200,
                0.5,
                1,
                random -> sphere(random).times(300).plus(new Vec(435_000, 6_478_000, -2900))),
            QUICK);
    assertThat(surface.origin()).containsExactly(435_000.0, 6_478_000.0, -2900.0);
    assertThat(surface.polynomial().toString()).startsWith("dx^2 + dy^2 + dz^2 - ");
    assertThat(surface.rmsDistance()).isBetween(0.4, 0.6);
  }

  @Test
  void warnsOfAConesApexAndAHyperboloidsOtherSheet() {
    Surface cone =
        fit(
            cloud(
                300,
                0.005,
                1,
                random -> {
                  double z = random.nextDouble(-1, 1);
                  double angle = random.nextDouble(2 * Math.PI);
                  return new Vec(z * Math.cos(angle) + 1, z * Math.sin(angle), z);
                }),
            QUICK);
    assertThat(cone.singularPoints().realEntries())
        .containsExactly(new double[] {1, 0, 0}, within(0.01));
    Surface bowl =
        fit(
            cloud(
                300,
                0.001,
                1,
                random -> {
                  Vec point = new Vec(random.nextDouble(-4, 4), random.nextDouble(-4, 4), 0.25);
                  return new Vec(point.x(), point.y(), point.norm());
                }),
            QUICK.withResolution(48));
    assertThat(List.of(bowl.degree(), bowl.straySheets(), bowl.singularPoints().rows()))
        .containsExactly(2, 1, 0);
    assertThat(Statistics.quantile(bowl.mesh().vertices().selectColumns(2).realEntries(), 0))
        .isPositive();
  }

  @Test
  void refusesPointsThatDetermineNothing() {
    assertThatThrownBy(
            () ->
                fit(cloud(20, 0, 1, random -> new Vec(1, 2, 3).times(random.nextDouble())), QUICK))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("one line");
    assertThatThrownBy(() -> fit(cloud(20, 0, 1, SurfaceSolverTest::sphere), QUICK.withDegree(4)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("34 distinct points");
    assertThat(fit(cloud(100, 1, 1, random -> Vec.ZERO), QUICK).warnings())
        .anyMatch(warning -> warning.contains("does not describe"));
  }

  @Test
  void followsTheThesisWithAbm() {
    Surface surface =
        LOCUS.solve(
            new SurfaceProblem(
                cloud(100, 0.001, 1, SurfaceSolverTest::sphere), QUICK.withMaxDegree(2)),
            Settings.defaults().withMethod("abm"));
    assertThat(coefficient(surface, 0, 0, 0)).isCloseTo(-1, within(0.005));
  }

  @Test
  void fitsTheScannedCylinder() {
    Surface surface =
        fit(
            SurfaceFiles.readPoints(
                SharedData.file("points/cylinder01_xyz.txt"), TableOptions.defaults()),
            SurfaceOptions.defaults().withResolution(12));
    assertThat(surface.degree()).isEqualTo(2);
    assertThat(surface.rmsDistance()).isLessThanOrEqualTo(0.13);
  }
}
