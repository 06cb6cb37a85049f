package dev.locus.behaviours.internal.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FormTest {
  /**
   * Numbers on both sides of the limits of the path for short integers, against plain fractions.
   */
  @Property(tries = 300)
  void everyPathGivesThePlainSum(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(random.nextBoolean() ? 4 : 140);
    int coefficientBits = 1 + random.nextInt(20);
    int valueBits = 30 + random.nextInt(32);
    int denominators = random.nextBoolean() ? 2 : 5;
    List<Rational> coefficients =
        Stream.concat(
                Stream.of(Rational.ONE),
                Stream.generate(
                        () ->
                            Rational.of(
                                random.nextLong() >> (64 - coefficientBits),
                                random.nextInt(1, denominators)))
                    .limit(size - 1))
            .toList();
    Rational[] values =
        Stream.generate(() -> Rational.of(random.nextLong() >> (64 - valueBits)))
            .limit(size)
            .toArray(Rational[]::new);
    Rational expected = Rational.of(random.nextInt(2));
    values[0] =
        IntStream.range(1, size)
            .mapToObj(k -> coefficients.get(k).times(values[k]))
            .reduce(expected, Rational::minus);
    Observation data =
        Observation.of(
            Window.box(Monomial.of(0), Monomial.of(size - 1)), 1, (point, k) -> values[point[0]]);
    Form form = new Form(coefficients);
    int[] cells = IntStream.range(0, size).toArray();

    assertThat(form.on(data, cells).exact()).isEqualTo(expected);
    assertThat(form.vanishesOn(data, cells, 0)).isEqualTo(expected.isZero());
    assertThat(form.normalised(data, cells))
        .isCloseTo(expected.doubleValue() * form.direction()[0], withinPercentage(1e-12));
  }
}
