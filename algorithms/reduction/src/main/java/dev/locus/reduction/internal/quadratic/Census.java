package dev.locus.reduction.internal.quadratic;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Disjoint enclosures of solutions. A system in N unknowns has at most 2^N solutions (Hanzon,
 * Maciejowski and Chou, Lemma 3.1), so that many enclosures prove that none is missing.
 *
 * @param system the equations
 * @param enclosures one for each solution found
 * @param warnings what the user should know about the search
 */
public record Census(QuadraticSystem system, List<Enclosure> enclosures, List<String> warnings) {
  /** The census of the enclosures that are there, each solution counted once. */
  static Census of(QuadraticSystem system, @Nullable Enclosure[] enclosures, BitSet repeats) {
    return new Census(
        system,
        IntStream.range(0, enclosures.length)
            .filter(k -> !repeats.get(k))
            .mapToObj(k -> enclosures[k])
            .filter(Objects::nonNull)
            .toList(),
        List.of());
  }

  public long expected() {
    return 1L << system.size();
  }

  public boolean complete() {
    return enclosures.size() == expected();
  }

  /** The highest precision that a solution needed. */
  public int bits() {
    return enclosures.stream().mapToInt(Enclosure::bits).max().orElse(Ladder.DOUBLE_BITS);
  }
}
