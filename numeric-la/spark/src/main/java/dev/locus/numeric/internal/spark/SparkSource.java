package dev.locus.numeric.internal.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.translate;

import dev.locus.api.BadInputException;
import dev.locus.api.LocusException;
import dev.locus.spark.SparkTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** A data set, with the way to each of its columns as doubles. */
public final class SparkSource {
  private static final int SAMPLE_ROWS = 200;
  private static final String NUMBER =
      "\\s*\"?[-+]?([0-9]+[.,]?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?\"?\\s*";
  private static final String MISSING = "(?i)\\s*(|na|n/a|nan|null)\\s*";

  private final Dataset<?> data;
  private final boolean fromFiles;
  private final Map<String, Column> numeric = new LinkedHashMap<>();
  private final List<String> others = new ArrayList<>();

  private SparkSource(Dataset<?> data, boolean fromFiles) {
    this.data = data;
    this.fromFiles = fromFiles;
  }

  /** The columns of numeric types. */
  public static SparkSource of(Dataset<?> data) {
    return typed(data, false);
  }

  /** Parquet, which is known by its first bytes, or else CSV. */
  public static SparkSource read(SparkSession session, String path) {
    try {
      List<Row> head = session.read().text(path).takeAsList(1);
      if (head.isEmpty()) {
        throw new BadInputException("is empty");
      }
      String line = head.get(0).getString(0);
      return line.startsWith("PAR1")
          ? typed(session.read().parquet(path), true)
          : csv(session, path, line);
    } catch (LocusException e) {
      throw e;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new BadInputException(Jobs.reason(e), e);
    }
  }

  /** Caches the chosen columns, or else all numeric ones, and any required ones that they lack. */
  public SparkTable table(List<String> chosen, List<String> required) {
    List<String> names =
        Stream.concat((chosen.isEmpty() ? numeric.keySet() : chosen).stream(), required.stream())
            .map(this::known)
            .distinct()
            .toList();
    if (names.isEmpty()) {
      throw new BadInputException("there is no numeric column among " + others);
    }
    Stream<Column> run =
        fromFiles
            ? Stream.of(col("_metadata.file_path"), col("_metadata.file_block_start"))
            : Stream.of(lit(""), lit(0L));
    return new CachedTable(
        names,
        data.select(Stream.concat(names.stream().map(numeric::get), run).toArray(Column[]::new)),
        chosen.isEmpty() && !others.isEmpty()
            ? List.of(
                "Left out the columns that hold no numbers: " + String.join(", ", others) + ".")
            : List.of());
  }

  private static SparkSource typed(Dataset<?> data, boolean fromFiles) {
    SparkSource source = new SparkSource(data, fromFiles);
    for (StructField field : data.schema().fields()) {
      source.add(
          field.name(),
          field.dataType() instanceof NumericType,
          quoted(field.name()).cast(DataTypes.DoubleType));
    }
    return source;
  }

  /**
   * The first line shows the separator, and whether there are names; the next ones, which columns
   * hold numbers.
   */
  private static SparkSource csv(SparkSession session, String path, String firstLine) {
    String separator = Stream.of("\t", ";").filter(firstLine::contains).findFirst().orElse(",");
    boolean named =
        !Arrays.stream(firstLine.split(separator, -1))
            .allMatch(cell -> cell.matches(NUMBER) || cell.matches(MISSING));
    Dataset<Row> text =
        session
            .read()
            .option("sep", separator)
            .option("header", named)
            .option("escape", "\"")
            .option("enforceSchema", false)
            .csv(path);
    List<Row> sample = text.takeAsList(SAMPLE_ROWS);
    SparkSource source = new SparkSource(text, true);
    String[] names = text.columns();
    for (int j = 0; j < names.length; j++) {
      int column = j;
      int balance =
          sample.stream()
              .map(row -> Objects.toString(row.getString(column), ""))
              .mapToInt(cell -> cell.matches(NUMBER) ? 1 : cell.matches(MISSING) ? 0 : -1)
              .sum();
      Column cell =
          separator.equals(";") ? translate(quoted(names[j]), ",", ".") : quoted(names[j]);
      source.add(
          named ? names[j].strip() : "x" + (j + 1),
          balance > 0,
          cell.try_cast(DataTypes.DoubleType));
    }
    return source;
  }

  private void add(String name, boolean holdsNumbers, Column value) {
    if (!holdsNumbers) {
      others.add(name);
    } else if (numeric.put(name, value) != null) {
      throw new BadInputException("two columns are called '" + name + "'");
    }
  }

  private String known(String name) {
    return numeric.containsKey(name)
        ? name
        : numeric.keySet().stream()
            .filter(name.strip()::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(() -> BadInputException.unknown("numeric column", name, numeric.keySet()));
  }

  private static Column quoted(String name) {
    return col("`" + name.replace("`", "``") + "`");
  }
}
