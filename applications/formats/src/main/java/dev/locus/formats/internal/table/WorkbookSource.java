package dev.locus.formats.internal.table;

import dev.locus.api.BadInputException;
import dev.locus.formats.TableOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook, streamed. Dates become ISO text. */
final class WorkbookSource implements Source {
  private static final int BATCH_ROWS = 2048;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.|(?i)general");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[ymdh]");

  private final ReadableWorkbook workbook;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private Iterator<Row> rows = Collections.emptyIterator();
  private List<RawRow> sample = List.of();

  private WorkbookSource(ReadableWorkbook workbook) {
    this.workbook = workbook;
  }

  /** Opens the file or, where there is none to seek in, the stream. */
  static Source open(Optional<Path> file, InputStream in, TableOptions options) {
    ReadingOptions formats = new ReadingOptions(true, true);
    WorkbookSource source =
        guarded(
            () ->
                new WorkbookSource(
                    file.isPresent()
                        ? new ReadableWorkbook(file.get().toFile(), formats)
                        : new ReadableWorkbook(in, formats)));
    try {
      source.choose(options.sheet());
    } catch (BadInputException e) {
      source.close();
      throw e;
    }
    return source;
  }

  @Override
  public List<RawRow> sample() {
    return sample;
  }

  @Override
  public @Nullable Batch next() {
    List<RawRow> batch = batch();
    return batch.isEmpty() ? null : () -> batch;
  }

  @Override
  public char delimiter() {
    return 0;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens the named sheet, or else the first with two rows of numbers. */
  private void choose(Optional<String> name) {
    List<Sheet> sheets = workbook.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    for (Sheet sheet :
        name.map(given -> List.of(sheets.get(Names.find("sheet", given, names)))).orElse(sheets)) {
      rows = guarded(() -> sheet.openStream().iterator());
      sample = batch();
      if (sample.stream()
              .filter(row -> row.cells().stream().anyMatch(Spelling::isNumber))
              .limit(2)
              .count()
          == 2) {
        if (name.isEmpty() && sheets.size() > 1) {
          notes.add(
              "Read the sheet '"
                  + sheet.getName()
                  + "'; --sheet chooses among "
                  + Names.quoted(names)
                  + ".");
        }
        return;
      }
    }
  }

  private List<RawRow> batch() {
    return guarded(
        () -> {
          List<RawRow> batch = new ArrayList<>();
          while (batch.size() < BATCH_ROWS && rows.hasNext()) {
            Row row = rows.next();
            Delimiters.add(batch, row.getRowNum(), row.stream().map(this::text).toList());
          }
          return batch;
        });
  }

  private String text(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell != null && value instanceof BigDecimal number) {
      if (isDate(cell) && number.signum() >= 0 && number.doubleValue() < 3e6) {
        LocalDateTime date =
            Dates.ofSerial(number.doubleValue() + (workbook.isDate1904() ? 1462 : 0));
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? date.toLocalDate().toString()
            : date.toString();
      }
      // Written without a decimal mark, it reads the same beside numbers that are stored as text.
      return number.scale() == 0
          ? number.toString()
          : number.unscaledValue() + "e" + -number.scale();
    }
    return Objects.toString(value, "");
  }

  private boolean isDate(Cell cell) {
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (builtIn >= 14 && builtIn <= 22)
        || (builtIn != 0
            && dateFormats.computeIfAbsent(
                Objects.toString(cell.getDataFormatString(), ""),
                format -> DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find()));
  }

  /** The library meets a damaged workbook with exceptions of many kinds. */
  private static <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw new BadInputException(
          "is no readable xlsx workbook (" + e.getMessage() + "); save it again as .xlsx or CSV",
          e);
    }
  }
}
