package dev.locus.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.math.Matrix;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FoldsTest {
  @Property
  void everyRowIsTestedOnceAndNeverTrainedOnInItsFold(
      @ForAll @IntRange(min = 2, max = 7) int count,
      @ForAll @IntRange(min = 7, max = 40) int rows,
      @ForAll boolean shuffled,
      @ForAll long seed) {
    Folds folds = new Folds(count, shuffled ? Folds.Split.SHUFFLED : Folds.Split.BLOCKS, 0);
    List<Integer> tested = new ArrayList<>();
    for (int fold = 1; fold <= count; fold++) {
      Folds.Parts parts = folds.of(numbered(rows), fold, seed);
      assertThat(numbers(parts.test())).hasSizeBetween(rows / count, rows / count + 1).isSorted();
      assertThat(numbers(parts.training()))
          .hasSize(rows - (int) parts.test().rows())
          .doesNotContainAnyElementsOf(numbers(parts.test()));
      tested.addAll(numbers(parts.test()));
    }
    assertThat(tested).containsExactlyInAnyOrderElementsOf(numbers(numbered(rows)));
  }

  @Example
  void timeOrderedFoldsTrainOnThePastOnly() {
    Folds folds = new Folds(3, Folds.Split.TIME_ORDERED, 1);

    assertThat(numbers(folds.of(numbered(10), 1, 0).training())).containsExactly(0, 1, 2);
    assertThat(numbers(folds.of(numbered(10), 1, 0).test())).containsExactly(4, 5);
    assertThat(numbers(folds.of(numbered(10), 3, 0).training()))
        .containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(numbers(folds.of(numbered(10), 3, 0).test())).containsExactly(8, 9);
    assertThat(numbers(folds.of(numbered(20_000), 3, 0).test()))
        .hasSize(5000)
        .startsWith(15_000)
        .endsWith(19_999);
    assertThatThrownBy(() -> folds.of(numbered(3), 1, 0)).hasMessageContaining("without test rows");
  }

  private static LocalTable numbered(int rows) {
    return Table.of(List.of("row"), Matrix.real(rows, 1, (i, j) -> i));
  }

  private static List<Integer> numbers(LocalTable table) {
    return IntStream.range(0, table.blocks())
        .mapToObj(table::block)
        .flatMap(block -> Arrays.stream(block.re(0)).mapToObj(x -> (int) x))
        .toList();
  }
}
