package dev.locus.exact.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.ring.Fields;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FieldMatrixTest {
  private static FieldMatrix<Rational> random(Random random, int rows, int columns) {
    return FieldMatrix.of(
        Fields.RATIONALS,
        rows,
        columns,
        (i, j) -> Rational.of(random.nextInt(3) - 1, 1 + random.nextInt(2)));
  }

  @Property
  void rankAndKernelAddUp(
      @ForAll Random random,
      @ForAll @IntRange(max = 5) int rows,
      @ForAll @IntRange(max = 5) int columns) {
    FieldMatrix<Rational> a = random(random, rows, columns);
    FieldMatrix<Rational> kernel = a.kernel(() -> {});
    assertThat(a.times(kernel.transpose()).isZero()).isTrue();
    assertThat(kernel.echelon(() -> {}).pivots())
        .hasSize(columns - a.echelon(() -> {}).pivots().size());
  }

  @Property
  void solvesConsistentSystems(
      @ForAll Random random,
      @ForAll @IntRange(max = 5) int rows,
      @ForAll @IntRange(max = 5) int columns) {
    FieldMatrix<Rational> a = random(random, rows, columns);
    FieldMatrix<Rational> b = a.times(random(random, columns, 2));
    assertThat(a.times(a.solve(b, () -> {}).orElseThrow())).isEqualTo(b);
  }

  @Example
  void singularMatrixHasNoInverse() {
    assertThat(
            FieldMatrix.of(Fields.RATIONALS, 2, 2, (i, j) -> Rational.of(i + 1)).inverse(() -> {}))
        .isEmpty();
  }
}
