package dev.locus.testkit.internal.checks;

import static dev.locus.testkit.internal.checks.Fixtures.LOCUS;
import static dev.locus.testkit.internal.checks.Fixtures.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.LocusException;
import dev.locus.api.Settings;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.relations.Pruning;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.Table;
import dev.locus.formats.FitFiles;
import dev.locus.formats.RelationFiles;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/**
 * Tiny, degenerate and badly scaled tables end in a finite result or in a message, whatever the
 * options.
 */
@PropertyDefaults(tries = 250, shrinking = ShrinkingMode.OFF)
class AwkwardTablesTest {
  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Table awkward(Random random, int least) {
    int rows = any(random, List.of(1, 2, 3, 5, 13, 30));
    List<IntToDoubleFunction> sorts =
        List.of(
            i -> 0,
            i -> 7,
            i -> i,
            i -> i % 2,
            i -> i == 0 ? 1 : 0,
            i -> i * i,
            i -> random.nextGaussian(),
            i -> 1.7e9 + i,
            i -> 1e100 * i,
            i -> 1e-100 * random.nextGaussian(),
            i -> 1e300 * (i % 3));
    List<IntToDoubleFunction> columns =
        Stream.generate(() -> any(random, sorts)).limit(random.nextInt(least, 4)).toList();
    Matrix cells =
        Matrix.complex(
            rows,
            columns.size(),
            (i, j) -> new Complex(columns.get(j).applyAsDouble(i), j * i % 2));
    return table(random.nextInt(6) == 0 ? cells : cells.realPart());
  }

  private static void assertFiniteOrRefused(Supplier<String> json) {
    try {
      assertThat(json.get()).doesNotContain("null", "NaN", "Infinity");
    } catch (LocusException e) {
      assertThat(e).message().hasSizeGreaterThan(20).doesNotContain("time-out");
    }
  }

  @Property
  void relations(@ForAll Random source) {
    Random random = new Random(source.nextLong());
    Table table = awkward(random, 1);
    RelationOptions options =
        RelationOptions.defaults()
            .withStrict(random.nextBoolean())
            .withDelta(random.nextInt(4) == 0);
    options =
        random.nextInt(3) == 0
            ? options
            : options.withEps(any(random, List.of(0.0, 1e-9, 0.1, 1e6, 1e300)));
    options =
        random.nextBoolean()
            ? options
            : options.withScaling(any(random, List.of(Scaling.values())));
    options =
        random.nextInt(6) > 0
            ? options
            : options.withPruning(new Pruning(0.2, random.nextBoolean(), random.nextBoolean()));
    options =
        random.nextInt(8) > 0
            ? options
            : options.withSubideal(
                List.of(
                    RelationFiles.parsePolynomial("x1", table.columns()),
                    RelationFiles.parsePolynomial(
                        any(random, List.of("x1", "x1^2 - 7", "2")), table.columns())));
    RelationProblem problem = new RelationProblem(table, options);
    Settings settings =
        Settings.defaults()
            .withTimeout(Duration.ofSeconds(60))
            .withMethod(
                any(
                    random,
                    List.of(
                        "abm", "abm", "bb-abm", "gradient-abm", "avi", "h-basis", "soi", "nbm")))
            .withOrder(any(random, List.of("degrevlex", "lex")));
    assertFiniteOrRefused(() -> RelationFiles.toJson(LOCUS.solve(problem, settings)));
  }

  @Property(tries = 40)
  void exactRowsGiveTheirPolynomial(@ForAll long seed) {
    Matrix u = Fixtures.cube(new Random(seed), 20, 2, false);
    Fit fit =
        LOCUS.fit(
            table(
                Matrix.real(20, 3, (i, j) -> j < 2 ? u.re(i, j) : 3 * u.re(i, 0) * u.re(i, 1) - 1)),
            "x3",
            FitOptions.defaults());
    assertThat(Fixtures.distance(fit.model().polynomial(), "3*x1*x2 - 1")).isLessThan(1e-10);
  }

  @Property
  void fits(@ForAll Random source) {
    Random random = new Random(source.nextLong());
    Table table = awkward(random, 2);
    FitOptions options =
        FitOptions.defaults()
            .withHoldout(any(random, List.of(0.0, 0.2, 0.9)))
            .withTimeOrdered(random.nextBoolean());
    options = random.nextBoolean() ? options : options.withEps(any(random, List.of(0.0, 0.1, 1e6)));
    options = random.nextBoolean() ? options : options.withTau(any(random, List.of(0.0, 1.0)));
    options = random.nextInt(5) > 0 ? options : options.withWeights("x3");
    options =
        random.nextInt(5) > 0
            ? options
            : options.withSubideal(List.of(RelationFiles.parsePolynomial("x2", table.columns())));
    FitProblem problem = new FitProblem(table, "x1", options);
    assertFiniteOrRefused(
        () ->
            FitFiles.toJson(
                LOCUS.solve(
                    problem,
                    Settings.defaults()
                        .withMethod(any(random, List.of("extended-abm", "abm-least-squares"))))));
  }
}
