package dev.locus.oilfield.internal.seismic;

/** The time of a wavefront as a function of offset. */
interface Moveout {
  double time(double offset);

  /** A direct wave, a refraction or ground roll. */
  record Line(double intercept, double slowness) implements Moveout {
    @Override
    public double time(double offset) {
      return intercept + slowness * Math.abs(offset);
    }
  }

  /**
   * t² = t0² + (sx)² + bend·x⁴/(reach² + x²). The last term is the departure from a hyperbola that
   * layers cause, in a form that stays bounded against x² and can therefore be extrapolated.
   */
  record Curve(double t0Squared, double slownessSquared, double bend, double reach)
      implements Moveout {
    static Curve hyperbola(double t0, double slowness) {
      return new Curve(t0 * t0, slowness * slowness, 0, t0 / slowness);
    }

    static double bendTerm(double offset, double reach) {
      double square = offset * offset;
      return square * square / (reach * reach + square);
    }

    @Override
    public double time(double offset) {
      return Math.sqrt(
          Math.max(
              0, t0Squared + slownessSquared * offset * offset + bend * bendTerm(offset, reach)));
    }
  }
}
