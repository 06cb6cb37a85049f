package dev.locus.vanishing.internal.rows;

import static java.util.Objects.requireNonNull;

import dev.locus.api.math.Complex;
import dev.locus.api.spi.DesignMatrix;
import dev.locus.api.table.RowBlock;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The evaluation matrix of some terms. Each column is an earlier one times a variable, in a loop
 * that the JIT vectorises.
 */
public final class TermValues implements DesignMatrix {
  private final Space space;
  private final RowSelection selection;
  private final int terms;

  /** The terms, then the divisors that they need but do not include. */
  private final Map<Term, Integer> slots = new HashMap<>();

  private final List<Step> steps = new ArrayList<>();

  /**
   * Column {@code slot} is column {@code parent} times variable {@code index} or, without a parent,
   * generator {@code index}.
   */
  private record Step(int slot, int parent, int index) implements Serializable {}

  /** The matrix of distinct terms, followed by the space's target, on the chosen rows. */
  public TermValues(Space space, List<Term> terms, RowSelection selection) {
    this.space = space;
    this.selection = selection;
    this.terms = terms.size();
    terms.forEach(term -> slots.put(term, slots.size()));
    Set<Term> planned = new HashSet<>();
    terms.forEach(term -> plan(term, planned));
  }

  private void plan(Term term, Set<Term> planned) {
    Deque<Step> chain = new ArrayDeque<>();
    for (Term next = term; next != null && planned.add(next); ) {
      Term current = next;
      int variable =
          current
              .support()
              .filter(i -> slots.containsKey(current.dividedBy(i)))
              .findFirst()
              .orElseGet(() -> current.support().findFirst().orElse(-1));
      next = variable < 0 ? null : current.dividedBy(variable);
      chain.push(
          new Step(
              slot(current),
              next == null ? -1 : slot(next),
              next == null ? current.generator() : variable));
    }
    steps.addAll(chain);
  }

  private int slot(Term term) {
    slots.putIfAbsent(term, slots.size());
    return requireNonNull(slots.get(term));
  }

  /** The number of columns when a complex one counts once. */
  int width() {
    return terms + (space.target() < 0 ? 0 : 1);
  }

  @Override
  public int columns() {
    return width() * (space.complex() ? 2 : 1);
  }

  @Override
  public int fill(RowBlock block, int from, int count, double[][] out) {
    int[] rows = selection.within(block, from, count);
    int n = rows.length;
    Values[] variables =
        space.coordinates().axes().stream()
            .map(
                axis ->
                    Values.of(
                        block, axis.column(), rows, axis.centre(), axis.unit(), space.complex()))
            .toArray(Values[]::new);
    Values weights = Values.constant(Complex.ONE, n, space.complex());
    for (int i = 0; space.weights() >= 0 && i < n; i++) {
      weights.re[i] = Math.sqrt(block.re(space.weights())[rows[i]]);
    }
    Values[] columns = new Values[slots.size()];
    for (Step step : steps) {
      columns[step.slot] =
          step.slot < terms
              ? output(out, step.slot)
              : Values.constant(Complex.ZERO, n, space.complex());
      if (step.parent >= 0) {
        columns[step.slot].setProduct(columns[step.parent], variables[step.index], n);
      } else {
        columns[step.slot].setProduct(weights, generator(step.index, block, rows), n);
      }
    }
    if (space.target() >= 0) {
      output(out, terms)
          .setProduct(
              weights, Values.of(block, space.target(), rows, Complex.ZERO, 1, space.complex()), n);
    }
    return n;
  }

  private Values output(double[][] out, int column) {
    return new Values(out[column], space.complex() ? out[width() + column] : new double[0]);
  }

  private Values generator(int index, RowBlock block, int[] rows) {
    Values sum = Values.constant(Complex.ZERO, rows.length, space.complex());
    space
        .generators()
        .polynomials()
        .get(index)
        .forEach(
            (monomial, coefficient) -> {
              Values product = Values.constant(coefficient, rows.length, space.complex());
              for (int i = 0; i < monomial.variables(); i++) {
                for (int power = 0; power < monomial.exponent(i); power++) {
                  product.setProduct(
                      product,
                      Values.of(
                          block,
                          space.coordinates().axes().get(i).column(),
                          rows,
                          Complex.ZERO,
                          1,
                          space.complex()),
                      rows.length);
                }
              }
              Arrays.setAll(sum.re, i -> sum.re[i] + product.re[i]);
              Arrays.setAll(sum.im, i -> sum.im[i] + product.im[i]);
            });
    return sum;
  }

  /** A column of a slab; a real one has no imaginary parts. */
  private static final class Values {
    final double[] re;
    final double[] im;

    Values(double[] re, double[] im) {
      this.re = re;
      this.im = im;
    }

    static Values constant(Complex value, int n, boolean complex) {
      Values values = new Values(new double[n], new double[complex ? n : 0]);
      Arrays.fill(values.re, value.re());
      Arrays.fill(values.im, value.im());
      return values;
    }

    static Values of(
        RowBlock block, int column, int[] rows, Complex centre, double unit, boolean complex) {
      return new Values(
          gather(block.re(column), rows, centre.re(), unit),
          block.isComplex()
              ? gather(block.im(column), rows, centre.im(), unit)
              : new double[complex ? rows.length : 0]);
    }

    private static double[] gather(double[] source, int[] rows, double centre, double unit) {
      double[] values = new double[rows.length];
      double factor = 1 / unit;
      for (int i = 0; i < values.length; i++) {
        values[i] = (source[rows[i]] - centre) * factor;
      }
      return values;
    }

    void setProduct(Values a, Values b, int n) {
      if (im.length == 0) {
        multiply(a.re, b.re, re, n);
        return;
      }
      for (int i = 0; i < n; i++) {
        double real = a.re[i] * b.re[i] - a.im[i] * b.im[i];
        im[i] = a.re[i] * b.im[i] + a.im[i] * b.re[i];
        re[i] = real;
      }
    }

    private static void multiply(double[] a, double[] b, double[] product, int n) {
      for (int i = 0; i < n; i++) {
        product[i] = a[i] * b[i];
      }
    }
  }
}
