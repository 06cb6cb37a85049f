package dev.locus.vanishing.internal.fit;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.fit.AnomalyProblem;
import dev.locus.api.fit.Model;
import dev.locus.api.fit.PredictionProblem;
import dev.locus.api.fit.Predictions;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Terms;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.Relations;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.ColumnSummary;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.rows.PolynomialValues;
import dev.locus.vanishing.internal.rows.RowSelection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Applies a saved model, or saved laws, to the rows of another table, whose columns are matched by
 * name.
 */
public final class Predictor {
  private Predictor() {}

  /** The values that a block of rows gets, from the values of some polynomials on it. */
  private interface Combine extends Serializable {
    Complex at(int row, double[][] re, double[][] im);
  }

  /**
   * The outcome for one block: real parts, imaginary parts, and 1 where a row is outside the
   * training range.
   */
  private record Part(Matrix columns) implements Serializable {}

  public static Predictions predict(PredictionProblem problem, Context context) {
    Model model = problem.model();
    Table table = problem.table();
    List<Polynomial<Complex>> polynomial = List.of(model.polynomial());
    int target = table.columns().indexOf(model.target());
    OptionalDouble rmse =
        target < 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                new PolynomialValues(
                        table,
                        columns(model.inputs(), polynomial, table),
                        polynomial,
                        target,
                        RowSelection.ALL)
                    .rms(table, context)[0]);
    return apply(
        "evaluate",
        model.target(),
        model.inputs(),
        polynomial,
        (row, re, im) -> new Complex(re[0][row], im[0][row]),
        table,
        rmse,
        context);
  }

  /**
   * Scores by each law's first-order distance, or by each relation's value, as a multiple of the
   * typical one.
   */
  public static Predictions score(AnomalyProblem problem, Context context) {
    Relations found = problem.relations();
    List<Polynomial<Complex>> polynomials = new ArrayList<>();
    List<Double> typical = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (Law law : found.laws()) {
      starts.add(polynomials.size());
      typical.add(Math.max(law.typicalError(), 1e-9));
      polynomials.add(law.polynomial());
      IntStream.range(0, found.columns().size())
          .mapToObj(i -> derivative(law.polynomial(), i, found.columns().get(i)))
          .filter(slope -> !slope.terms().isEmpty())
          .forEach(polynomials::add);
    }
    for (Relation relation :
        found.laws().isEmpty()
            ? found.relations().stream().filter(relation -> !relation.forced()).toList()
            : List.<Relation>of()) {
      starts.add(polynomials.size());
      typical.add(
          Math.max(
              relation.rms(), 1e-12 * Terms.magnitude(relation.polynomial(), found.columns())));
      polynomials.add(relation.polynomial());
    }
    if (starts.isEmpty()) {
      throw new BadInputException("the saved result has no law or relation to score rows by");
    }
    starts.add(polynomials.size());
    Combine worst =
        (row, re, im) -> {
          double score = 0;
          for (int g = 0; g < typical.size(); g++) {
            double slope =
                starts.get(g + 1) > starts.get(g) + 1
                    ? Math.sqrt(
                        IntStream.range(starts.get(g) + 1, starts.get(g + 1))
                            .mapToDouble(j -> re[j][row] * re[j][row])
                            .sum())
                    : 1;
            score =
                Math.max(
                    score,
                    Math.hypot(re[starts.get(g)][row], im[starts.get(g)][row])
                        / Math.max(slope * typical.get(g), 1e-200));
          }
          return Complex.of(score);
        };
    return apply(
        "distance",
        "score",
        found.columns(),
        polynomials,
        worst,
        problem.table(),
        OptionalDouble.empty(),
        context);
  }

  private static Predictions apply(
      String method,
      String name,
      List<ColumnSummary> inputs,
      List<Polynomial<Complex>> polynomials,
      Combine combine,
      Table table,
      OptionalDouble rmse,
      Context context) {
    BitSet leftOut = table.leftOut();
    long total = table.rows() + leftOut.cardinality();
    if (total > Runtime.getRuntime().maxMemory() / 200) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the results for "
              + Numerals.count(total, "row")
              + " do not fit the heap; split the table, or raise the heap with LOCUS_OPTS=-Xmx...");
    }
    int[] columns = columns(inputs, polynomials, table);
    PolynomialValues values =
        new PolynomialValues(table, columns, polynomials, -1, RowSelection.ALL);
    List<Range> ranges =
        IntStream.range(0, columns.length)
            .filter(i -> uses(polynomials, i))
            .mapToObj(i -> new Range(columns[i], inputs.get(i).min(), inputs.get(i).max()))
            .toList();
    double[] re = new double[(int) total];
    double[] im = new double[(int) total];
    Arrays.fill(re, Double.NaN);
    List<Integer> outside = new ArrayList<>();
    int position = -1;
    for (Part part :
        context.rowEngine(table).fold(table, new Rows(values, combine, ranges), context)) {
      for (int i = 0; i < part.columns.rows(); i++) {
        position = leftOut.nextClearBit(position + 1);
        re[position] = part.columns.re(i, 0);
        im[position] = part.columns.re(i, 1);
        if (part.columns.re(i, 2) > 0) {
          outside.add(position);
        }
      }
    }
    List<String> warnings = new ArrayList<>(table.notes());
    if (!outside.isEmpty()) {
      warnings.add(
          outside.size()
              + " of "
              + Numerals.count(table.rows(), "row")
              + " lie outside the training range, where a polynomial extrapolates; the first is"
              + " data row "
              + (outside.get(0) + 1)
              + ".");
    }
    return new Predictions(
        method,
        warnings,
        name,
        Arrays.stream(im).anyMatch(part -> part != 0)
            ? Matrix.columnMajor(re.length, 1, re, im)
            : Matrix.columnMajor(re.length, 1, re),
        outside,
        rmse);
  }

  /**
   * The table's column for each variable, in any letter case. A variable that no polynomial uses
   * needs none.
   */
  private static int[] columns(
      List<ColumnSummary> inputs, List<Polynomial<Complex>> polynomials, Table table) {
    List<String> names = table.columns();
    return IntStream.range(0, inputs.size())
        .map(
            i -> {
              String name = inputs.get(i).name();
              OptionalInt column =
                  names.contains(name)
                      ? OptionalInt.of(names.indexOf(name))
                      : IntStream.range(0, names.size())
                          .filter(j -> names.get(j).equalsIgnoreCase(name))
                          .findFirst();
              return uses(polynomials, i)
                  ? column.orElseThrow(
                      () ->
                          new BadInputException(
                              "the table has no column '"
                                  + name
                                  + "'; it has "
                                  + String.join(", ", names)))
                  : 0;
            })
        .toArray();
  }

  private static boolean uses(List<Polynomial<Complex>> polynomials, int variable) {
    return polynomials.stream()
        .flatMap(f -> f.terms().stream())
        .anyMatch(term -> term.monomial().exponent(variable) > 0);
  }

  /**
   * The derivative by a variable that is measured in its standard deviation, or in its own size if
   * it was constant.
   */
  private static Polynomial<Complex> derivative(
      Polynomial<Complex> f, int variable, ColumnSummary column) {
    double unit = column.spread() > 0 ? column.spread() : Math.max(Math.abs(column.max()), 1);
    return new Polynomial<>(
        f.variables(),
        f.terms().stream()
            .filter(term -> term.monomial().exponent(variable) > 0)
            .map(
                term ->
                    new Polynomial.Term<>(
                        term.monomial().dividedByVariable(variable),
                        term.coefficient().times(unit * term.monomial().exponent(variable))))
            .toList());
  }

  private record Range(int column, double min, double max) implements Serializable {}

  @SuppressWarnings("NonApiType") // a partial result must be Serializable, which List is not
  private record Rows(PolynomialValues values, Combine combine, List<Range> ranges)
      implements RowFold<ArrayList<Part>> {
    @Override
    public ArrayList<Part> start() {
      return new ArrayList<>();
    }

    @Override
    public ArrayList<Part> add(ArrayList<Part> parts, RowBlock block) {
      int rows = block.rows();
      double[] entries = new double[3 * rows];
      values.evaluate(
          block,
          (from, count, re, im) -> {
            for (int i = 0; i < count; i++) {
              Complex value = combine.at(i, re, im);
              entries[from + i] = value.re();
              entries[rows + from + i] = value.im();
            }
          });
      for (Range range : ranges) {
        double[] column = block.re(range.column);
        IntStream.range(0, rows)
            .filter(i -> column[i] < range.min || column[i] > range.max)
            .forEach(i -> entries[2 * rows + i] = 1);
      }
      parts.add(new Part(Matrix.columnMajor(rows, 3, entries)));
      return parts;
    }

    @Override
    public ArrayList<Part> merge(ArrayList<Part> earlier, ArrayList<Part> later) {
      earlier.addAll(later);
      return earlier;
    }
  }
}
