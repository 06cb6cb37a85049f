package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The pairs of a growing basis that remain to be reduced, thinned by Gebauer and Möller's criteria.
 */
final class CriticalPairs {

  /** A polynomial, known by the caller's index, with its leading term. */
  record Member(int index, Monomial lead) {}

  record Pair(Member first, Member second, Monomial lcm) {
    boolean isCoprime() {
      return lcm.degree() == first.lead.degree() + second.lead.degree();
    }
  }

  private final List<Member> members = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  /** The polynomials whose leading term is no multiple of a later one's, oldest first. */
  List<Member> members() {
    return members;
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** Adds a polynomial whose leading term is no multiple of an earlier one's. */
  void add(int index, Monomial lead) {

    Member added = new Member(index, lead);
    pairs.removeIf(
        pair ->
            lead.degree() == 0
                || (lead.divides(pair.lcm)
                    && !lead.lcm(pair.first.lead).equals(pair.lcm)
                    && !lead.lcm(pair.second.lead).equals(pair.lcm)));
    List<Pair> candidates = new ArrayList<>();
    members.forEach(member -> candidates.add(new Pair(member, added, member.lead.lcm(lead))));
    // Among equal lcms a coprime pair comes first, so that it removes the others with it.
    candidates.sort(
        Comparator.<Pair>comparingInt(pair -> pair.lcm.degree())
            .thenComparing(pair -> !pair.isCoprime()));
    List<Pair> minimal = new ArrayList<>();
    for (Pair candidate : candidates) {
      if (!isMultiple(candidate.lcm, minimal)) {
        minimal.add(candidate);
      }
    }
    minimal.removeIf(pair -> lead.degree() == 0 || pair.isCoprime());
    pairs.addAll(minimal);
    Memory.require(pairs.size() * (80.0 + 4 * lead.variables()), "the critical pairs");
    members.removeIf(member -> lead.divides(member.lead));
    members.add(added);
  }

  /** The least degree of a pair's lcm, or the largest integer if there is no pair. */
  int lowestDegree() {
    return pairs.stream().mapToInt(pair -> pair.lcm.degree()).min().orElse(Integer.MAX_VALUE);
  }

  /** Removes the pairs of one degree. */
  List<Pair> takeDegree(int degree) {
    List<Pair> taken = pairs.stream().filter(pair -> pair.lcm.degree() == degree).toList();
    pairs.removeIf(pair -> pair.lcm.degree() == degree);
    return taken;
  }

  /** Removes the pair with the smallest lcm. */
  Pair takeSmallest(TermOrder order) {
    Pair smallest = Collections.min(pairs, Comparator.comparing(Pair::lcm, order));
    pairs.remove(smallest);
    return smallest;
  }

  private static boolean isMultiple(Monomial lcm, List<Pair> of) {
    for (Pair pair : of) {
      if (pair.lcm.divides(lcm)) {
        return true;
      }
    }
    return false;
  }
}
