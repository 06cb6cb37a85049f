package dev.locus.api.relations;

import dev.locus.api.Result;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import java.util.List;

/**
 * A polynomial as the sum of each quotient times its relation, plus a remainder.
 *
 * @param method the solver that ran
 * @param warnings none at present
 * @param quotients one for each relation of the basis
 * @param remainder a combination of the order ideal
 */
public record Division(
    String method,
    List<String> warnings,
    List<Polynomial<GaussianRational>> quotients,
    Polynomial<GaussianRational> remainder)
    implements Result {
  public Division {
    warnings = List.copyOf(warnings);
    quotients = List.copyOf(quotients);
  }
}
