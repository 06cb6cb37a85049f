package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Faugère's F4 modulo a prime: all pairs of the lowest degree are reduced at once, as rows of one
 * matrix. The choice by degree suits degree-compatible orders; {@link PrimeFieldBasis} serves the
 * others.
 */
final class F4 {
  private final Comparator<Monomial> order;
  private final long prime;
  private final Context context;
  private final TermTable table;
  private final CriticalPairs pairs = new CriticalPairs();
  private final List<int[]> supports = new ArrayList<>();
  private final List<int[]> coefficients = new ArrayList<>();
  private final List<Trace.Step> steps = new ArrayList<>();
  private long storedEntries;

  /** Takes non-zero generators with their terms in decreasing order. */
  F4(
      List<ModularPolynomial> generators,
      int variables,
      Comparator<Monomial> order,
      long prime,
      Context context) {
    this.order = order;
    this.prime = prime;
    this.context = context;
    this.table = new TermTable(variables);
    for (ModularPolynomial generator : generators) {
      supports.add(generator.terms().stream().mapToInt(table::id).toArray());
      coefficients.add(generator.coefficients());
    }
  }

  /** Completes the generators to the reduced basis. */
  Trace complete() {
    List<Integer> waiting = new ArrayList<>(IntStream.range(0, supports.size()).boxed().toList());
    while (!waiting.isEmpty() || !pairs.isEmpty()) {
      int degree =
          waiting.stream().mapToInt(k -> lead(k).degree()).reduce(pairs.lowestDegree(), Math::min);
      context.settings().progress().report("Gröbner basis, polynomials", pairs.members().size(), 0);
      Rows rows = new Rows();
      waiting.stream().filter(k -> lead(k).degree() == degree).forEach(rows::addTarget);
      waiting.removeIf(k -> lead(k).degree() == degree);
      pairs.takeDegree(degree).forEach(rows::addPair);
      admit(reduce(rows, false));
    }
    return reduceTails();
  }

  /** Reduces monic generators that are a Gröbner basis already. */
  Trace interreduce() {
    List<CriticalPairs.Member> minimal = pairs.members();
    for (int k : byLead(IntStream.range(0, supports.size()), order)) {
      if (minimal.stream().noneMatch(member -> member.lead().divides(lead(k)))) {
        minimal.add(new CriticalPairs.Member(k, lead(k)));
      }
    }
    return reduceTails();
  }

  /** Larger leading terms enter first, since a smaller one may divide them. */
  private void admit(int first) {
    for (int k : byLead(IntStream.range(first, supports.size()), order.reversed())) {
      context.checkpoint();
      pairs.add(k, lead(k));
    }
  }

  private Trace reduceTails() {
    Rows rows = new Rows();
    byLead(pairs.members().stream().mapToInt(CriticalPairs.Member::index), order)
        .forEach(rows::addTarget);
    int first = reduce(rows, true);
    return new Trace(
        steps,
        IntStream.range(first, supports.size())
            .mapToObj(
                k ->
                    new ModularPolynomial(
                        Arrays.stream(supports.get(k)).mapToObj(table::term).toList(),
                        coefficients.get(k)))
            .toList());
  }

  /** Appends the polynomials that the rows reduce to, and gives the index of the first. */
  private int reduce(Rows rows, boolean tailsOnly) {
    int[] columns = rows.close();
    RowReduction reduction =
        new RowReduction(
            new MacaulayMatrix(columns.length, rows.reducers, rows.targets, tailsOnly),
            coefficients,
            prime,
            context);
    int first = supports.size();
    for (RowReduction.Pivot row : reduction.results()) {
      supports.add(Arrays.stream(row.columns).map(column -> columns[column]).toArray());
      coefficients.add(row.values);
      storedEntries += 3L * row.columns.length;
    }
    if (!reduction.results().isEmpty()) {
      MacaulayMatrix essential = reduction.essentialPart();
      storedEntries += essential.entries();
      steps.add(
          new Trace.Step(essential, reduction.results().stream().map(row -> row.columns).toList()));
    }
    return first;
  }

  private List<Integer> byLead(IntStream polynomials, Comparator<Monomial> direction) {
    return polynomials.boxed().sorted(Comparator.comparing(this::lead, direction)).toList();
  }

  private Monomial lead(int polynomial) {
    return table.term(supports.get(polynomial)[0]);
  }

  /** The rows of the next matrix, which hold the numbers of terms until {@link #close}. */
  private final class Rows {
    private final List<MacaulayMatrix.Row> reducers = new ArrayList<>();
    private final List<MacaulayMatrix.Row> targets = new ArrayList<>();
    private final Set<List<Integer>> multiples = new HashSet<>();
    private final BitSet occurs = new BitSet();
    private final BitSet hasReducer = new BitSet();
    private final List<Integer> terms = new ArrayList<>();
    private long entries = storedEntries;

    void addTarget(int polynomial) {
      add(targets, polynomial, supports.get(polynomial)[0]);
    }

    void addPair(CriticalPairs.Pair pair) {
      int lcm = table.id(pair.lcm());
      for (int polynomial : new int[] {pair.first().index(), pair.second().index()}) {
        if (multiples.add(List.of(polynomial, lcm))) {
          add(hasReducer.get(lcm) ? targets : reducers, polynomial, lcm);
          hasReducer.set(lcm);
        }
      }
    }

    /** Symbolic preprocessing: adds a reducer for each term that has one, and gives the columns. */
    int[] close() {
      int[] members = pairs.members().stream().mapToInt(CriticalPairs.Member::index).toArray();
      int[] leads = Arrays.stream(members).map(k -> supports.get(k)[0]).toArray();
      for (int next = 0; next < terms.size(); next++) {
        int term = terms.get(next);
        for (int k = 0; k < leads.length && !hasReducer.get(term); k++) {
          if (table.divides(leads[k], term)) {
            add(reducers, members[k], term);
            hasReducer.set(term);
          }
        }
      }
      int[] columns =
          terms.stream()
              .sorted(Comparator.comparing(table::term, order.reversed()))
              .mapToInt(Integer::intValue)
              .toArray();
      int[] columnOf = new int[table.size()];
      for (int column = 0; column < columns.length; column++) {
        columnOf[columns[column]] = column;
      }
      Stream.concat(reducers.stream(), targets.stream())
          .forEach(row -> Arrays.setAll(row.columns, k -> columnOf[row.columns[k]]));
      return columns;
    }

    private void add(List<MacaulayMatrix.Row> rows, int polynomial, int lead) {
      int[] products = table.shifted(supports.get(polynomial), lead);
      rows.add(new MacaulayMatrix.Row(polynomial, products));
      for (int term : products) {
        if (!occurs.get(term)) {
          occurs.set(term);
          terms.add(term);
        }
      }
      entries += products.length + 20;
      if (rows.size() % 64 == 0) {
        context.checkpoint();
        Memory.require(4.0 * entries, "the matrices of the Gröbner basis computation");
      }
    }
  }
}
