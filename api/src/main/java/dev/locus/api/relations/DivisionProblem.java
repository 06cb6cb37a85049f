package dev.locus.api.relations;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;

/**
 * What is left of a polynomial after border division (Limbeck, Algorithm 17)? It vanishes on the
 * points exactly when nothing is.
 *
 * @param basis a whole border basis from the method {@code bm}
 * @param polynomial in the basis's variables
 */
public record DivisionProblem(Relations basis, Polynomial<GaussianRational> polynomial)
    implements Problem<Division> {
  public DivisionProblem {
    if (!basis.relations().stream().allMatch(relation -> relation.exact().isPresent())) {
      throw new BadInputException(
          "border division needs an exact basis, from 'relations --method bm'");
    } else if (!polynomial.variables().equals(basis.variables())) {
      throw new BadInputException("the polynomial must be in the variables " + basis.variables());
    }
  }

  @Override
  public String kind() {
    return "divide";
  }

  @Override
  public String defaultMethod() {
    return "border";
  }

  @Override
  public Class<Division> resultType() {
    return Division.class;
  }
}
