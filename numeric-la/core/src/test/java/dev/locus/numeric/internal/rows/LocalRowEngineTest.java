package dev.locus.numeric.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.Settings;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.table.Table;
import dev.locus.numeric.internal.portable.PortableBackend;
import dev.locus.testkit.BareContext;
import dev.locus.testkit.Generators;
import dev.locus.testkit.MatrixChecks;
import dev.locus.testkit.RowEngineContract;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LocalRowEngineTest extends RowEngineContract {
  @Override
  protected RowEngine engine() {
    return new LocalRowEngine();
  }

  @Property(tries = 12)
  void columnsOfAnySizeKeepTheirAccuracy(@ForAll @IntRange(min = 1, max = 11) int columns) {
    Matrix a = Generators.gaussian(700, columns, false, new Random(columns));
    IntToDoubleFunction scale = j -> Math.scalb(1.0, (j % 3 - 1) * 500);
    Matrix r = factor(a.scaleColumns(scale), 1).scaleColumns(j -> 1 / scale.applyAsDouble(j));
    MatrixChecks.assertClose(
        MatrixChecks.product(r.transpose(), r),
        MatrixChecks.product(a.transpose(), a),
        1e-13 * a.norm() * a.norm());
  }

  @Example
  void factorsWiderThanASlabMerge() {
    Matrix a = Generators.gaussian(40, 530, false, new Random(1));
    Matrix r = factor(a, 1);
    PortableBackend plain = new PortableBackend();
    MatrixChecks.assertClose(
        plain.multiply(r.transpose(), r),
        plain.multiply(a.transpose(), a),
        1e-13 * a.norm() * a.norm());
  }

  @Example
  void threadsDoNotChangeABit() {
    Matrix a = Generators.gaussian(50_000, 6, false, new Random(1));
    assertThat(factor(a, 3)).isEqualTo(factor(a, 1));
  }

  private Matrix factor(Matrix a, int threads) {
    Table table = Table.of(IntStream.range(0, a.columns()).mapToObj(j -> "c" + j).toList(), a);
    return engine()
        .factor(
            table,
            new Cells(a.columns()),
            new BareContext(Settings.defaults().withThreads(threads)));
  }
}
