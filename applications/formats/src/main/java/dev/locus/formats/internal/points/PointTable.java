package dev.locus.formats.internal.points;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.PointCloud;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import dev.locus.formats.TableOptions;
import dev.locus.formats.Tables;
import dev.locus.formats.internal.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads points from an XYZ file or any other table. */
public final class PointTable {
  private static final int BYTES_PER_POINT = 400;
  private static final List<Pattern> AXES =
      Stream.of("x|east(ing)?", "y|north(ing)?", "z|depth|elev(ation)?|height|tvd(ss)?")
          .map(names -> Pattern.compile("(?i)[^a-z]*(" + names + ")([^a-z0-9].*)?"))
          .toList();

  private PointTable() {}

  public static PointCloud read(Path file, TableOptions options) {
    LocalTable table = Tables.read(file, options);
    List<String> names = table.columns();
    if (names.size() < 3 || table.isComplex() || options.columns().size() > 3) {
      throw new BadInputException(
          InputFile.name(file) + ": points need three columns of real numbers, not " + names);
    }
    int[] named =
        AXES.stream()
            .flatMapToInt(
                axis ->
                    IntStream.range(0, names.size())
                        .filter(j -> axis.matcher(names.get(j)).matches())
                        .limit(1))
            .toArray();
    boolean byName = named.length == 3 && options.columns().isEmpty();
    if (names.size() > 3) {
      // Reading again keeps the rows that only have a gap in another column.
      PointCloud cloud = read(file, table, byName ? named : new int[] {0, 1, 2}, options);
      return byName
          ? cloud
          : new PointCloud(
              cloud.points(),
              Stream.concat(
                      cloud.notes().stream(),
                      Stream.of(
                          "Took "
                              + String.join(", ", names.subList(0, 3))
                              + " as x, y, z; --columns chooses others."))
                  .toList());
    }
    return cloud(table, byName ? named : new int[] {0, 1, 2});
  }

  private static PointCloud read(Path file, LocalTable table, int[] axes, TableOptions options) {
    return table.notes().isEmpty() || !Files.isRegularFile(file)
        ? cloud(table, axes)
        : cloud(
            Tables.read(
                file,
                options.withColumns(Arrays.stream(axes).mapToObj(table.columns()::get).toList())),
            new int[] {0, 1, 2});
  }

  private static PointCloud cloud(LocalTable table, int[] axes) {
    requireRoom(table.rows());
    int count = (int) table.rows();
    double[] coordinates = new double[3 * count];
    int first = 0;
    for (int b = 0; b < table.blocks(); b++) {
      RowBlock block = table.block(b);
      for (int axis = 0; axis < 3; axis++) {
        System.arraycopy(block.re(axes[axis]), 0, coordinates, axis * count + first, block.rows());
      }
      first += block.rows();
    }
    return new PointCloud(Matrix.columnMajor(count, 3, coordinates), table.notes());
  }

  /** Refuses more points than a fit can hold in the heap. */
  static void requireRoom(long points) {
    long limit =
        Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_POINT, Integer.MAX_VALUE / 4);
    if (points > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the cloud has more than the "
              + Numerals.count(limit, "point")
              + " that fit the heap; thin it, or raise the heap with LOCUS_OPTS=-Xmx...");
    }
  }
}
