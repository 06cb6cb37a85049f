package dev.locus.numeric.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.locus.api.math.Matrix;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import dev.locus.numeric.internal.rows.ColumnKernel;
import dev.locus.numeric.internal.rows.ColumnKernels;
import dev.locus.numeric.internal.rows.ScalarKernel;
import dev.locus.numeric.internal.rows.TallQr;
import dev.locus.testkit.Generators;
import dev.locus.testkit.MatrixChecks;
import dev.locus.testkit.RowEngineContract;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class VectorKernelTest {
  @Property(tries = 40)
  void factorsAsItsScalarTwinDoes(
      @ForAll @IntRange(min = 30, max = 1100) int rows,
      @ForAll @IntRange(min = 1, max = 19) int columns) {
    ColumnKernel vector = ColumnKernels.forWork(Double.POSITIVE_INFINITY);
    assumeTrue(
        vector instanceof VectorKernel, "this processor has no suitable vector instructions");
    Matrix a = Generators.gaussian(rows, columns, false, new Random(rows));
    MatrixChecks.assertClose(factor(a, vector), factor(a, new ScalarKernel()), 1e-13 * a.norm());
  }

  private static Matrix factor(Matrix a, ColumnKernel kernel) {
    TallQr qr = new TallQr(a.columns(), kernel);
    LocalTable table = Table.of(IntStream.range(0, a.columns()).mapToObj(j -> "c" + j).toList(), a);
    qr.add(table.block(0), new RowEngineContract.Cells(a.columns()), () -> {});
    assertThat(qr.factor().norm()).isCloseTo(a.norm(), withinPercentage(1e-10));
    return qr.factor();
  }
}
