package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The quotient by a zero-dimensional ideal modulo a prime. Its elements are arrays of residues. */
final class ModularQuotient {
  private final MultiplicationTable table;
  private final long prime;
  private final int[][] borderForms;

  /** Takes the reduced basis of a proper ideal, and the table of its staircase. */
  ModularQuotient(
      List<ModularPolynomial> basis, MultiplicationTable table, long prime, Context context) {
    this.table = table;
    this.prime = prime;
    Memory.require(4.0 * table.border().size() * table.size(), "the multiplication matrices");
    borderForms = new int[table.border().size()][];
    for (ModularPolynomial polynomial : basis) {
      int[] form = new int[size()];
      for (int k = 1; k < polynomial.terms().size(); k++) {
        form[table.number(polynomial.terms().get(k))] =
            (int) ((prime - polynomial.coefficient(k)) % prime);
      }
      borderForms[table.number(polynomial.lead()) - size()] = form;
    }
    for (int k = 0; k < borderForms.length; k++) {
      context.checkpoint();
      Optional<MultiplicationTable.Step> step = table.step(table.border().get(k));
      if (step.isPresent()) {
        borderForms[k] = multiply(step.get().variable(), borderForms[step.get().earlier()]);
      }
    }
  }

  int size() {
    return table.size();
  }

  long prime() {
    return prime;
  }

  int[] one() {
    return basisElement(0);
  }

  /** The term of the staircase with a number. */
  int[] basisElement(int number) {
    int[] element = new int[size()];
    element[number] = 1;
    return element;
  }

  /** A variable times an element. */
  int[] multiply(int variable, int[] element) {
    ResidueSum sum = new ResidueSum(size(), prime);
    for (int k = 0; k < element.length; k++) {
      int product = table.product(variable, k);
      if (product < size()) {
        sum.addAt(product, element[k]);
      } else if (element[k] != 0) {
        sum.add(element[k], borderForms[product - size()]);
      }
    }
    return sum.residues();
  }

  /** The linear functional that applies another one after a multiplication by a variable. */
  int[] compose(int[] functional, int variable) {
    int[] composed = new int[size()];
    for (int k = 0; k < composed.length; k++) {
      int product = table.product(variable, k);
      composed[k] =
          product < size() ? functional[product] : apply(functional, borderForms[product - size()]);
    }
    return composed;
  }

  /** The value of a linear functional on an element. */
  int apply(int[] functional, int[] element) {
    long square = prime * prime;
    long sum = 0;
    for (int k = 0; k < element.length; k++) {
      sum += (long) functional[k] * element[k] - square;
      sum += (sum >> 63) & square;
    }
    return (int) (sum % prime);
  }

  /**
   * The functional that gives the trace of the multiplication by an element a: the sum, over the
   * terms t, of the coefficient of t in ta. Horner's scheme takes off one variable at a time.
   */
  int[] trace(Context context) {
    int[][] partial = new int[size()][];
    Arrays.setAll(partial, this::basisElement);
    for (int k = size() - 1; k > 0; k--) {
      context.checkpoint();
      Monomial term = table.terms().get(k);
      int variable = table.variables() - 1;
      while (term.exponent(variable) == 0) {
        variable--;
      }
      int parent = table.number(term.dividedByVariable(variable));
      ResidueSum sum = new ResidueSum(size(), prime);
      sum.add(1, partial[parent]);
      sum.add(1, compose(partial[k], variable));
      partial[parent] = sum.residues();
    }
    return partial[0];
  }
}
