package dev.locus.oilfield.internal.seismic;

import dev.locus.api.oilfield.Layer;
import dev.locus.api.oilfield.Pick;
import dev.locus.api.spi.Context;
import dev.locus.oilfield.internal.LeastSquares;
import java.util.List;
import java.util.Optional;

/**
 * Finds the next layer under known ones from the reflection off its base (Limbeck, Section 6.2.4).
 * The thesis steps through velocities to match one ray; this fits velocity and thickness to all
 * picks by Gauss–Newton, with ∂t/∂h = 2 cos θ/v and ∂t/∂v = −2h/(v² cos θ).
 */
final class LayerStripping {
  /** Picks are used up to this multiple of v·t0, which is about three times the depth. */
  private static final double APERTURE = 1.5;

  private static final int MAX_STEPS = 30;

  /**
   * The result of one step.
   *
   * @param stack the layers down to the reflector
   * @param moveout the times that explain the picks
   */
  record Stripped(FlatLayers stack, Moveout moveout) {}

  private LayerStripping() {}

  /**
   * The layers with one more below, if one explains the reflection. Picks that are clearly more
   * hyperbolic than such rays, as in a convolutional synthetic, get Snell's law in its limit of
   * small angles, which is Dix's formula.
   */
  static Optional<Stripped> strip(FlatLayers above, Reflection reflection, Context context) {
    List<Pick> picks =
        reflection.wavefront().within(APERTURE * reflection.velocity() * reflection.t0());
    Moveout.Curve hyperbola = Wavefront.curveThrough(picks, 2, 1, context);
    double t0 = Math.sqrt(hyperbola.t0Squared());
    Optional<FlatLayers> bySnell =
        dix(above, reflection.t0(), reflection.moment())
            .map(start -> above.over(refine(above, start, picks, context)));
    return bySnell.isPresent() && !Wavefront.isClearlyBetter(picks, hyperbola, bySnell.get())
        ? bySnell.map(stack -> new Stripped(stack, stack))
        : dix(above, t0, t0 / hyperbola.slownessSquared())
            .map(layer -> new Stripped(above.over(layer), hyperbola));
  }

  private static Optional<Layer> dix(FlatLayers above, double t0, double moment) {
    double delay = t0 - above.t0();
    double velocity = Math.sqrt((moment - above.moment()) / delay);
    return delay > 0 && velocity > 0 && Double.isFinite(velocity)
        ? Optional.of(new Layer(velocity, velocity * delay / 2))
        : Optional.empty();
  }

  /** Works on the logarithms of velocity and thickness, which keeps both positive. */
  private static Layer refine(FlatLayers above, Layer start, List<Pick> picks, Context context) {
    Layer layer = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      context.checkpoint();
      FlatLayers stack = above.over(layer);
      List<FlatLayers.Ray> rays = picks.stream().map(pick -> stack.ray(pick.offset())).toList();
      double delay = 2 * layer.thickness() / layer.velocity();
      double[] change =
          LeastSquares.solve(
              context,
              picks.size(),
              2,
              (i, j) -> j == 0 ? -delay / rays.get(i).cosine() : delay * rays.get(i).cosine(),
              i -> picks.get(i).time() - rays.get(i).time());
      double size = Math.hypot(change[0], change[1]);
      double damping = Math.min(1, 0.2 / size);
      layer =
          new Layer(
              layer.velocity() * Math.exp(damping * change[0]),
              layer.thickness() * Math.exp(damping * change[1]));
      if (size < 1e-8) {
        break;
      }
    }
    return layer;
  }
}
