package dev.locus.exact.internal.free;

import dev.locus.exact.internal.free.MacaulayMatrix.Row;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Sparse Gaussian elimination in the coefficients' own field. It keeps the rules' derivations, and
 * it is the plain twin of {@link ModularElimination}.
 *
 * @param <C> the coefficients
 */
public final class ExactElimination<C> implements Elimination<C> {
  /** Small matrices let a caller stop as soon as it has the rules that it needs. */
  private static final int MAX_ROWS = 256;

  @Override
  public boolean isCertified() {
    return true;
  }

  @Override
  public int maxRows() {
    return MAX_ROWS;
  }

  @Override
  public List<Rule<C>> echelon(MacaulayMatrix<C> matrix) {
    Sweep<C> sweep = new Sweep<>(matrix, matrix.budget());
    matrix.rows().forEach(sweep::insert);
    // Smallest lead first, so that each row is reduced by rows that are finished.
    for (int column : List.copyOf(sweep.pivots.descendingKeySet())) {
      sweep.insert(Objects.requireNonNull(sweep.pivots.remove(column)));
    }
    return sweep.pivots.descendingMap().values().stream().map(row -> row.rule).toList();
  }

  /** Whether the reducers and these rules, which are in echelon form, reduce all rows to zero. */
  static <C> boolean spans(MacaulayMatrix<C> matrix, List<Rule<C>> rules, Budget budget) {
    Sweep<C> sweep = new Sweep<>(matrix, budget);
    for (Rule<C> rule : rules) {
      int[] columns = matrix.freeColumns(rule);
      sweep.pivots.put(columns[0], new Row<>(rule, -1, 0, columns));
    }
    for (Row<C> row : matrix.rows()) {
      sweep.insert(row);
      if (sweep.pivots.size() > rules.size()) {
        return false;
      }
    }
    return true;
  }

  /** Reduces one row at a time in a dense array. */
  private static final class Sweep<C> {
    private final MacaulayMatrix<C> matrix;
    private final Budget budget;
    private final Field<C> field;
    private final TreeMap<Integer, Row<C>> pivots = new TreeMap<>();
    private final List<C> dense;
    private final BitSet occupied = new BitSet();
    private long bytes;

    Sweep(MacaulayMatrix<C> matrix, Budget budget) {
      this.budget = budget;
      this.matrix = matrix;
      this.field = matrix.algebra().field();
      this.dense = new ArrayList<>(Collections.nCopies(matrix.columns(), field.zero()));
    }

    /** Reduces the row, and makes what is left a pivot. */
    void insert(Row<C> row) {
      List<Derivation.Step<C>> steps = new ArrayList<>();
      List<Integer> columns = new ArrayList<>();
      List<C> coefficients = new ArrayList<>();
      add(field.one(), row, 0, steps);
      for (int column = occupied.nextSetBit(0);
          column >= 0;
          column = occupied.nextSetBit(column + 1)) {
        C entry = dense.set(column, field.zero());
        if (field.isZero(entry)) {
          continue;
        }
        Row<C> pivot =
            column < matrix.reducers().size() ? matrix.reducers().get(column) : pivots.get(column);
        if (pivot == null) {
          columns.add(column);
          coefficients.add(entry);
        } else {
          add(field.negate(entry), pivot, 1, steps);
        }
      }
      occupied.clear();
      if (!columns.isEmpty()) {
        Rule<C> rule =
            Rule.monic(
                matrix.algebra(),
                new FreePolynomial<>(columns.stream().map(matrix::word).toList(), coefficients),
                row.rule.derivation().isTraced() ? Derivation.sum(steps) : Derivation.untraced());
        bytes += rule.bytes();
        budget.hold(bytes);
        pivots.put(
            columns.get(0),
            new Row<>(rule, -1, 0, columns.stream().mapToInt(column -> column).toArray()));
      }
    }

    private void add(C factor, Row<C> row, int from, List<Derivation.Step<C>> steps) {
      budget.spend(row.rule.cost(factor));
      List<C> coefficients = row.rule.polynomial().coefficients();
      for (int i = from; i < row.columns.length; i++) {
        int column = row.columns[i];
        C product = field.multiply(factor, coefficients.get(i));
        dense.set(column, occupied.get(column) ? field.add(dense.get(column), product) : product);
        occupied.set(column);
      }
      if (row.rule.derivation().isTraced()) {
        steps.add(Multiple.at(matrix.word(row.columns[0]), row.offset, row.rule).times(factor));
      }
    }
  }
}
