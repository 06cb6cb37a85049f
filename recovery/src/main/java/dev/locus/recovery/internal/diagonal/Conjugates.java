package dev.locus.recovery.internal.diagonal;

import dev.locus.api.math.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Pairs up points that are nearly closed under complex conjugation, as those of real data are. */
public final class Conjugates {
  private record Match(int first, int second, double gap) {}

  private Conjugates() {}

  /** Each point averaged with its partner's conjugate, so that the set is closed exactly. */
  public static List<List<Complex>> symmetrized(List<List<Complex>> points) {
    int[] partners = partners(points);
    return IntStream.range(0, points.size())
        .mapToObj(
            k ->
                IntStream.range(0, points.get(k).size())
                    .mapToObj(
                        i ->
                            points
                                .get(k)
                                .get(i)
                                .plus(points.get(partners[k]).get(i).conjugate())
                                .times(0.5))
                    .toList())
        .toList();
  }

  /** Whether each point is its own partner. */
  static boolean allReal(List<List<Complex>> points) {
    int[] partners = partners(points);
    return IntStream.range(0, partners.length).allMatch(k -> partners[k] == k);
  }

  /** Matches greedily, closest first. */
  private static int[] partners(List<List<Complex>> points) {
    List<Match> matches = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      double own = gap(points.get(k), points.get(k));
      matches.add(new Match(k, k, own));
      for (int j = 0; j < k; j++) {
        double gap = gap(points.get(k), points.get(j));
        if (gap < own) {
          matches.add(new Match(k, j, gap));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(Match::gap));
    int[] partners = new int[points.size()];
    Arrays.fill(partners, -1);
    for (Match match : matches) {
      if (partners[match.first] < 0 && partners[match.second] < 0) {
        partners[match.first] = match.second;
        partners[match.second] = match.first;
      }
    }
    return partners;
  }

  private static double gap(List<Complex> a, List<Complex> b) {
    double sum = 0;
    for (int i = 0; i < a.size(); i++) {
      sum += Math.abs(a.get(i).re() - b.get(i).re()) + Math.abs(a.get(i).im() + b.get(i).im());
    }
    return sum;
  }
}
