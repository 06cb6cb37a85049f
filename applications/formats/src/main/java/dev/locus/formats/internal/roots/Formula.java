package dev.locus.formats.internal.roots;

import dev.locus.api.BadInputException;
import dev.locus.formats.internal.Document;
import java.util.function.Function;

/**
 * A user's formula that is not yet expanded.
 *
 * @param text as written
 * @param place where it stands, for errors
 */
record Formula(String text, String place) {
  static Formula of(Document scalar) {
    return new Formula(scalar.text(), scalar.place());
  }

  /** Converts the text; an error gets the place put in front. */
  <T> T as(Function<String, T> convert) {
    try {
      return convert.apply(text);
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }
}
