package dev.locus.exact.internal.free;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one step of {@link F4} reduces, with a reducer for every reducible word that they
 * or other reducers hold (symbolic preprocessing).
 *
 * <p>The reducible columns come first, in an order in which each reducer's other entries lie to the
 * right of its lead. That order takes no comparison of words. Only the free columns, which follow,
 * are sorted, largest word first.
 *
 * @param <C> the coefficients
 */
public final class MacaulayMatrix<C> {
  /**
   * A multiple of a rule, whose coefficients it shares.
   *
   * @param <C> the coefficients
   */
  static final class Row<C> {
    final Rule<C> rule;

    /** The rule's place in {@link MacaulayMatrix#rules}. */
    final int ruleIndex;

    /** Where the rule's lead starts in the row's. */
    final int offset;

    /** The column of each of the rule's terms. */
    final int[] columns;

    Row(Rule<C> rule, int ruleIndex, int offset, int[] columns) {
      this.rule = rule;
      this.ruleIndex = ruleIndex;
      this.offset = offset;
      this.columns = columns;
    }
  }

  private final FreeAlgebra<C> algebra;
  private final Budget budget;
  private final List<Rule<C>> rules = new ArrayList<>();
  private final List<Row<C>> rows = new ArrayList<>();
  private final List<Row<C>> reducers = new ArrayList<>();
  private final List<Word> freeWords = new ArrayList<>();
  private final List<int[]> reducedWords = new ArrayList<>();
  private final Map<Word, Integer> freeColumns = new HashMap<>();
  private long entries;

  MacaulayMatrix(
      FreeAlgebra<C> algebra,
      LeadAutomaton<C> basis,
      List<Overlap<C>> overlaps,
      List<Rule<C>> generators,
      Budget budget) {
    this.algebra = algebra;
    this.budget = budget;
    Preprocessing preprocessing = new Preprocessing(basis, generators);
    // One lead of an overlap gives the reducer of its word, so the other gives the row.
    for (Overlap<C> overlap : overlaps) {
      int[] word = overlap.word().array();
      rows.add(
          (int) basis.find(word) == word.length
              ? preprocessing.row(word, 0, overlap.first())
              : preprocessing.row(
                  word, word.length - overlap.last().lead().length(), overlap.last()));
    }
    generators.forEach(rule -> rows.add(preprocessing.row(rule.lead().array(), 0, rule)));
    preprocessing.finish();
  }

  FreeAlgebra<C> algebra() {
    return algebra;
  }

  Budget budget() {
    return budget;
  }

  /** The rules that rows and reducers are multiples of. */
  List<Rule<C>> rules() {
    return rules;
  }

  List<Row<C>> rows() {
    return rows;
  }

  /** The reducer of each reducible column. */
  List<Row<C>> reducers() {
    return reducers;
  }

  int columns() {
    return reducers.size() + freeWords.size();
  }

  long entries() {
    return entries;
  }

  Word word(int column) {
    return column < reducers.size()
        ? new Word(reducedWords.get(column))
        : freeWords.get(column - reducers.size());
  }

  /** The columns of a rule whose words are all free columns. */
  int[] freeColumns(Rule<C> rule) {
    return rule.polynomial().words().stream()
        .mapToInt(word -> Objects.requireNonNull(freeColumns.get(word)))
        .toArray();
  }

  /** The state that is needed only while the matrix is built. */
  private final class Preprocessing {
    private final LeadAutomaton<C> basis;
    private final WordTable table;
    private final Map<Rule<C>, Integer> indices = new HashMap<>();
    private final List<long[]> keys = new ArrayList<>();

    Preprocessing(LeadAutomaton<C> basis, List<Rule<C>> generators) {
      this.basis = basis;
      table =
          new WordTable(
              1
                  + Stream.concat(basis.rules().stream(), generators.stream())
                      .mapToInt(Rule::largestLetter)
                      .max()
                      .orElse(0));
    }

    Row<C> row(int[] lead, int offset, Rule<C> rule) {
      int index = indices.computeIfAbsent(rule, unseen -> rules.size());
      if (index == rules.size()) {
        rules.add(rule);
        keys.add(table.keys(rule.polynomial()));
      }
      int[] columns = table.multiply(lead, offset, rule.polynomial(), keys.get(index));
      entries += columns.length;
      budget.spend(2 + lead.length / 16 + columns.length / 4);
      budget.hold((4 * entries + table.bytes()) / 2);
      return new Row<>(rule, index, offset, columns);
    }

    /** Adds the reducers, then renumbers the columns. */
    void finish() {
      List<@Nullable Row<C>> reducerOf = new ArrayList<>();
      List<Integer> free = new ArrayList<>();
      for (int number = 0; number < table.size(); number++) {
        int[] word = table.word(number);
        long found = basis.find(word);
        if (found == LeadAutomaton.NONE) {
          reducerOf.add(null);
          free.add(number);
        } else {
          Rule<C> rule = basis.rules().get((int) (found >> Integer.SIZE));
          reducerOf.add(row(word, (int) found - rule.lead().length(), rule));
        }
      }
      int[] column = new int[table.size()];
      sortReducers(reducerOf);
      for (int i = 0; i < reducers.size(); i++) {
        column[reducers.get(i).columns[0]] = i;
        reducedWords.add(table.word(reducers.get(i).columns[0]));
      }
      free.sort(Comparator.comparing(table::word, algebra.order().reversed()));
      for (int number : free) {
        column[number] = columns();
        Word word = new Word(table.word(number));
        freeWords.add(word);
        freeColumns.put(word, column[number]);
      }
      for (List<Row<C>> part : List.of(rows, reducers)) {
        for (Row<C> row : part) {
          for (int i = 0; i < row.columns.length; i++) {
            row.columns[i] = column[row.columns[i]];
          }
        }
      }
    }

    /** Kahn's topological sort: a reducer follows all reducers that hold its leading word. */
    private void sortReducers(List<@Nullable Row<C>> reducerOf) {
      int[] holders = new int[table.size()];
      for (Row<C> row : reducerOf) {
        for (int i = 1; row != null && i < row.columns.length; i++) {
          holders[row.columns[i]]++;
        }
      }
      for (Row<C> row : reducerOf) {
        if (row != null && holders[row.columns[0]] == 0) {
          reducers.add(row);
        }
      }
      for (int next = 0; next < reducers.size(); next++) {
        int[] columns = reducers.get(next).columns;
        for (int i = 1; i < columns.length; i++) {
          Row<C> released = --holders[columns[i]] == 0 ? reducerOf.get(columns[i]) : null;
          if (released != null) {
            reducers.add(released);
          }
        }
      }
    }
  }
}
