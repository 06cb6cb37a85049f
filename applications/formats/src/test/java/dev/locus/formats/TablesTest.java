package dev.locus.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.table.LocalTable;
import dev.locus.formats.internal.table.Cells;
import dev.locus.testkit.SharedData;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final double[][] ROWS = {{1234.5, 2}, {-0.25, 30}, {7, -4}};
  private static final String PLAIN = "x,y\n1234.5,2\n-0.25,30\n7,-4\n";

  @TempDir Path folder;

  private LocalTable read(String text, TableOptions options) throws IOException {
    return Tables.read(Files.writeString(folder.resolve("t.csv"), text), options);
  }

  private LocalTable read(String text) throws IOException {
    return read(text, TableOptions.defaults());
  }

  private static double[][] rows(LocalTable table) {
    return IntStream.range(0, table.blocks())
        .mapToObj(table::block)
        .flatMap(
            block ->
                IntStream.range(0, block.rows())
                    .mapToObj(
                        i ->
                            IntStream.range(0, block.columns())
                                .mapToDouble(j -> block.re(j)[i])
                                .toArray()))
        .toArray(double[][]::new);
  }

  static Stream<Arguments> spellings() {
    return Stream.of(
        Arguments.of(PLAIN, ""),
        Arguments.of(PLAIN.strip().replace("\n", "\r"), ""),
        Arguments.of(PLAIN.replace("\n", ",\r\n") + ",,\n\n", ""),
        Arguments.of(PLAIN.replace(",", "\t"), ""),
        Arguments.of(PLAIN.replace(",", "   "), ""),
        Arguments.of("# made by a script\n# " + PLAIN.replace(",", " "), ""),
        Arguments.of("sep=|\n" + PLAIN.replace(",", "|"), ""),
        Arguments.of("x;y\n1.234,5;2\n-0,25;30\n7;-4\n", ""),
        Arguments.of("x y\n1234,5 2\n-0,25 30\n7 -4\n", ""),
        Arguments.of("\"x\", \"y\"\n\"1,234.5\", 2\n(0.25), 30\n7, 4-\n", ""),
        Arguments.of("x;y\n1\u00a0234,5;2\n\u22120,25;30\n\uff17;-4\n", ""),
        Arguments.of("Pump test\n\n" + PLAIN, "line 1, above the column names"),
        Arguments.of("Rows:,3\n" + PLAIN, "line 1, above the column names"),
        Arguments.of(PLAIN.replace("x,y\n", "x,y\nm,kg\n"), "line 2, between"),
        Arguments.of(PLAIN + "Total,28\n", "1 row of totals (line 5)"),
        Arguments.of(PLAIN + "NULL,1\n", "a missing value in 'x' (line 5)"),
        Arguments.of(PLAIN + "1,1d\n", "no number in 'y' (line 5: '1d')"),
        Arguments.of(",x,y\n0,1234.5,2\n1,-0.25,30\n2,7,-4\n", "numbers the rows"),
        Arguments.of("x y\n1 1234.5 2\n2 -0.25 30\n3 7 -4\n", "numbers the rows"),
        Arguments.of(
"""
day,x,note,y
2024-01-01,1234.5,"a,
b",2
2024-01-02,-0.25,5" pipe,30
2024-01-03,7,c,-4
""",
            "'day', 'note'"),
        Arguments.of("x,z,y\n1234.5,,2\n-0.25,1,30\n7,NaN,-4\n", "the column 'z'"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameNumbersAndSaysWhatItLeftOut(String text, String note) throws IOException {
    LocalTable table = read(text);
    assertThat(table.columns()).containsExactly("x", "y");
    assertThat(rows(table)).isDeepEqualTo(ROWS);
    assertThat(table.notes()).hasSize(note.isEmpty() ? 0 : 1).allMatch(line -> line.contains(note));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "UTF-8"})
  void readsEncodings(String charset) throws IOException {
    LocalTable table =
        Tables.read(
            Files.writeString(
                folder.resolve("t.csv"), PLAIN.replace("x", "T °C"), Charset.forName(charset)));
    assertThat(table.columns()).containsExactly("T °C", "y");
    assertThat(rows(table)).isDeepEqualTo(ROWS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "x;y/1,234;2/5,678;3/@--decimal",
        "x;y/1,5;2/2.5;3/@different decimal marks",
        "x/1,5/2,25/3,5/@--decimal comma",
        "x,y/1,2/3,4/5,6,7/@line 4 has 3 cells",
        "x,y/1,2/3,\"4/@line 3: a quote",
        "x,y/@no rows of numbers",
        "/@is empty"
      })
  void namesWhatIsAmbiguousOrBroken(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("t.csv", cause);
  }

  @Test
  void flagSettlesTheDecimalMark() throws IOException {
    assertThat(rows(read("x;y\n1,234;2\n", TableOptions.defaults().withDecimal(',')))[0][0])
        .isEqualTo(1.234);
    assertThat(rows(read("x;y\n1,234;2\n", TableOptions.defaults().withDecimal('.')))[0][0])
        .isEqualTo(1234);
  }

  @Test
  void choosesColumnsAndRows() throws IOException {
    LocalTable table =
        read(
"""
day,well,A,b
30/01/2024,F-1,1,2
31/01/2024,F-2,3,4
01/02/2024,F-2,5,6
02/02/2024,F-2,7,8
""",
            TableOptions.defaults()
                .withColumns(List.of("4", "a"))
                .withWhere(List.of("well=F-2", "day>=2024-02-01", "b<8")));
    assertThat(table.columns()).containsExactly("b", "A");
    assertThat(rows(table)).isDeepEqualTo(new double[][] {{6, 5}});
    assertThat(table.leftOut().stream()).containsExactly(0, 1, 3);
  }

  @Test
  void keepsComplexAndExactCells() throws IOException {
    LocalTable table = read("1+2i,1/3\n(0.1-1j),2\n");
    assertThat(table.columns()).containsExactly("x1", "x2");
    assertThat(table.block(0).get(1, 0)).isEqualTo(new Complex(0.1, -1));
    assertThat(table.exactRows().orElseThrow()).hasToString("[[1+2i, 1/3], [1/10-1i, 2]]");
  }

  @Test
  void readsTheFirstSheetWithNumbers() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "measured in May");
      Worksheet sheet = book.newWorksheet("Data");
      List.of("day", "x", "y")
          .forEach(name -> sheet.value(1, List.of("", "day", "x", "y").indexOf(name), name));
      for (int i = 0; i < ROWS.length; i++) {
        sheet.value(i + 2, 1, LocalDate.of(2024, 5, i + 1));
        sheet.style(i + 2, 1).format("dd.mm.yyyy").set();
        sheet.value(i + 2, 2, ROWS[i][0]);
        sheet.value(i + 2, 3, ROWS[i][1]);
      }
    }
    assertThat(rows(Tables.read(file))).isDeepEqualTo(ROWS);
    assertThat(Cells.read(file, TableOptions.defaults()).dates(1).get(2))
        .contains(LocalDateTime.of(2024, 5, 3, 0, 0));
    assertThatThrownBy(() -> Tables.read(file, TableOptions.defaults().withSheet("Date")))
        .hasMessageContaining("known: Notes, Data");
  }

  @ParameterizedTest
  @CsvSource({
    "Folds5x2_pp.xlsx,9568,5",
    "ccpp_fold1.txt,9568,5",
    "airfoil_self_noise.dat,1503,6",
    "gt_2015.csv,7384,11",
    "volve_monthly.txt,311,7"
  })
  void readsRealFiles(String name, long rows, int columns) {
    LocalTable table = Tables.read(SharedData.file("tables/" + name));
    assertThat(table.rows()).isEqualTo(rows);
    assertThat(table.columns()).hasSize(columns);
  }
}
