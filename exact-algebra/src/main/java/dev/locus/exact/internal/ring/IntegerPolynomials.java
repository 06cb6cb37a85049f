package dev.locus.exact.internal.ring;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Operations on the Rings library's polynomials over Z that leave their arguments unchanged and
 * keep within limits.
 */
final class IntegerPolynomials {
  /** The most products of terms in one multiplication. */
  private static final long MAX_PRODUCTS = 50_000_000;

  /** The most terms in one polynomial: they take some 200 bytes each, and many are alive. */
  private static final long MAX_TERMS =
      Math.min(200_000, Runtime.getRuntime().maxMemory() / 20_000);

  private static final int MAX_DEGREE = 100_000;

  private IntegerPolynomials() {}

  /** The gcd with a first argument that has a positive leading coefficient. */
  static MultivariatePolynomial<BigInteger> gcd(
      MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
    if (a.isOne() || b.isZero() || a.equals(b)) {
      return a;
    } else if (a.isMonomial() || b.isMonomial()) {
      int[] least = a.lt().exponents.clone();
      Stream.of(a, b)
          .flatMap(polynomial -> polynomial.collection().stream())
          .forEach(term -> Arrays.setAll(least, k -> Math.min(least[k], term.exponents[k])));
      return a.create(
          new cc.redberry.rings.poly.multivar.Monomial<>(least, a.content().gcd(b.content())));
    } else if (MultivariateDivision.dividesQ(b, a)) {
      return a;
    }
    return positive(
        MultivariateGCD.PolynomialGCD(a.clone(), b.clone()).setOrdering(MonomialOrder.GREVLEX));
  }

  static MultivariatePolynomial<BigInteger> positive(MultivariatePolynomial<BigInteger> a) {
    return a.signumOfLC() < 0 ? a.clone().negate() : a;
  }

  static MultivariatePolynomial<BigInteger> quotient(
      MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> divisor) {
    if (divisor.isOne() || a.isZero()) {
      return a;
    }
    return divisor.isMonomial()
        ? a.clone().divideOrNull(divisor.lt())
        : MultivariateDivision.divideExact(a, divisor);
  }

  /** A new polynomial, which the caller may change. */
  static MultivariatePolynomial<BigInteger> product(
      MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
    long products = (long) a.size() * b.size();
    if (products > MAX_PRODUCTS
        || Math.max(a.size(), b.size()) > MAX_TERMS
        || a.degree() + b.degree() > MAX_DEGREE) {
      throw tooLarge();
    } else if (products <= MAX_TERMS) {
      return a.clone().multiply(b);
    }
    // Term by term, so that a product that outgrows the limit is stopped before it fills the heap.
    MultivariatePolynomial<BigInteger> sum = a.createZero();
    for (cc.redberry.rings.poly.multivar.Monomial<BigInteger> term : b) {
      if (sum.add(a.clone().multiply(term)).size() > MAX_TERMS) {
        throw tooLarge();
      }
    }
    return sum;
  }

  private static NoAnswerException tooLarge() {
    return new NoAnswerException(
        NoAnswerException.Reason.LIMIT,
        "a polynomial in the parameters passes the limit of "
            + Numerals.count(MAX_TERMS, "term")
            + ", of "
            + Numerals.count(MAX_PRODUCTS, "product")
            + " or of degree "
            + MAX_DEGREE
            + "; give some parameters values");
  }
}
