package dev.locus.recovery.internal.evaluation;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.groebner.Memory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Polynomials and their partial derivatives as sums over the nodes of one {@link TermProgram}. */
public final class CompiledSystem {
  /**
   * Sparse sums: number k has the entries from {@code starts[k]} to before {@code starts[k + 1]}.
   */
  static final class Sums {
    final int[] starts;
    final int[] nodes;
    final List<GaussianRational> exact = new ArrayList<>();
    final double[] re;
    final double[] im;

    /** How many nodes of the program the sums need. */
    final int programLength;

    Sums(List<List<Polynomial.Term<GaussianRational>>> sums, TermProgram program, Context context) {
      starts = new int[sums.size() + 1];
      nodes = new int[sums.stream().mapToInt(List::size).sum()];
      for (int k = 0; k < sums.size(); k++) {
        context.checkpoint();
        for (Polynomial.Term<GaussianRational> term : sums.get(k)) {
          nodes[exact.size()] = program.node(term.monomial());
          exact.add(term.coefficient());
        }
        starts[k + 1] = exact.size();
      }
      re = exact.stream().mapToDouble(c -> c.re().doubleValue()).toArray();
      im = exact.stream().mapToDouble(c -> c.isReal() ? 0 : c.im().doubleValue()).toArray();
      programLength = program.size();
    }

    int count() {
      return starts.length - 1;
    }
  }

  final Sums values;
  final Sums jacobian;
  final int[] factors;
  private final int variables;

  public CompiledSystem(
      List<Polynomial<GaussianRational>> polynomials, int variables, Context context) {
    this.variables = variables;
    TermProgram program = new TermProgram(variables);
    values =
        new Sums(
            polynomials.stream()
                .map(
                    f ->
                        f.terms().stream()
                            .sorted(Comparator.comparingInt(term -> term.monomial().degree()))
                            .toList())
                .toList(),
            program,
            context);
    Memory.require(
        polynomials.stream()
                .flatMap(f -> f.terms().stream())
                .mapToDouble(
                    term -> Math.min(variables, term.monomial().degree()) * (250.0 + 4 * variables))
                .sum()
            + 100.0 * variables * polynomials.size(),
        "the Jacobian");
    jacobian =
        new Sums(
            polynomials.stream()
                .flatMap(f -> IntStream.range(0, variables).mapToObj(i -> derivative(f, i).terms()))
                .toList(),
            program,
            context);
    factors = program.factors();
  }

  /** The partial derivative by the variable with an index. */
  public static Polynomial<GaussianRational> derivative(
      Polynomial<GaussianRational> f, int variable) {
    return new Polynomial<>(
        f.variables(),
        f.terms().stream()
            .filter(term -> term.monomial().exponent(variable) > 0)
            .map(
                term ->
                    new Polynomial.Term<>(
                        term.monomial().dividedByVariable(variable),
                        term.coefficient()
                            .times(
                                GaussianRational.of(
                                    Rational.of(term.monomial().exponent(variable))))))
            .toList());
  }

  public int variables() {
    return variables;
  }

  public int equations() {
    return values.count();
  }
}
