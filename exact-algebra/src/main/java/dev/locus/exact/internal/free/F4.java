package dev.locus.exact.internal.free;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Faugère's F4 in the free algebra: the S-polynomials of one length are reduced together, as rows
 * of a sparse matrix. The basis is reduced after every step.
 *
 * @param <C> the coefficients
 */
public final class F4<C> implements Completion<C> {
  private final FreeAlgebra<C> algebra;
  private final Elimination<C> elimination;
  private final Budget budget;

  /** The words of the overlaps that were resolved. A word determines the two leads in it. */
  private final Set<Word> resolved = new HashSet<>();

  private LeadAutomaton<C> basis;
  private List<Rule<C>> waiting;
  private boolean complete;
  private int degree;

  public F4(
      FreeAlgebra<C> algebra, List<Rule<C>> generators, Elimination<C> elimination, Budget budget) {
    this.algebra = algebra;
    this.elimination = elimination;
    this.budget = budget;
    this.basis = new LeadAutomaton<>(List.of(), budget);
    this.waiting = generators;
  }

  @Override
  public boolean step(int maxDegree) {
    List<Overlap<C>> open = Overlap.shortest(basis, word -> !resolved.contains(word), budget);
    int overlapLength =
        open.isEmpty() || open.get(0).word().length() > maxDegree
            ? Integer.MAX_VALUE
            : open.get(0).word().length();
    int length =
        waiting.stream().mapToInt(rule -> rule.lead().length()).reduce(overlapLength, Math::min);
    if (length == Integer.MAX_VALUE) {
      complete = open.isEmpty();
      return false;
    }
    List<Overlap<C>> overlaps =
        length < overlapLength
            ? List.of()
            : open.stream()
                .sorted(Comparator.comparing(Overlap::word, algebra))
                .limit(elimination.maxRows())
                .toList();
    basis =
        extend(overlaps, waiting.stream().filter(rule -> rule.lead().length() == length).toList());
    waiting = waiting.stream().filter(rule -> rule.lead().length() != length).toList();
    overlaps.forEach(overlap -> resolved.add(overlap.word()));
    degree = overlaps.isEmpty() ? degree : Math.max(degree, length);
    return true;
  }

  @Override
  public List<Rule<C>> rules() {
    return Stream.concat(basis.rules().stream(), waiting.stream()).toList();
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public int degree() {
    return degree;
  }

  /**
   * The basis with what is left of these rows. A rule that a new lead reduces leaves the basis and
   * becomes a row of the next matrix, until no such rule remains.
   */
  private LeadAutomaton<C> extend(List<Overlap<C>> overlaps, List<Rule<C>> generators) {
    LeadAutomaton<C> current = basis;
    List<Overlap<C>> pairs = overlaps;
    List<Rule<C>> rows = generators;
    while (!pairs.isEmpty() || !rows.isEmpty()) {
      List<Rule<C>> found =
          elimination.echelon(new MacaulayMatrix<>(algebra, current, pairs, rows, budget));
      if (found.isEmpty()) {
        break;
      }
      LeadAutomaton<C> news = new LeadAutomaton<>(found, budget);
      Word smallest = found.stream().map(Rule::lead).min(algebra).orElseThrow();
      List<Rule<C>> kept = new ArrayList<>();
      pairs = List.of();
      rows = new ArrayList<>();
      for (Rule<C> rule : Stream.concat(current.rules().stream(), found.stream()).toList()) {
        boolean larger = algebra.compare(rule.lead(), smallest) > 0;
        budget.spend(larger ? rule.polynomial().size() / 8 : 0);
        (larger && news.reduces(rule) ? rows : kept).add(rule);
      }
      budget.hold(kept.stream().mapToLong(Rule::bytes).sum() + 100L * resolved.size());
      current = new LeadAutomaton<>(kept, budget);
    }
    return current;
  }
}
