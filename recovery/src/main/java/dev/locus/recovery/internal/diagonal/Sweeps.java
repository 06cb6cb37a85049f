package dev.locus.recovery.internal.diagonal;

import dev.locus.api.recovery.DiagonalizationOptions;
import dev.locus.api.spi.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Algorithms 31 and 32: a shear and then a rotation in each plane, until the sum settles. */
final class Sweeps {
  private static final double ROUNDING = 0x1p-53;
  private static final int LARGE_PASSES = 3;

  /** A pass over the large entries is repeated only after at most this many steps a row. */
  private static final int FEW_STEPS = 10;

  /** The largest factor by which one sweep rescales a column of V. */
  static final double MAX_BALANCING = 16;

  private interface PlaneTest {
    boolean holds(int p, int q);
  }

  private final DiagonalizationSolver method;
  private final DiagonalizationOptions options;
  private final Context context;
  private final List<Double> history = new ArrayList<>();
  private boolean converged = true;

  /** Takes options whose threshold is in the units of the families to come. */
  Sweeps(DiagonalizationSolver method, DiagonalizationOptions options, Context context) {
    this.method = method;
    this.options = options;
    this.context = context;
  }

  /** The off-diagonal sum at the start and after each sweep. */
  List<Double> history() {
    return history;
  }

  boolean converged() {
    return converged;
  }

  /** Adds the present sum to the history, and returns it. */
  double note(Family family) {
    double off = family.offDiagonal();
    history.add(off);
    return off;
  }

  /** Sweeps until one changes little, or {@code handOver} asks for other arithmetic. */
  void run(Family family, Predicate<Family> handOver) {
    boolean tuned = method == DiagonalizationSolver.SIMQDIAG;
    double share = Math.sqrt(options.tolerance());
    double off = family.offDiagonal();
    converged = false;
    while (!converged && history.size() <= options.maxSweeps() && !handOver.test(family)) {
      context.settings().progress().report("sweeps", history.size(), 0);
      double before = off;
      sweep(family, (p, q) -> tuned && FirstOrder.of(family, p, q).gainsAtMost(share));
      if (tuned) {
        Balancing.apply(family, MAX_BALANCING);
      }
      off = note(family);
      converged =
          Math.abs(before - off) <= options.tolerance() * off
              || off <= 4 * negligible(family) * family.size() * family.size();
    }
  }

  /** Sweeps over the planes that are too far from diagonal for {@link FirstOrder#step}. */
  void sweepLargeEntries(Family family) {
    int steps = 1;
    for (int pass = 0;
        pass < LARGE_PASSES && steps > 0 && steps <= FEW_STEPS * family.size();
        pass++) {
      steps = sweep(family, (p, q) -> FirstOrder.of(family, p, q).suitsSimultaneousStep());
    }
  }

  /** Returns the number of steps taken. */
  private int sweep(Family family, PlaneTest skipped) {
    int steps = 0;
    double negligible = negligible(family);
    for (int q = 1; q < family.size(); q++) {
      for (int p = 0; p < q; p++) {
        if (!skipped.holds(p, q)
            && family.squares(p, q) + family.squares(q, p) > negligible
            && passesThreshold(family, p, q)) {
          context.checkpoint();
          step(family, p, q);
          steps++;
        }
      }
    }
    return steps;
  }

  private void step(Family family, int p, int q) {
    List<Block> blocks = new ArrayList<>(family.count());
    for (int h = 0; h < family.count(); h++) {
      blocks.add(family.block(h, p, q));
    }
    int first = 0;
    int last = blocks.size();
    if (method == DiagonalizationSolver.SHEAR_ROTATION) {
      first =
          blocks.indexOf(Collections.max(blocks, Comparator.comparingDouble(a -> a.gap().abs())));
      last = first + 1;
    }
    Block shear =
        PlaneTransforms.shear(family.coupling(p, q, first, last), blocks.subList(first, last));
    blocks.replaceAll(a -> a.transformedBy(shear));
    family.apply(
        p,
        q,
        shear.times(
            family.isComplex()
                ? PlaneTransforms.unitaryRotation(blocks)
                : PlaneTransforms.realRotation(blocks)));
  }

  private boolean passesThreshold(Family family, int p, int q) {
    for (int h = 0; h < family.count(); h++) {
      if (Math.max(family.entry(h, p, q).abs(), family.entry(h, q, p).abs())
          > options.threshold()) {
        return true;
      }
    }
    return false;
  }

  /** The squares of a plane whose entries are rounding errors of the diagonal. */
  private static double negligible(Family family) {
    return ROUNDING * ROUNDING * family.onDiagonal() / family.size();
  }
}
