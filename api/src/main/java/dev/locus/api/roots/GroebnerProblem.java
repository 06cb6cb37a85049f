package dev.locus.api.roots;

import dev.locus.api.Problem;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.TermOrder;
import java.util.List;
import java.util.Optional;

/**
 * Asks for the reduced Gröbner basis of an ideal.
 *
 * @param variables the names, largest first
 * @param equations the generators, with their terms in any order
 * @param characteristic 0 for Q, or a prime below 2³¹
 * @param order the name of a term order, which takes precedence over that of the settings
 */
public record GroebnerProblem(
    List<String> variables,
    List<Polynomial<Rational>> equations,
    long characteristic,
    Optional<String> order)
    implements Problem<GroebnerBasis> {
  public GroebnerProblem {
    variables = List.copyOf(variables);
    equations = List.copyOf(equations);
    Variables.check(variables, equations);
  }

  /** The problem over Q, in the term order of the settings. */
  public static GroebnerProblem of(List<String> variables, List<Polynomial<Rational>> equations) {
    return new GroebnerProblem(variables, equations, 0, Optional.empty());
  }

  public GroebnerProblem withCharacteristic(long prime) {
    return new GroebnerProblem(variables, equations, prime, order);
  }

  public GroebnerProblem withOrder(String name) {
    return new GroebnerProblem(variables, equations, characteristic, Optional.of(name));
  }

  /** The term order in force: this problem's own, or else that of the run. */
  public TermOrder termOrder(Context context) {
    return order
        .map(OrderName::parse)
        .map(name -> context.termOrders(name.family()).onTerms(name.parameters(), variables.size()))
        .orElseGet(() -> context.termOrder(variables.size()));
  }

  @Override
  public String kind() {
    return "groebner";
  }

  @Override
  public String defaultMethod() {
    return "auto";
  }

  @Override
  public Class<GroebnerBasis> resultType() {
    return GroebnerBasis.class;
  }
}
