package dev.locus.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.Locus;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What this module's tests share. */
final class Fixtures {
  static final Locus LOCUS = Locus.withDefaults();
  static final List<String> BACKENDS = List.of("ejml", "ojalgo", "openblas");

  private Fixtures() {}

  static Path resource(String name) {
    return Path.of(System.getProperty("locus.root"), "recovery/src/test/resources", name);
  }

  static Settings method(String name) {
    return Settings.defaults().withMethod(name);
  }

  static List<Polynomial<GaussianRational>> polynomials(
      List<String> variables, List<String> texts) {
    return texts.stream()
        .map(
            new PolynomialReader<>(new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, variables))
                ::read)
        .toList();
  }

  static List<Complex> point(double... coordinates) {
    return Arrays.stream(coordinates).mapToObj(Complex::of).toList();
  }

  /**
   * The Euclidean distance between two lists of points, each matched with its nearest unused one.
   */
  static double gap(List<List<Complex>> found, List<List<Complex>> expected) {
    assertThat(found).hasSameSizeAs(expected);
    List<List<Complex>> unused = new ArrayList<>(found);
    double sum = 0;
    for (List<Complex> point : expected) {
      ToDoubleFunction<List<Complex>> square =
          other ->
              IntStream.range(0, point.size())
                  .mapToDouble(i -> Math.pow(point.get(i).minus(other.get(i)).abs(), 2))
                  .sum();
      List<Complex> nearest = Collections.min(unused, Comparator.comparingDouble(square));
      sum += square.applyAsDouble(nearest);
      unused.remove(nearest);
    }
    return Math.sqrt(sum);
  }

  static void assertTimesOut(Problem<?> problem, Settings settings) {
    assertThatThrownBy(() -> LOCUS.solve(problem, settings.withTimeout(Duration.ofMillis(60))))
        .isInstanceOfSatisfying(
            NoAnswerException.class,
            e -> assertThat(e.reason()).isEqualTo(NoAnswerException.Reason.TIMEOUT));
  }
}
