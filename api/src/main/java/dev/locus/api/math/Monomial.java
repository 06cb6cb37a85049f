package dev.locus.api.math;

import dev.locus.api.BadInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A product of powers of commuting variables, known by its exponents. */
public final class Monomial implements Serializable {
  private final int[] exponents;
  private final int degree;
  private final int hash;

  private Monomial(int[] exponents) {
    int sum = 0;
    int mixed = 0;
    for (int exponent : exponents) {
      if (exponent < 0) {
        throw new BadInputException("an exponent is negative in " + Arrays.toString(exponents));
      }
      sum = Math.addExact(sum, exponent);
      mixed = (mixed + exponent) * 0x9E3779B1;
    }
    this.exponents = exponents;
    this.degree = sum;
    this.hash = mixed;
  }

  public static Monomial of(int... exponents) {
    return new Monomial(exponents.clone());
  }

  /** The term 1 in this many variables. */
  public static Monomial one(int variables) {
    return new Monomial(new int[variables]);
  }

  /** The variable with this index, counted from 0. */
  public static Monomial variable(int variables, int index) {
    return one(variables).timesVariable(index);
  }

  public int variables() {
    return exponents.length;
  }

  public int exponent(int variable) {
    return exponents[variable];
  }

  /** A copy of the exponents. */
  public int[] exponents() {
    return exponents.clone();
  }

  /** The sum of the exponents. */
  public int degree() {
    return degree;
  }

  public Monomial times(Monomial other) {
    int[] sum = exponents.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += other.exponents[i];
    }
    return new Monomial(sum);
  }

  /** The quotient by a term that {@link #divides} this one. */
  public Monomial dividedBy(Monomial divisor) {
    int[] difference = exponents.clone();
    for (int i = 0; i < difference.length; i++) {
      difference[i] -= divisor.exponents[i];
    }
    return new Monomial(difference);
  }

  public Monomial timesVariable(int variable) {
    return withExponent(variable, exponents[variable] + 1);
  }

  public Monomial dividedByVariable(int variable) {
    return withExponent(variable, exponents[variable] - 1);
  }

  public Monomial withExponent(int variable, int exponent) {
    int[] changed = exponents.clone();
    changed[variable] = exponent;
    return new Monomial(changed);
  }

  /** The least common multiple. */
  public Monomial lcm(Monomial other) {
    int[] larger = exponents.clone();
    for (int i = 0; i < larger.length; i++) {
      larger[i] = Math.max(larger[i], other.exponents[i]);
    }
    return new Monomial(larger);
  }

  public boolean divides(Monomial multiple) {
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] > multiple.exponents[i]) {
        return false;
      }
    }
    return true;
  }

  /** The term as text, {@code x^2*y} or {@code 1}. A name that is no identifier is backquoted. */
  public String text(List<String> names) {
    StringJoiner factors = new StringJoiner("*").setEmptyValue("1");
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] > 0) {
        factors.add(Texts.variable(names.get(i)) + (exponents[i] > 1 ? "^" + exponents[i] : ""));
      }
    }
    return factors.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that
        && hash == that.hash
        && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(exponents);
  }
}
