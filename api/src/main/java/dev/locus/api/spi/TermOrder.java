package dev.locus.api.spi;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A total order on the terms in a fixed number of variables, in which 1 is smallest.
 *
 * <p>The terms are covered by {@link #cones}, and r &lt; s implies rt &lt; st whenever s and t lie
 * in one cone (Pauer and Zampieri, Definition 2.2). An ordinary order has the single cone of all
 * terms.
 */
public interface TermOrder extends Comparator<Monomial> {
  /** The name with its parameters, as {@code --order} takes it. */
  String name();

  /** The number of variables. */
  int variables();

  /** Whether a term of lower total degree is always smaller. */
  boolean isDegreeCompatible();

  /**
   * The conic decomposition. Each cone is given by terms on its extreme rays, and consists of all
   * terms whose exponents are a non-negative real combination of theirs.
   */
  default List<List<Monomial>> cones() {
    return List.of(
        IntStream.range(0, variables()).mapToObj(i -> Monomial.variable(variables(), i)).toList());
  }

  /**
   * This order, for an algorithm that needs an ordinary one.
   *
   * @throws BadInputException if it has several cones
   */
  default TermOrder requireOrdinary(String algorithm) {
    if (cones().size() > 1) {
      throw new BadInputException(
          algorithm
              + " needs an ordinary term order, such as degrevlex, but '"
              + name()
              + "' is a generalised one");
    }
    return this;
  }
}
