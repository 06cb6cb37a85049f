package dev.locus.recovery.internal.evaluation;

import dev.locus.api.math.Monomial;
import dev.locus.exact.internal.groebner.Memory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes many terms with one product each. Node 0 is the term 1, nodes 1 to n are the variables,
 * and each later node is the product of two before it.
 */
final class TermProgram {
  private final Map<Monomial, Integer> nodes = new HashMap<>();
  private final List<Integer> factors = new ArrayList<>();
  private final int variables;

  TermProgram(int variables) {
    this.variables = variables;
    append(Monomial.one(variables), 0, 0);
    for (int i = 0; i < variables; i++) {
      append(Monomial.variable(variables, i), 0, 0);
    }
  }

  int size() {
    return nodes.size();
  }

  /** The two factors of node k, at 2k and 2k + 1. */
  int[] factors() {
    return factors.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The node of a term, which is added if it is new. */
  int node(Monomial term) {
    Integer known = nodes.get(term);
    if (known != null) {
      return known;
    }
    Monomial factor = factorOf(term);
    return append(term, node(factor), node(term.dividedBy(factor)));
  }

  /** A variable whose cofactor is known, or else about half of the term. */
  private Monomial factorOf(Monomial term) {
    int[] half = new int[variables];
    int missing = term.degree() / 2;
    for (int i = 0; i < variables; i++) {
      if (term.exponent(i) > 0 && nodes.containsKey(term.dividedByVariable(i))) {
        return Monomial.variable(variables, i);
      }
      half[i] = Math.min(missing, term.exponent(i));
      missing -= half[i];
    }
    return Monomial.of(half);
  }

  private int append(Monomial term, int left, int right) {
    Memory.require(nodes.size() * (400.0 + 4 * variables), "the terms of the equations");
    factors.add(left);
    factors.add(right);
    nodes.put(term, nodes.size());
    return nodes.size() - 1;
  }
}
