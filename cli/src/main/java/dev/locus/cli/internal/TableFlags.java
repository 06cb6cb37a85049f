package dev.locus.cli.internal;

import dev.locus.api.BadInputException;
import dev.locus.formats.TableOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which part of a table to read, and settle what its file leaves open. */
public final class TableFlags {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 801,
      description = "The workbook's sheet, by name or position.")
  private @Nullable String sheet;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      order = 802,
      description = "Keep rows such as 'well=F-14' or 'hours>=20'; repeatable.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 803,
      description = "The decimal mark, where the file is ambiguous.")
  private @Nullable String decimal;

  @Option(
      names = "--delimiter",
      paramLabel = "CHARACTER",
      order = 804,
      description = "What separates cells: a character, tab or space.")
  private @Nullable String delimiter;

  @Option(
      names = "--header",
      paramLabel = "LINE",
      order = 805,
      description = "The line with the column names; 0 for none.")
  private @Nullable Integer header;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 806,
      description = "Such as windows-1251; default UTF-8, else windows-1252.")
  private @Nullable String encoding;

  public TableOptions options(Invocation invocation) {
    TableOptions options =
        TableOptions.defaults().withWhere(where).withSettings(invocation.settings());
    options = sheet == null ? options : options.withSheet(sheet);
    options = header == null ? options : options.withHeaderLine(header);
    options = decimal == null ? options : options.withDecimal(character("--decimal", decimal));
    options =
        delimiter == null ? options : options.withDelimiter(character("--delimiter", delimiter));
    try {
      return encoding == null ? options : options.withEncoding(Charset.forName(encoding));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding: '" + encoding + "' is unknown; try windows-1251, gbk or shift_jis", e);
    }
  }

  private static char character(String flag, String text) {
    Map<String, String> named =
        Map.of(
            "point",
            ".",
            "dot",
            ".",
            "comma",
            ",",
            "semicolon",
            ";",
            "tab",
            "\t",
            "\\t",
            "\t",
            "space",
            " ");
    String character = named.getOrDefault(text.toLowerCase(Locale.ROOT), text);
    if (character.length() != 1) {
      throw new BadInputException(
          flag + " takes one character or its name, such as comma, not '" + text + "'");
    }
    return character.charAt(0);
  }
}
