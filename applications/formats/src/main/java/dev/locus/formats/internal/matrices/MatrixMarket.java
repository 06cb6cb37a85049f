package dev.locus.formats.internal.matrices;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The MatrixMarket exchange format: arrays and coordinate lists, of any field and symmetry. */
final class MatrixMarket {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)%%MatrixMarket\\s+matrix\\s+(array|coordinate)\\s+(real|double|integer|unsigned-integer|complex|pattern)\\s+(general|symmetric|skew-symmetric|hermitian)");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Iterator<String> lines;
  private int line;

  private MatrixMarket(String text) {
    this.lines = text.lines().iterator();
  }

  static boolean recognises(String file, String text) {
    return file.toLowerCase(Locale.ROOT).endsWith(".mtx")
        || text.stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14);
  }

  static MatrixValue read(String text, String name) {
    return MatrixValue.of(new MatrixMarket(text).matrix(name));
  }

  /** Writes a dense array. */
  static void write(Matrix matrix, Consumer<String> out) {
    out.accept(
        "%%MatrixMarket matrix array "
            + (matrix.isComplex() ? "complex" : "real")
            + " general\n"
            + matrix.rows()
            + " "
            + matrix.columns()
            + "\n");
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        out.accept(matrix.re(i, j) + (matrix.isComplex() ? " " + matrix.im(i, j) : "") + "\n");
      }
    }
  }

  private Matrix matrix(String name) {
    Matcher banner = BANNER.matcher(next(true).orElse(""));
    if (!banner.matches()) {
      throw error("expected a banner such as '%%MatrixMarket matrix array real general'");
    }
    boolean sparse = banner.group(1).equalsIgnoreCase("coordinate");
    String field = banner.group(2).toLowerCase(Locale.ROOT);
    String symmetry = banner.group(3).toLowerCase(Locale.ROOT);
    int parts = field.equals("complex") ? 2 : field.equals("pattern") ? 0 : 1;
    String[] size = fields(sparse ? 3 : 2);
    int rows = integer(size[0], 0, Integer.MAX_VALUE);
    int columns = integer(size[1], 0, Integer.MAX_VALUE);
    MatrixLimits.require(name, rows, columns);
    if (!symmetry.equals("general") && rows != columns) {
      throw error("a " + symmetry + " matrix must be square");
    }
    Filler filler =
        new Filler(rows, symmetry, new double[rows * columns], new double[rows * columns]);
    if (sparse) {
      for (int left = integer(size[2], 0, Integer.MAX_VALUE); left > 0; left--) {
        String[] entry = fields(2 + parts);
        filler.add(
            integer(entry[0], 1, rows) - 1, integer(entry[1], 1, columns) - 1, value(entry, parts));
      }
    } else {
      for (int j = 0; j < columns; j++) {
        for (int i = symmetry.equals("general") ? 0 : symmetry.startsWith("skew") ? j + 1 : j;
            i < rows;
            i++) {
          filler.add(i, j, value(fields(parts), parts));
        }
      }
    }
    if (next(false).isPresent()) {
      throw error("there are more entries than the size line announces");
    }
    return parts == 2
        ? Matrix.columnMajor(rows, columns, filler.re, filler.im)
        : Matrix.columnMajor(rows, columns, filler.re);
  }

  private Optional<String> next(boolean comments) {
    while (lines.hasNext()) {
      line++;
      String text = lines.next().replace('\u00a0', ' ').strip();
      if (!text.isEmpty() && (comments || !text.startsWith("%"))) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  private String[] fields(int count) {
    String[] fields =
        BLANKS.split(next(false).orElseThrow(() -> error("the file ends too early")), -1);
    if (fields.length != count) {
      throw error("expected " + Numerals.count(count, "number") + ", found " + fields.length);
    }
    return fields;
  }

  private int integer(String text, int least, int most) {
    long value = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
    if (value < least || value > most) {
      throw error(
          "expected a whole number from " + least + " to " + most + ", found '" + text + "'");
    }
    return (int) value;
  }

  private Complex value(String[] entry, int parts) {
    return parts == 0
        ? Complex.ONE
        : new Complex(
            real(entry[entry.length - parts]), parts == 2 ? real(entry[entry.length - 1]) : 0);
  }

  private double real(String text) {
    try {
      // Fortran writes exponents with a D.
      double value =
          JavaDoubleParser.parseDouble(
              text.replace('D', 'e').replace('d', 'e').replace('f', '?').replace('F', '?'));
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw error("'" + text + "' is not a finite number");
    }
    throw error("'" + text + "' is not a finite number");
  }

  private BadInputException error(String cause) {
    return new BadInputException("line " + Math.max(line, 1) + ": " + cause);
  }

  /** Sums entries into place, and into the mirrored place where the symmetry asks for it. */
  private static final class Filler {
    private final int rows;
    private final String symmetry;
    private final double[] re;
    private final double[] im;

    Filler(int rows, String symmetry, double[] re, double[] im) {
      this.rows = rows;
      this.symmetry = symmetry;
      this.re = re;
      this.im = im;
    }

    void add(int row, int column, Complex value) {
      put(row + column * rows, value);
      if (row != column && !symmetry.equals("general")) {
        put(
            column + row * rows,
            symmetry.equals("hermitian")
                ? value.conjugate()
                : symmetry.equals("symmetric") ? value : value.negate());
      }
    }

    private void put(int index, Complex value) {
      re[index] += value.re();
      im[index] += value.im();
    }
  }
}
