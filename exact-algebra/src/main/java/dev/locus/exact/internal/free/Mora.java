package dev.locus.exact.internal.free;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Mora's algorithm as Helton, Stankus and Wavrik give it in Section II-D: one S-polynomial at a
 * time, with no criteria and a linear search for divisors. It is the oracle for {@link F4}.
 *
 * @param <C> the coefficients
 */
public final class Mora<C> implements Completion<C> {
  /** A word that begins with one lead and ends with another. */
  private record Match(Word word, Word first, Word last) {}

  private final Budget budget;
  private final Reducer<C> reducer;
  private final Map<Word, Rule<C>> basis = new LinkedHashMap<>();
  private final Queue<Rule<C>> waiting =
      new PriorityQueue<>(Comparator.comparingInt(rule -> rule.lead().length()));
  private final Queue<Match> matches =
      new PriorityQueue<>(Comparator.comparingInt(match -> match.word().length()));
  private int degree;

  public Mora(FreeAlgebra<C> algebra, List<Rule<C>> generators, Budget budget) {
    this.budget = budget;
    this.reducer = new Reducer<>(algebra, this::divisor, budget);
    waiting.addAll(generators);
  }

  @Override
  public boolean step(int maxDegree) {
    Match match = nextMatch().filter(next -> next.word().length() <= maxDegree).orElse(null);
    Optional<Rule<C>> found;
    if (!waiting.isEmpty()
        && (match == null || waiting.element().lead().length() <= match.word().length())) {
      found = normalForm(waiting.element());
      waiting.remove();
    } else if (match != null) {
      Overlap<C> overlap =
          new Overlap<>(
              match.word(),
              Objects.requireNonNull(basis.get(match.first())),
              Objects.requireNonNull(basis.get(match.last())));
      found = reducer.reduce(List.of(overlap.left()), List.of(overlap.right()));
      matches.remove();
      degree = Math.max(degree, match.word().length());
    } else {
      return false;
    }
    found.ifPresent(this::add);
    return true;
  }

  @Override
  public List<Rule<C>> rules() {
    return Stream.concat(basis.values().stream(), waiting.stream()).toList();
  }

  @Override
  public boolean isComplete() {
    return waiting.isEmpty() && nextMatch().isEmpty();
  }

  @Override
  public int degree() {
    return degree;
  }

  private void add(Rule<C> rule) {
    Word lead = rule.lead();
    basis.values().stream().filter(old -> old.lead().indexOf(lead) >= 0).forEach(waiting::add);
    basis.keySet().removeIf(old -> old.indexOf(lead) >= 0);
    basis.put(lead, rule);
    for (Word other : basis.keySet()) {
      addMatches(other, lead);
      if (!other.equals(lead)) {
        addMatches(lead, other);
      }
    }
    budget.hold(150L * matches.size() + basis.values().stream().mapToLong(Rule::bytes).sum());
    for (Rule<C> old : List.copyOf(basis.values())) {
      budget.spend(1 + old.polynomial().size() / 8);
      if (old.polynomial().tail().words().stream().anyMatch(word -> word.indexOf(lead) >= 0)) {
        basis.put(old.lead(), reducer.reduceTail(old));
      }
    }
  }

  private void addMatches(Word first, Word last) {
    for (int shared = 1; shared < Math.min(first.length(), last.length()); shared++) {
      if (first.slice(first.length() - shared, first.length()).equals(last.slice(0, shared))) {
        matches.add(new Match(first.times(last.slice(shared, last.length())), first, last));
      }
    }
  }

  /** The shortest match between rules that are still in the basis. */
  private Optional<Match> nextMatch() {
    while (!matches.isEmpty()
        && !(basis.containsKey(matches.element().first())
            && basis.containsKey(matches.element().last()))) {
      matches.remove();
    }
    return Optional.ofNullable(matches.peek());
  }

  private Optional<Rule<C>> normalForm(Rule<C> rule) {
    return reducer.reduce(List.of(Multiple.at(rule.lead(), 0, rule)), List.of());
  }

  private Optional<Multiple<C>> divisor(Word word) {
    budget.spend(basis.size() / 8);
    for (Rule<C> rule : basis.values()) {
      int offset = word.indexOf(rule.lead());
      if (offset >= 0) {
        return Optional.of(Multiple.at(word, offset, rule));
      }
    }
    return Optional.empty();
  }
}
