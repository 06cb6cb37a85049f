package dev.locus.api.recovery;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Asks for an exact border basis close to an approximate one, on the same order ideal.
 *
 * @param variables the names
 * @param orderIdeal a set of terms that holds all divisors of its members
 * @param polynomials one for each border term, with all its other terms in the order ideal
 * @param weights how much each polynomial counts (Limbeck, Remark 5.4.14); empty for all alike
 * @param starts points from which a sum of squares is minimised; empty to have them found
 */
public record RecoveryProblem(
    List<String> variables,
    List<Monomial> orderIdeal,
    List<Polynomial<GaussianRational>> polynomials,
    List<Double> weights,
    List<List<Complex>> starts)
    implements Problem<Recovery> {
  private static final int NAMED_TERMS = 5;

  public RecoveryProblem {
    variables = List.copyOf(variables);
    orderIdeal = List.copyOf(orderIdeal);
    polynomials = List.copyOf(polynomials);
    weights = List.copyOf(weights);
    starts = starts.stream().map(List::copyOf).toList();
    int n = variables.size();
    checkPolynomials(variables, Set.copyOf(orderIdeal), border(variables, orderIdeal), polynomials);
    if (!weights.isEmpty()
        && (weights.size() != polynomials.size()
            || !weights.stream().allMatch(w -> w > 0 && Double.isFinite(w)))) {
      throw new BadInputException(
          "the weights must be "
              + polynomials.size()
              + " positive numbers, one for each polynomial");
    }
    if (!starts.isEmpty()
        && (starts.size() < orderIdeal.size()
            || !starts.stream()
                .allMatch(p -> p.size() == n && p.stream().allMatch(Complex::isFinite)))) {
      throw new BadInputException(
          "the starts must be at least "
              + orderIdeal.size()
              + " points with "
              + Numerals.count(n, "coordinate")
              + " each");
    }
  }

  /** The problem with equal weights and no starting points. */
  public static RecoveryProblem of(
      List<String> variables,
      List<Monomial> orderIdeal,
      List<Polynomial<GaussianRational>> polynomials) {
    return new RecoveryProblem(variables, orderIdeal, polynomials, List.of(), List.of());
  }

  public RecoveryProblem withWeights(List<Double> changed) {
    return new RecoveryProblem(variables, orderIdeal, polynomials, changed, starts);
  }

  public RecoveryProblem withStarts(List<List<Complex>> points) {
    return new RecoveryProblem(variables, orderIdeal, polynomials, weights, points);
  }

  @Override
  public String kind() {
    return "recover";
  }

  @Override
  public String defaultMethod() {
    return "auto";
  }

  @Override
  public Class<Recovery> resultType() {
    return Recovery.class;
  }

  /** The border, after checking that the terms are an order ideal. */
  private static Set<Monomial> border(List<String> variables, List<Monomial> orderIdeal) {
    Set<Monomial> inside = Set.copyOf(orderIdeal);
    if (variables.isEmpty() || Set.copyOf(variables).size() < variables.size()) {
      throw new BadInputException(
          "the variables must be one or more different names, not " + variables);
    }
    if (inside.isEmpty() || inside.size() < orderIdeal.size()) {
      throw new BadInputException("the order ideal must list one or more terms, each once");
    }
    Set<Monomial> border = new LinkedHashSet<>();
    for (Monomial term : orderIdeal) {
      if (term.variables() != variables.size()) {
        throw new BadInputException(
            "the exponents " + term + " do not match the variables " + variables);
      }
      for (int i = 0; i < variables.size(); i++) {
        if (term.exponent(i) > 0 && !inside.contains(term.dividedByVariable(i))) {
          throw new BadInputException(
              "the order ideal holds "
                  + term.text(variables)
                  + " but not its divisor "
                  + term.dividedByVariable(i).text(variables));
        }
        border.add(term.timesVariable(i));
      }
    }
    border.removeAll(inside);
    return border;
  }

  private static void checkPolynomials(
      List<String> variables,
      Set<Monomial> inside,
      Set<Monomial> border,
      List<Polynomial<GaussianRational>> polynomials) {
    Map<Monomial, Integer> owners = new HashMap<>();
    for (int k = 1; k <= polynomials.size(); k++) {
      Polynomial<GaussianRational> g = polynomials.get(k - 1);
      if (!g.variables().equals(variables)) {
        throw new BadInputException(
            "polynomial " + k + " is in the variables " + g.variables() + ", not " + variables);
      }
      List<Monomial> outside =
          g.terms().stream()
              .filter(term -> !term.coefficient().isZero())
              .map(Polynomial.Term::monomial)
              .filter(term -> !inside.contains(term))
              .toList();
      if (outside.size() != 1 || !border.contains(outside.get(0))) {
        throw new BadInputException(
            "polynomial "
                + k
                + " must have one term outside the order ideal, on its border, but has "
                + (outside.isEmpty() ? "none" : names(outside, variables)));
      }
      Integer earlier = owners.put(outside.get(0), k);
      if (earlier != null) {
        throw new BadInputException(
            "polynomials "
                + earlier
                + " and "
                + k
                + " have the same border term, "
                + names(outside, variables));
      }
    }
    List<Monomial> missing = border.stream().filter(term -> !owners.containsKey(term)).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "a border basis has a polynomial for each border term, but there is none for "
              + names(missing, variables)
              + "; to save a whole one, give 'relations' an --eps, and no --max-degree or pruning");
    }
  }

  private static String names(List<Monomial> terms, List<String> variables) {
    return terms.stream()
            .limit(NAMED_TERMS)
            .map(term -> term.text(variables))
            .collect(Collectors.joining(", "))
        + (terms.size() > NAMED_TERMS ? " and " + (terms.size() - NAMED_TERMS) + " more" : "");
  }
}
