package dev.locus.reduction.internal.quadratic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Finds the enclosures that may share their solution, by a sweep along one direction. */
final class Overlaps {
  private Overlaps() {}

  /**
   * What a sweep found, as sets of positions.
   *
   * @param repeats without these, all enclosures are disjoint
   * @param involved the repeats and the enclosures that they meet
   */
  record Found(BitSet repeats, BitSet involved) {}

  private record Shadow(int index, Enclosure enclosure, double low, double high) {}

  static Found among(@Nullable Enclosure[] enclosures, int size, Runnable checkpoint) {
    double[] direction = new Random(0).doubles(2L * size, 0.5, 1).toArray();
    List<Shadow> shadows = new ArrayList<>();
    for (int k = 0; k < enclosures.length; k++) {
      Enclosure enclosure = enclosures[k];
      if (enclosure != null) {
        double middle = 0;
        double half = 0;
        for (int i = 0; i < size; i++) {
          middle +=
              direction[2 * i] * enclosure.at(i).re() + direction[2 * i + 1] * enclosure.at(i).im();
          // The factor covers both the direction's length and the rounding of the sum.
          half += 2 * size * enclosure.reach(i);
        }
        shadows.add(new Shadow(k, enclosure, middle - half, middle + half));
      }
    }
    shadows.sort(Comparator.comparingDouble(Shadow::low));
    Found found = new Found(new BitSet(), new BitSet());
    List<Shadow> open = new ArrayList<>();
    for (Shadow shadow : shadows) {
      checkpoint.run();
      open.removeIf(earlier -> earlier.high() < shadow.low());
      for (Shadow earlier : open) {
        if (earlier.enclosure().mayMeet(shadow.enclosure())) {
          found.repeats().set(shadow.index());
          found.involved().set(earlier.index());
        }
      }
      if (!found.repeats().get(shadow.index())) {
        open.add(shadow);
      }
    }
    found.involved().or(found.repeats());
    return found;
  }
}
