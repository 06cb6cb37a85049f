package dev.locus.formulas.internal.theory;

import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.RuleSet;
import java.util.List;

/** The atoms of the paper's named settings, in the paper's order. Their relations follow. */
final class RuleSets {
  private static final List<String> PAIR = List.of("x", "y", "inv(x)", "inv(y)");
  private static final List<String> RESOLVENTS = List.of("inv(1 - x)", "inv(1 - y)");
  private static final List<String> OF_PRODUCTS = List.of("inv(1 - x*y)", "inv(1 - y*x)");

  private RuleSets() {}

  /** The hypotheses with those of their rule set in front. */
  static Hypotheses include(Hypotheses hypotheses) {
    return hypotheses.rules().map(set -> of(set).and(hypotheses)).orElse(hypotheses);
  }

  private static Hypotheses of(RuleSet set) {
    Hypotheses none = Hypotheses.none();
    return switch (set) {
      case RESOL ->
          none.withVariables(List.of("x", "inv(lambda - x)", "inv(mu - x)"))
              .withParameters(List.of("lambda", "mu"));
      case EB -> none.withVariables(PAIR).withVariables(OF_PRODUCTS);
      case PRE_NF -> none.withVariables(PAIR).withVariables(RESOLVENTS).withVariables(OF_PRODUCTS);
      case NF -> of(RuleSet.PRE_NF).withVariables(List.of("sqrt(1 - x*y)", "sqrt(1 - y*x)"));
      case GENR ->
          none.withVariables(PAIR)
              .withVariables(List.of("inv(lambda - x)", "inv(lambda - y)", "h(x*y)", "h(y*x)"))
              .withParameters(List.of("lambda"));
    };
  }
}
