package dev.locus.exact.internal.ring;

import static dev.locus.exact.internal.ring.IntegerPolynomials.gcd;
import static dev.locus.exact.internal.ring.IntegerPolynomials.positive;
import static dev.locus.exact.internal.ring.IntegerPolynomials.product;
import static dev.locus.exact.internal.ring.IntegerPolynomials.quotient;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.RationalFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The field of rational functions in named commuting symbols, over Q or Q(i). The symbols are real.
 * Polynomial arithmetic and gcds are those of the Rings library, whose mutable values never leave
 * this class.
 */
public final class RationalFunctions implements Field<RationalFunctions.Element> {
  private final List<String> symbols;
  private final boolean complex;
  private final MultivariatePolynomial<BigInteger> nil;
  private final MultivariatePolynomial<BigInteger> unit;
  private final Element zero;
  private final Element one;

  /** The field over Q. The first symbol is the largest when terms are sorted for printing. */
  public RationalFunctions(List<String> symbols) {
    this(symbols, false);
  }

  private RationalFunctions(List<String> symbols, boolean complex) {
    this.symbols = List.copyOf(symbols);
    if (Set.copyOf(symbols).size() != symbols.size()) {
      throw new BadInputException("a parameter is listed twice in " + symbols);
    }
    this.complex = complex;
    this.nil =
        MultivariatePolynomial.zero(Math.max(1, symbols.size()), Rings.Z, MonomialOrder.GREVLEX);
    this.unit = nil.createOne();
    this.zero = new Element(this.symbols, nil, nil, unit);
    this.one = new Element(this.symbols, unit, nil, unit);
  }

  /** The field over Q(i). */
  public static RationalFunctions complex(List<String> symbols) {
    return new RationalFunctions(symbols, true);
  }

  public List<String> symbols() {
    return symbols;
  }

  /** The symbol with this name. */
  public Element symbol(String name) {
    int index = symbols.indexOf(name);
    if (index < 0) {
      throw BadInputException.unknown("parameter", name, symbols);
    }
    return polynomial(nil.createMonomial(index, 1));
  }

  @Override
  public Element zero() {
    return zero;
  }

  @Override
  public Element one() {
    return one;
  }

  @Override
  public Optional<Element> imaginaryUnit() {
    return complex ? Optional.of(new Element(symbols, nil, unit, unit)) : Optional.empty();
  }

  @Override
  public boolean isZero(Element a) {
    return a.re.isZero() && a.im.isZero();
  }

  @Override
  public Element valueOf(Rational fraction) {
    return new Element(
        symbols,
        nil.createConstant(new BigInteger(fraction.numerator())),
        nil,
        nil.createConstant(new BigInteger(fraction.denominator())));
  }

  /** The image of a function whose variables are among the symbols. */
  public Element valueOf(RationalFunction function) {
    return divide(valueOf(function.numerator()), valueOf(function.denominator()));
  }

  @Override
  public Element add(Element a, Element b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    // Knuth 4.5.1: only the denominators' common factor can cancel.
    MultivariatePolynomial<BigInteger> common = gcd(a.below, b.below);
    MultivariatePolynomial<BigInteger> forA = quotient(b.below, common);
    MultivariatePolynomial<BigInteger> forB = quotient(a.below, common);
    return cancelled(
        product(a.re, forA).add(product(b.re, forB)),
        product(a.im, forA).add(product(b.im, forB)),
        product(a.below, forA),
        common);
  }

  @Override
  public Element negate(Element a) {
    return new Element(symbols, a.re.clone().negate(), a.im.clone().negate(), a.below);
  }

  /** The complex conjugate. */
  public Element conjugate(Element a) {
    return new Element(symbols, a.re, a.im.clone().negate(), a.below);
  }

  @Override
  public Element multiply(Element a, Element b) {
    if (isZero(a) || isZero(b)) {
      return zero;
    } else if (a.im.isZero() && b.im.isZero()) {
      Element first = cancelled(a.re, nil, b.below, b.below);
      Element second = cancelled(b.re, nil, a.below, a.below);
      return new Element(
          symbols, product(first.re, second.re), nil, product(first.below, second.below));
    }
    MultivariatePolynomial<BigInteger> below = product(a.below, b.below);
    return cancelled(
        product(a.re, b.re).subtract(product(a.im, b.im)),
        product(a.re, b.im).add(product(a.im, b.re)),
        below,
        below);
  }

  @Override
  public Element inverse(Element a) {
    if (isZero(a)) {
      throw new ArithmeticException("division by zero");
    } else if (!a.im.isZero()) {
      return multiply(conjugate(a), inverse(multiply(a, conjugate(a))));
    }
    Element flipped = new Element(symbols, a.below, nil, positive(a.re));
    return a.re.signumOfLC() < 0 ? negate(flipped) : flipped;
  }

  /** The real polynomial with integer coefficients that stands below the bar. */
  public Element denominator(Element a) {
    return polynomial(a.below);
  }

  /**
   * The distinct irreducible real polynomials, other than constants, at whose zeros {@code a} times
   * its conjugate vanishes.
   */
  public List<Element> factors(Element a) {
    MultivariatePolynomial<BigInteger> real =
        a.im.isZero() ? a.re.clone() : product(a.re, a.re).add(product(a.im, a.im));
    return real.isConstant()
        ? List.of()
        : MultivariateFactorization.Factor(real).factors.stream()
            .filter(factor -> !factor.isConstant())
            .map(factor -> polynomial(positive(factor.setOrdering(MonomialOrder.GREVLEX))))
            .distinct()
            .toList();
  }

  private Element valueOf(Polynomial<GaussianRational> polynomial) {
    Element i = new Element(symbols, nil, unit, unit);
    Element sum = zero;
    for (Polynomial.Term<GaussianRational> term : polynomial.terms()) {
      Element product =
          add(valueOf(term.coefficient().re()), multiply(i, valueOf(term.coefficient().im())));
      for (int k = 0; k < polynomial.variables().size(); k++) {
        if (term.monomial().exponent(k) > 0) {
          product =
              multiply(
                  product,
                  power(symbol(polynomial.variables().get(k)), term.monomial().exponent(k)));
        }
      }
      sum = add(sum, product);
    }
    return sum;
  }

  private Element polynomial(MultivariatePolynomial<BigInteger> real) {
    return new Element(symbols, real, nil, unit);
  }

  /** (re + i·im) / below in lowest terms, where all that can cancel divides {@code suspect}. */
  private Element cancelled(
      MultivariatePolynomial<BigInteger> re,
      MultivariatePolynomial<BigInteger> im,
      MultivariatePolynomial<BigInteger> below,
      MultivariatePolynomial<BigInteger> suspect) {
    if (re.isZero() && im.isZero()) {
      return zero;
    }
    MultivariatePolynomial<BigInteger> common = gcd(gcd(suspect, re), im);
    return new Element(
        symbols, quotient(re, common), quotient(im, common), quotient(below, common));
  }

  /**
   * An immutable (re + i·im) / below in lowest terms, with integer coefficients of which the
   * leading one below is positive.
   */
  public static final class Element {
    private final List<String> symbols;
    private final MultivariatePolynomial<BigInteger> re;
    private final MultivariatePolynomial<BigInteger> im;
    private final MultivariatePolynomial<BigInteger> below;

    private Element(
        List<String> symbols,
        MultivariatePolynomial<BigInteger> re,
        MultivariatePolynomial<BigInteger> im,
        MultivariatePolynomial<BigInteger> below) {
      this.symbols = symbols;
      this.re = re;
      this.im = im;
      this.below = below;
    }

    /** Whether no symbol occurs. */
    public boolean isConstant() {
      return re.isConstant() && im.isConstant() && below.isConstant();
    }

    /** The number of terms above and below the bar. */
    public int terms() {
      return re.size() + im.size() + below.size();
    }

    /** The same function as a value of the API. */
    public RationalFunction toFunction() {
      PolynomialRing<GaussianRational> ring =
          new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, symbols);
      return new RationalFunction(
          ring.sum(Stream.concat(terms(re, GaussianRational.ONE), terms(im, GaussianRational.I))),
          ring.sum(terms(below, GaussianRational.ONE)));
    }

    private Stream<Polynomial.Term<GaussianRational>> terms(
        MultivariatePolynomial<BigInteger> polynomial, GaussianRational factor) {
      return polynomial.collection().stream()
          .map(
              term ->
                  new Polynomial.Term<>(
                      Monomial.of(Arrays.copyOf(term.exponents, symbols.size())),
                      factor.times(
                          GaussianRational.of(
                              Rational.of(
                                  new java.math.BigInteger(term.coefficient.toByteArray()))))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Element that
          && re.equals(that.re)
          && im.equals(that.im)
          && below.equals(that.below);
    }

    @Override
    public int hashCode() {
      return Objects.hash(re, im, below);
    }

    /** {@code -3/2}, {@code a + 1} or {@code (a + 1)/(2*b)}. */
    @Override
    public String toString() {
      return toFunction().toString();
    }
  }
}
