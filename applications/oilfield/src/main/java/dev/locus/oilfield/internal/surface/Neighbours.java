package dev.locus.oilfield.internal.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** A k-d tree, kept as an array in which each range has its splitting point in the middle. */
final class Neighbours {
  private final Vec[] tree;

  Neighbours(List<Vec> points) {
    tree = points.toArray(Vec[]::new);
    build(0, tree.length, 0);
  }

  /** The distance from a place to the nearest point. */
  double distance(Vec place) {
    return nearest(place, 1).get(0).minus(place).norm();
  }

  /** Up to so many points nearest to a place, the farthest of them first. */
  List<Vec> nearest(Vec place, int count) {
    Comparator<Vec> farthestFirst = Comparator.comparingDouble(point -> -point.minus(place).norm());
    PriorityQueue<Vec> found = new PriorityQueue<>(count + 1, farthestFirst);
    search(place, count, found, 0, tree.length, 0);
    return found.stream().sorted(farthestFirst).toList();
  }

  private void build(int from, int to, int axis) {
    if (to - from > 1) {
      Arrays.sort(tree, from, to, Comparator.comparingDouble(point -> point.get(axis)));
      int middle = (from + to) >>> 1;
      build(from, middle, (axis + 1) % 3);
      build(middle + 1, to, (axis + 1) % 3);
    }
  }

  private void search(Vec place, int count, PriorityQueue<Vec> found, int from, int to, int axis) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    double side = place.get(axis) - tree[middle].get(axis);
    search(
        place, count, found, side < 0 ? from : middle + 1, side < 0 ? middle : to, (axis + 1) % 3);
    if (found.size() < count
        || tree[middle].minus(place).norm() < found.element().minus(place).norm()) {
      found.add(tree[middle]);
      if (found.size() > count) {
        found.remove();
      }
    }
    if (found.size() < count || Math.abs(side) < found.element().minus(place).norm()) {
      search(
          place,
          count,
          found,
          side < 0 ? middle + 1 : from,
          side < 0 ? to : middle,
          (axis + 1) % 3);
    }
  }
}
