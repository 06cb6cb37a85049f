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

  /** One balancing step changes a column of V by at most this factor. */
  private static final double MAX_FACTOR = 16;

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

  /** The off-diagonal sum at the start and after each sweep, over all calls of {@link #run}. */
  List<Double> history() {
    return history;
  }

  boolean converged() {
    return converged;
  }

  /** Sweeps until one changes little, or {@code handOver} asks for other arithmetic. */
  void run(Family family, Predicate<Family> handOver) {
    double off = family.offDiagonal();
    if (history.isEmpty()) {
      history.add(off);
    }
    converged = method == DiagonalizationSolver.EIGENVECTOR;
    while (!converged && history.size() <= options.maxSweeps() && !handOver.test(family)) {
      context.settings().progress().report("sweeps", history.size(), 0);
      double before = off;
      // A pair whose entries are rounding errors of the diagonal is not worth a step.
      double negligible = ROUNDING * ROUNDING * family.onDiagonal() / family.size();
      for (int q = 1; q < family.size(); q++) {
        for (int p = 0; p < q; p++) {
          if (family.squares(p, q) + family.squares(q, p) > negligible
              && passesThreshold(family, p, q)) {
            context.checkpoint();
            step(family, p, q);
          }
        }
      }
      if (method == DiagonalizationSolver.SIMQDIAG) {
        balance(family);
      }
      off = family.offDiagonal();
      history.add(off);
      converged =
          Math.abs(before - off) <= options.tolerance() * off
              || off <= 4 * negligible * family.size() * family.size();
    }
  }

  /**
   * Scales each column of V so that its row and column have equal off-diagonal sums (Osborne).
   * Shears and rotations leave that freedom unused.
   *
   * @return the largest factor or its reciprocal
   */
  static double balance(Family family) {
    double largest = 1;
    for (int p = 0; p < family.size(); p++) {
      double row = 0;
      double column = 0;
      for (int j = 0; j < family.size(); j++) {
        row += j == p ? 0 : family.squares(p, j);
        column += j == p ? 0 : family.squares(j, p);
      }
      if (row > 0 && column > 0) {
        double factor =
            Math.max(1 / MAX_FACTOR, Math.min(MAX_FACTOR, Math.sqrt(Math.sqrt(row / column))));
        family.rescale(p, factor);
        largest = Math.max(largest, Math.max(factor, 1 / factor));
      }
    }
    return largest;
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
}
