package dev.locus.vanishing.internal.rows;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.ColumnSummary;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The range, mean and spread of every column, merged by Chan's formula so that offsets cost no
 * digits.
 */
public final class Moments implements Serializable {
  private final Part[] re;
  private final Part[] im;
  private long rows;

  /** The statistics of the real or imaginary parts of one column. */
  private record Part(double min, double max, double mean, double squares) implements Serializable {
    static final Part NONE = new Part(0, 0, 0, 0);

    static Part of(double[] values, int[] rows) {
      double first = values[rows[0]];
      double min = first;
      double max = first;
      double sum = 0;
      for (int i : rows) {
        double value = values[i];
        min = value < min ? value : min;
        max = value > max ? value : max;
        sum += value - first;
      }
      double mean = first + sum / rows.length;
      double squares = 0;
      for (int i : rows) {
        squares += (values[i] - mean) * (values[i] - mean);
      }
      return new Part(min, max, mean, squares);
    }

    Part merge(long count, Part other, long otherCount) {
      double share = (double) otherCount / (count + otherCount);
      double step = other.mean - mean;
      return count == 0
          ? other
          : new Part(
              Math.min(min, other.min),
              Math.max(max, other.max),
              mean + step * share,
              squares + other.squares + step * step * count * share);
    }

    double reach(double centre) {
      return Math.max(max - centre, centre - min);
    }
  }

  private Moments(int columns) {
    re = Collections.nCopies(columns, Part.NONE).toArray(Part[]::new);
    im = re.clone();
  }

  /** Makes one pass over the chosen rows. */
  public static Moments of(Table table, RowSelection selection, Context context) {
    Moments moments =
        context.rowEngine(table).fold(table, new Fold(table.columns().size(), selection), context);
    for (int j = 0; j < moments.re.length; j++) {
      double width = moments.re[j].max - moments.re[j].min;
      if (!Double.isFinite(moments.norm(j)) || (width > 0 && width < 1e-140)) {
        throw new BadInputException(
            "column '"
                + table.columns().get(j)
                + "' has numbers whose squares floating point cannot hold; change its unit");
      }
    }
    return moments;
  }

  public long rows() {
    return rows;
  }

  public Complex mean(int column) {
    return new Complex(re[column].mean, im[column].mean);
  }

  /** The standard deviation. */
  public double spread(int column) {
    return Math.sqrt((re[column].squares + im[column].squares) / rows);
  }

  /** The centre of the column's range. */
  Complex middle(int column) {
    return new Complex(
        re[column].min / 2 + re[column].max / 2, im[column].min / 2 + im[column].max / 2);
  }

  /** A bound on the distance of the values from a centre, which is attained in a real column. */
  public double reach(int column, Complex centre) {
    return Math.hypot(re[column].reach(centre.re()), im[column].reach(centre.im()));
  }

  double norm(int column) {
    return Math.sqrt((double) rows) * Math.hypot(mean(column).abs(), spread(column));
  }

  /** The summaries of these columns of the table. */
  public List<ColumnSummary> summaries(Table table, int[] columns) {
    return Arrays.stream(columns)
        .mapToObj(j -> new ColumnSummary(table.columns().get(j), re[j].min, re[j].max, spread(j)))
        .toList();
  }

  private record Fold(int columns, RowSelection selection) implements RowFold<Moments> {
    @Override
    public Moments start() {
      return new Moments(columns);
    }

    @Override
    public Moments add(Moments partial, RowBlock block) {
      int[] rows = selection.within(block, 0, block.rows());
      Moments own = start();
      own.rows = rows.length;
      for (int j = 0; j < columns && rows.length > 0; j++) {
        own.re[j] = Part.of(block.re(j), rows);
        own.im[j] = block.isComplex() ? Part.of(block.im(j), rows) : Part.NONE;
      }
      return merge(partial, own);
    }

    @Override
    public Moments merge(Moments earlier, Moments later) {
      for (int j = 0; j < columns && later.rows > 0; j++) {
        earlier.re[j] = earlier.re[j].merge(earlier.rows, later.re[j], later.rows);
        earlier.im[j] = earlier.im[j].merge(earlier.rows, later.im[j], later.rows);
      }
      earlier.rows += later.rows;
      return earlier;
    }
  }
}
