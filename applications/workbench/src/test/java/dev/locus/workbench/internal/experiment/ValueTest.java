package dev.locus.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.experiment.Measure;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.formats.internal.Document;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValueTest {
  @Test
  void readsNumbersHoweverTheyAreSpelled() {
    assertThat(distance(Rational.of(1, 4), "0.25")).isZero();
    assertThat(distance(new Complex(2, 3), "'2+3i'")).isZero();
    assertThat(distance(new Complex(5, 4), "2")).isEqualTo(5);
    assertThat(distance(1e-300, "1e-300")).isZero();
    assertThat(distance(Matrix.identity(2), "[[1, 3], [4, 1]]")).isEqualTo(5);
  }

  @Test
  void exactValuesDifferBeyondTheRangeAndPrecisionOfDoubles() {
    Rational huge = Rational.of(BigInteger.TEN.pow(400));

    assertThat(distance(huge.plus(Rational.ONE), huge.toString())).isEqualTo(1);
    assertThat(distance(huge.inverse(), "0")).isPositive();
    assertThat(distance(Rational.of(1, 3), "0.33333333333333333333333333333"))
        .isBetween(3e-30, 4e-30);
  }

  @Test
  void pairsUnorderedItemsOnceEach() {
    assertThat(distance(new Measure.Unordered(List.of(1.0, 2.0, 2.0)), "[2, 1, 2]")).isZero();
    assertThat(distance(new Measure.Unordered(List.of(1.0, 2.0, 2.0)), "[2, 1, 1]")).isPositive();
    assertThat(distance(List.of(1.0, 2.0), "[2, 1]")).isEqualTo(Math.sqrt(2));
    assertThat(distance(Set.of("x^2 - 1", "y"), "[y, x^2-1]")).isZero();
  }

  @Test
  void aMissingCoefficientIsZeroButOtherGapsAreInfinite() {
    assertThat(distance(Map.of("x", 1.0, "y", 1e-9), "{x: 1}")).isEqualTo(1e-9);
    assertThat(distance(List.of(1, 2, 3), "[1, 2]")).isInfinite();
    assertThat(distance(Double.NaN, "0")).isInfinite();
    assertThat(distance("proved", "disproved")).isInfinite();
  }

  private static double distance(Object measured, String expected) {
    Value a = Value.of(Values.toDocuments(Map.of("v", measured)).get("v"));
    Value b = Value.of(Document.parse("v: " + expected, "expect.yaml").get("v"));
    assertThat(a.distance(b)).isEqualTo(b.distance(a));
    return a.distance(b);
  }
}
