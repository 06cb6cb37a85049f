package dev.locus.api.spi;

import dev.locus.api.BadInputException;
import java.util.Optional;

/** The term orders that share a name, such as {@code weighted} with its choices of weights. */
@FunctionalInterface
public interface TermOrderFamily {
  /**
   * The order on terms in commuting variables, of which the first is the largest.
   *
   * @param parameters what follows the colon in the order's name; may be empty
   * @throws BadInputException if the parameters do not suit the family or the number of variables
   */
  TermOrder onTerms(String parameters, int variables);

  /**
   * The order on words in noncommuting letters, of which letter 0 is the smallest.
   *
   * @return empty if the family has no counterpart on words
   * @throws BadInputException if the parameters do not suit the family or the number of letters
   */
  default Optional<WordOrder> onWords(String parameters, int letters) {
    return Optional.empty();
  }
}
