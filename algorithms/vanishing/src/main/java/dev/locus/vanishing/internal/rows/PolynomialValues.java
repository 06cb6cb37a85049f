package dev.locus.vanishing.internal.rows;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evaluates polynomials in the table's own units, exactly as their users will, a slab of rows at a
 * time.
 */
public final class PolynomialValues implements Serializable {
  private static final int SLAB = 512;

  private final TermValues design;
  private final boolean complex;
  private final int[][] slots;
  private final Complex[][] coefficients;

  /**
   * Hears the values on consecutive chosen rows: for each polynomial the real parts, and the
   * imaginary ones or zeros.
   */
  @FunctionalInterface
  public interface Sink {
    void accept(int from, int count, double[][] re, double[][] im);
  }

  /**
   * Prepares the polynomials, whose variables are these columns of the table.
   *
   * @param target a column to subtract from each polynomial, or −1
   */
  public PolynomialValues(
      Table table,
      int[] columns,
      List<Polynomial<Complex>> polynomials,
      int target,
      RowSelection selection) {
    Map<Term, Integer> terms = new LinkedHashMap<>();
    polynomials.forEach(
        f -> f.terms().forEach(term -> terms.putIfAbsent(Term.of(term.monomial()), terms.size())));
    complex =
        table.isComplex()
            || polynomials.stream()
                .flatMap(f -> f.terms().stream())
                .anyMatch(term -> term.coefficient().im() != 0);
    design =
        new TermValues(
            new Space(
                Coordinates.unscaled(table, columns),
                Subideal.one(columns.length),
                complex,
                -1,
                target),
            List.copyOf(terms.keySet()),
            selection);
    int extra = target < 0 ? 0 : 1;
    slots =
        polynomials.stream()
            .map(
                f ->
                    IntStream.concat(
                            f.terms().stream()
                                .mapToInt(term -> terms.getOrDefault(Term.of(term.monomial()), 0)),
                            IntStream.of(terms.size()).limit(extra))
                        .toArray())
            .toArray(int[][]::new);
    coefficients =
        polynomials.stream()
            .map(
                f ->
                    Stream.concat(
                            f.terms().stream().map(Polynomial.Term::coefficient),
                            Stream.of(Complex.of(-1)).limit(extra))
                        .toArray(Complex[]::new))
            .toArray(Complex[][]::new);
  }

  public boolean isComplex() {
    return complex;
  }

  /** Evaluates on a block. */
  public void evaluate(RowBlock block, Sink sink) {
    double[][] slab = new double[design.columns()][Math.min(SLAB, block.rows())];
    for (int from = 0; from < block.rows(); from += SLAB) {
      int count = design.fill(block, from, Math.min(SLAB, block.rows() - from), slab);
      double[][] re = new double[slots.length][count];
      double[][] im = new double[slots.length][count];
      for (int f = 0; f < slots.length && count > 0; f++) {
        for (int t = 0; t < slots[f].length; t++) {
          Complex c = coefficients[f][t];
          add(c.re(), slab[slots[f][t]], re[f]);
          if (complex) {
            add(-c.im(), slab[design.width() + slots[f][t]], re[f]);
            add(c.im(), slab[slots[f][t]], im[f]);
            add(c.re(), slab[design.width() + slots[f][t]], im[f]);
          }
        }
      }
      sink.accept(from, count, re, im);
    }
  }

  /** Each polynomial's root mean square on the chosen rows: one pass. */
  public double[] rms(Table table, Context context) {
    double[] sums = context.rowEngine(table).fold(table, new Squares(this), context);
    if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "in the table's units the polynomials' values exceed floating point; change the units");
    }
    return Arrays.stream(sums, 0, slots.length)
        .map(sum -> Math.sqrt(sum / sums[slots.length]))
        .toArray();
  }

  private static void add(double factor, double[] values, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The sums of squares, followed by the number of rows. */
  private record Squares(PolynomialValues values) implements RowFold<double[]> {
    @Override
    public double[] start() {
      return new double[values.slots.length + 1];
    }

    @Override
    public double[] add(double[] sums, RowBlock block) {
      values.evaluate(
          block,
          (from, count, re, im) -> {
            for (int f = 0; f < re.length; f++) {
              double sum = 0;
              for (int i = 0; i < count; i++) {
                sum += re[f][i] * re[f][i] + im[f][i] * im[f][i];
              }
              sums[f] += sum;
            }
            sums[re.length] += count;
          });
      return sums;
    }

    @Override
    public double[] merge(double[] earlier, double[] later) {
      Arrays.setAll(earlier, i -> earlier[i] + later[i]);
      return earlier;
    }
  }
}
