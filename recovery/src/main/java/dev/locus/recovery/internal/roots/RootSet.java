package dev.locus.recovery.internal.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Roots that differ in double precision, indexed by a linear form so that a look-up is quick. */
final class RootSet {
  private static final double SAME = 1e-13;

  private final List<PreciseRoot> roots = new ArrayList<>();
  private final TreeMap<Double, List<double[]>> byForm = new TreeMap<>();

  List<PreciseRoot> roots() {
    return roots;
  }

  int size() {
    return roots.size();
  }

  /** Adds a root unless it is there. */
  void add(PreciseRoot root) {
    double[] x = root.toDoubles();
    if (!contains(x)) {
      roots.add(root);
      byForm.computeIfAbsent(form(x), key -> new ArrayList<>()).add(x);
    }
  }

  /** These roots without those near any of the others. */
  RootSet without(List<PreciseRoot> others) {
    RootSet excluded = new RootSet();
    others.forEach(excluded::add);
    RootSet rest = new RootSet();
    roots.stream().filter(root -> !excluded.contains(root.toDoubles())).forEach(rest::add);
    return rest;
  }

  boolean contains(double[] x) {
    double tolerance = SAME * (1 + Newton.norm(x));
    double reach = 2 * x.length * tolerance;
    return Double.isFinite(reach)
        && byForm.subMap(form(x) - reach, form(x) + reach).values().stream()
            .flatMap(List::stream)
            .anyMatch(
                y ->
                    IntStream.range(0, x.length).allMatch(k -> Math.abs(x[k] - y[k]) <= tolerance));
  }

  private static double form(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(k -> Math.sin(1.0 + k * k) * x[k]).sum();
  }
}
