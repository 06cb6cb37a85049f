package dev.locus.exact.internal.free;

import dev.locus.exact.internal.ring.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * How a polynomial follows from the generators of an ideal: it is one of them, or a sum of
 * multiples of polynomials derived earlier. Derivations share their parts, and are multiplied out
 * on request.
 *
 * @param <C> the coefficients
 */
public final class Derivation<C> {
  /**
   * The term factor · left · source · right.
   *
   * @param <C> the coefficients
   */
  record Step<C>(C factor, Word left, Derivation<C> source, Word right) {}

  /**
   * The term factor · left · generator · right, with generators numbered as they were given.
   *
   * @param <C> the coefficients
   */
  public record Summand<C>(C factor, Word left, int generator, Word right) {}

  private record Sides(Word left, Word right) {}

  private static final int UNTRACED = -1;

  private final int generator;
  private final List<Step<C>> steps;
  private final int depth;

  private Derivation(int generator, List<Step<C>> steps, int depth) {
    this.generator = generator;
    this.steps = steps;
    this.depth = depth;
  }

  static <C> Derivation<C> generator(int index) {
    return new Derivation<>(index, List.of(), 0);
  }

  /** Stands where no record is kept. Whatever is derived from it keeps none either. */
  static <C> Derivation<C> untraced() {
    return new Derivation<>(UNTRACED, List.of(), UNTRACED);
  }

  static <C> Derivation<C> sum(List<Step<C>> steps) {
    int depth = 0;
    for (Step<C> step : steps) {
      if (!step.source().isTraced()) {
        return step.source();
      }
      depth = Math.max(depth, step.source().depth);
    }
    return new Derivation<>(UNTRACED, steps, depth + 1);
  }

  boolean isTraced() {
    return depth != UNTRACED;
  }

  int steps() {
    return steps.size();
  }

  Derivation<C> times(C factor) {
    return sum(List.of(new Step<>(factor, Word.EMPTY, this, Word.EMPTY)));
  }

  /** Every coefficient that the derivation uses. */
  public Set<C> factors() {
    Set<C> factors = new LinkedHashSet<>();
    Set<Derivation<C>> seen = new HashSet<>();
    Deque<Derivation<C>> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      for (Step<C> step : open.remove().steps) {
        factors.add(step.factor());
        if (seen.add(step.source())) {
          open.add(step.source());
        }
      }
    }
    return factors;
  }

  /** The polynomial as a sum of multiples of the generators alone. */
  public List<Summand<C>> expand(Field<C> field, Budget budget) {
    // Deepest first, so that a shared part has collected all its multipliers when its turn comes.
    Queue<Derivation<C>> open = new PriorityQueue<>(Comparator.comparingInt(part -> -part.depth));
    Map<Derivation<C>, Map<Sides, C>> multipliers = new HashMap<>();
    open.add(this);
    multipliers.put(this, Map.of(new Sides(Word.EMPTY, Word.EMPTY), field.one()));
    List<Summand<C>> summands = new ArrayList<>();
    long held = 1;
    while (!open.isEmpty()) {
      Derivation<C> part = open.remove();
      for (Map.Entry<Sides, C> multiplier :
          Objects.requireNonNull(multipliers.remove(part)).entrySet()) {
        Sides sides = multiplier.getKey();
        C factor = multiplier.getValue();
        held--;
        if (field.isZero(factor)) {
          continue;
        }
        if (part.depth == 0) {
          summands.add(new Summand<>(factor, sides.left(), part.generator, sides.right()));
        }
        for (Step<C> step : part.steps) {
          if (!multipliers.containsKey(step.source())) {
            open.add(step.source());
          }
          Map<Sides, C> below =
              multipliers.computeIfAbsent(step.source(), source -> new LinkedHashMap<>());
          held -= below.size();
          below.merge(
              new Sides(sides.left().times(step.left()), step.right().times(sides.right())),
              field.multiply(factor, step.factor()),
              field::add);
          held += below.size();
          budget.spend(Budget.cost(factor));
        }
        budget.hold(2 * (held + summands.size()) * Budget.bytes(sides.left(), factor));
      }
    }
    summands.sort(Comparator.comparingInt(Summand::generator));
    return summands;
  }
}
