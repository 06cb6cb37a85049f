package dev.locus.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DoubtsTest {
  private static List<RawRow> rows(String... lines) {
    return IntStream.range(0, lines.length)
        .mapToObj(i -> new RawRow(i + 1, List.of(lines[i].split(",", -1))))
        .toList();
  }

  @Test
  void doubtsAStatisticButNotACategory() {
    assertThat(Doubts.statisticsBelow(rows("a,1", "b,3", "Average,2")).orElseThrow())
        .startsWith("Line 3 begins with 'Average'");
    assertThat(Doubts.statisticsBelow(rows("average,1", "good,3", "average,2"))).isEmpty();
  }

  @Test
  void doubtsYearsOnlyAboveOtherNumbers() {
    assertThat(Doubts.yearsAsNames(rows("2019,2020", "1.5,3")).orElseThrow())
        .contains("--header 1");
    assertThat(Doubts.yearsAsNames(rows("2019,2020", "1990,1995"))).isEmpty();
  }
}
