package dev.locus.api.formulas;

import dev.locus.api.BadInputException;
import java.util.List;

/**
 * The size of a matrix. Each side is a positive number or a name; different names are different
 * sizes.
 *
 * @param rows such as {@code 3} or {@code n}
 * @param columns likewise
 */
public record MatrixShape(String rows, String columns) {
  public MatrixShape {
    for (String side : List.of(rows, columns)) {
      if (!side.matches("[1-9][0-9]{0,8}|\\p{L}[\\p{L}\\p{Nd}_]*")) {
        throw new BadInputException(
            "a side of a shape is a positive whole number or a name, not '" + side + "'");
      }
    }
  }

  /** Reads {@code 3x2}, {@code nxm}, {@code nx x nu} or {@code nx,nu}. */
  public static MatrixShape parse(String text) {
    for (String separator : List.of("[,×*]|\\sx\\s", "x")) {
      String[] sides = text.split(separator, -1);
      if (sides.length == 2) {
        return new MatrixShape(sides[0].strip(), sides[1].strip());
      }
    }
    throw new BadInputException("expected a shape such as 3x2 or 'n x m', not '" + text + "'");
  }

  @Override
  public String toString() {
    return rows + " x " + columns;
  }
}
