package org.example.locus;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;

/** The lexicographic order in which the last variable is the largest, and is eliminated first. */
record InverseLex(int variables) implements TermOrder {
  static final String NAME = "invlex";

  static TermOrder of(String parameters, int variables) {
    if (!parameters.isEmpty()) {
      throw new BadInputException(NAME + " takes no parameters, but got '" + parameters + "'");
    }
    return new InverseLex(variables);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean isDegreeCompatible() {
    return variables <= 1;
  }

  @Override
  public int compare(Monomial a, Monomial b) {
    for (int i = variables - 1; i >= 0; i--) {
      if (a.exponent(i) != b.exponent(i)) {
        return Integer.compare(a.exponent(i), b.exponent(i));
      }
    }
    return 0;
  }
}
