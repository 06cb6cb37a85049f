package dev.locus.formulas.internal.theory;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.RationalFunction;
import dev.locus.exact.internal.free.Elimination;
import dev.locus.exact.internal.free.ExactElimination;
import dev.locus.exact.internal.free.ModularElimination;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import dev.locus.formulas.internal.text.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The coefficients of formulas: rational numbers, or rational functions of the parameters.
 *
 * @param <C> their type
 */
public interface Scalars<C> {
  Field<C> field();

  C parameter(String name);

  /** The coefficient as a formula, with any minus sign in front. */
  Expression spell(C value);

  /** The irreducible polynomials in the parameters at whose zeros the coefficient is undefined. */
  List<C> poles(C value);

  /** The value, if no parameter occurs. */
  Optional<Rational> constant(C value);

  /**
   * The value at a point.
   *
   * @throws ArithmeticException at a pole
   */
  Rational at(C value, Map<String, Rational> point);

  /** The fastest elimination that keeps no derivations. */
  Elimination<C> elimination(boolean certify, long seed);

  /** The scalars in these parameters. */
  static Scalars<?> in(List<String> parameters) {
    return parameters.isEmpty() ? new Numbers() : new Functions(new RationalFunctions(parameters));
  }

  /** Q. */
  final class Numbers implements Scalars<Rational> {
    @Override
    public Field<Rational> field() {
      return Fields.RATIONALS;
    }

    @Override
    public Rational parameter(String name) {
      throw new IllegalArgumentException(name + " is no parameter");
    }

    @Override
    public Expression spell(Rational value) {
      return Trees.number(value);
    }

    @Override
    public List<Rational> poles(Rational value) {
      return List.of();
    }

    @Override
    public Optional<Rational> constant(Rational value) {
      return Optional.of(value);
    }

    @Override
    public Rational at(Rational value, Map<String, Rational> point) {
      return value;
    }

    @Override
    public Elimination<Rational> elimination(boolean certify, long seed) {
      return new ModularElimination(certify, seed);
    }
  }

  /**
   * Q(λ, μ, …).
   *
   * @param field the functions
   */
  record Functions(RationalFunctions field) implements Scalars<Element> {
    @Override
    public Element parameter(String name) {
      return field.symbol(name);
    }

    @Override
    public Expression spell(Element value) {
      if (value.isConstant()) {
        return Trees.number(at(value, Map.of()));
      }
      RationalFunction function = value.toFunction();
      if (function.numerator().terms().get(0).coefficient().re().signum() < 0) {
        return Trees.negate(spell(field.negate(value)));
      }
      return Trees.tidy(
          ExpressionParser.parse(function.toString(), ExpressionParser.DoubleStar.PRODUCT));
    }

    @Override
    public List<Element> poles(Element value) {
      return field.factors(field.denominator(value));
    }

    @Override
    public Optional<Rational> constant(Element value) {
      return value.isConstant() ? Optional.of(at(value, Map.of())) : Optional.empty();
    }

    @Override
    public Rational at(Element value, Map<String, Rational> point) {
      RationalFunction function = value.toFunction();
      return at(function.numerator(), point).dividedBy(at(function.denominator(), point));
    }

    private static Rational at(
        Polynomial<GaussianRational> polynomial, Map<String, Rational> point) {
      Rational sum = Rational.ZERO;
      for (Polynomial.Term<GaussianRational> term : polynomial.terms()) {
        Rational product = term.coefficient().re();
        for (int k = 0; k < polynomial.variables().size(); k++) {
          Rational base = point.getOrDefault(polynomial.variables().get(k), Rational.ZERO);
          product = product.times(Fields.RATIONALS.power(base, term.monomial().exponent(k)));
        }
        sum = sum.plus(product);
      }
      return sum;
    }

    @Override
    public Elimination<Element> elimination(boolean certify, long seed) {
      return new ExactElimination<>();
    }
  }
}
