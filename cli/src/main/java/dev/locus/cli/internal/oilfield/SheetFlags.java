package dev.locus.cli.internal.oilfield;

import dev.locus.formats.TableOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where and how a file holds its table. */
final class SheetFlags {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 800,
      description = "A workbook's sheet, by name or position.")
  private @Nullable String sheet;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      order = 801,
      description = "Keep the rows that meet it, such as 'choke>10'. Repeatable.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      order = 802,
      description = "What separates cells (default: detected).")
  private @Nullable Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 803,
      description = "The decimal mark (default: detected).")
  private @Nullable String decimal;

  @Option(
      names = "--header",
      paramLabel = "LINE",
      order = 804,
      description = "The line of the column names; 0 for none.")
  private @Nullable Integer header;

  TableOptions options() {
    TableOptions options = TableOptions.defaults().withWhere(where);
    options = sheet == null ? options : options.withSheet(sheet);
    options = delimiter == null ? options : options.withDelimiter(delimiter);
    options = decimal == null ? options : options.withDecimal(decimal.equals("comma") ? ',' : '.');
    return header == null ? options : options.withHeaderLine(header);
  }
}
