package dev.locus.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductionFilesTest {
  private static final String LONG =
      """
      Date,Well,Hours,Choke,Oil (Sm3),Water,Total
      2020-01-02,F-1 C,12,50,100,-1,400
      2020-01-01,F-1 C,24,40,180,5,180
      2020-01-02,F-11,24,Bad,,9,
      2020-01-03,F-11,24,70,310,9,310
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("export.csv"), text);
  }

  @Test
  void cutsOneWellOutOfAnExport() throws IOException {
    WellHistory well =
        ProductionFiles.readHistory(
            file(LONG), HistoryOptions.defaults().withWells(List.of("f-1")));
    assertThat(List.of(well.name(), well.target(), well.label(well.readings().get(0).day())))
        .containsExactly("F-1 C", "Oil (Sm3)", "2020-01-01");
    assertThat(well.inputs()).containsExactly("Choke");
    assertThat(well.readings()).extracting(Reading::rate).containsExactly(180.0, 200.0);
    assertThat(well.readings().get(1).fault()).contains("negative Water");
    assertThatThrownBy(() -> ProductionFiles.readHistory(file(LONG), HistoryOptions.defaults()))
        .hasMessageContaining("--well from F-1 C, F-11");
    assertThatThrownBy(
            () ->
                ProductionFiles.readHistory(
                    file(LONG), HistoryOptions.defaults().withWells(List.of("F"))))
        .hasMessageContaining("may mean any of");
    assertThatThrownBy(
            () ->
                ProductionFiles.readHistory(
                    file(LONG.replace("Well", "Tag")), HistoryOptions.defaults()))
        .hasMessageContaining("many dates repeat");
  }

  @Test
  void putsSourcesOnOneCalendar() throws IOException {
    AllocationProblem problem =
        ProductionFiles.readAllocation(file(LONG), HistoryOptions.defaults(), OptionalInt.empty());
    assertThat(problem.totals()).containsExactly(180.0, 400.0, 310.0);
    assertThat(problem.sources().get(0).readings())
        .extracting(Reading::hours)
        .containsExactly(24.0, 12.0, 0.0);
    assertThat(problem.sources().get(1).readings())
        .extracting(Reading::volume)
        .containsExactly(Double.NaN, Double.NaN, 310.0);
  }

  @Test
  void findsZonesByPrefixAndHidesAllButTheTestDays() throws IOException {
    Path wide =
        file(
            """
            day,whp,a_valve,a_oil,b_valve,b_oil
            1,30,50,10,0,0
            2,31,60,12,20,5
            3,32,0,0,20,6
            """);
    AllocationProblem problem =
        ProductionFiles.readAllocation(wide, HistoryOptions.defaults(), OptionalInt.of(2));
    assertThat(problem.totals()).containsExactly(10.0, 17.0, 6.0);
    assertThat(problem.sources().get(1).inputs()).containsExactly("valve", "whp");
    assertThat(problem.sources().get(1).readings())
        .extracting(Reading::hours)
        .containsExactly(0.0, 24.0, 24.0);
    assertThat(problem.sources().get(1).readings())
        .extracting(Reading::volume)
        .containsExactly(0.0, Double.NaN, 6.0);
    assertThat(problem.truth().orElseThrow().re(1, 1)).isEqualTo(5);
    assertThatThrownBy(
            () ->
                ProductionFiles.readAllocation(
                    wide, HistoryOptions.defaults(), OptionalInt.empty()))
        .hasMessageContaining("--total");
  }
}
