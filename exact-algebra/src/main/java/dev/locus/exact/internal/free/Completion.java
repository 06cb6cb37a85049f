package dev.locus.exact.internal.free;

import java.util.List;

/**
 * A Gröbner basis in the making. It advances in steps, shortest overlap first, and after each of
 * them, or after one that its budget cut off, its rules generate the ideal.
 *
 * @param <C> the coefficients
 */
public interface Completion<C> {
  /**
   * Takes in some generators or resolves some overlaps of at most this length.
   *
   * @return false if there was nothing left to do within that length
   * @throws Budget.Exhausted if the budget ran out
   */
  boolean step(int maxDegree);

  /** The rules so far. Once no step is left, they are reduced. */
  List<Rule<C>> rules();

  /** Whether no overlap of any length is open, so that the rules are a Gröbner basis. */
  boolean isComplete();

  /** The length of the longest overlap that was resolved. */
  int degree();

  /**
   * Whether the overlaps of reduced rules that are longer than the bound reduce to zero as they
   * stand. If the shorter ones do too, the rules are a Gröbner basis (Section II-D).
   */
  static <C> boolean resolvesBeyond(
      int bound, FreeAlgebra<C> algebra, List<Rule<C>> rules, Budget budget) {
    LeadAutomaton<C> automaton = new LeadAutomaton<>(rules, budget);
    Reducer<C> reducer = new Reducer<>(algebra, automaton::divisor, budget);
    for (int reached = bound; ; ) {
      int shorter = reached;
      List<Overlap<C>> overlaps =
          Overlap.shortest(automaton, word -> word.length() > shorter, budget);
      if (overlaps.isEmpty()) {
        return true;
      }
      if (overlaps.stream()
          .anyMatch(
              overlap ->
                  reducer.reduce(List.of(overlap.left()), List.of(overlap.right())).isPresent())) {
        return false;
      }
      reached = overlaps.get(0).word().length();
    }
  }
}
