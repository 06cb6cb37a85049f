package dev.locus.cli.internal.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import java.util.Arrays;

/** Reads the points that flags name. */
final class Corners {
  private Corners() {}

  /** {@code 2,2}, or the same as the {@code 3x3} points from the origin. */
  static Monomial parse(String flag, String text) {
    String bare = text.replaceAll("\\s", "");
    boolean counts = bare.matches("[1-9][0-9]{0,7}([x×][1-9][0-9]{0,7}){1,15}");
    if (!counts && !bare.matches("[0-9]{1,8}(,[0-9]{1,8}){0,15}")) {
      throw new BadInputException(
          flag
              + " takes the largest value of each index, such as 2,2, or numbers of points, such as"
              + " 3x3; not '"
              + text
              + "'");
    }
    return Monomial.of(
        Arrays.stream(bare.split("[,x×]"))
            .mapToInt(number -> Integer.parseInt(number) - (counts ? 1 : 0))
            .toArray());
  }
}
