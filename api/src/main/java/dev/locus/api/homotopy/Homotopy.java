package dev.locus.api.homotopy;

/**
 * A square system H(x, t) = 0, analytic in the complex vector x and the real parameter t.
 *
 * <p>A complex vector is an array of real and imaginary parts in turn: entry i is at 2i and 2i + 1.
 * A matrix is its rows, one after the other. For a path through complex t, such as the loop of an
 * end game, write the homotopy in the real parameter of that path.
 */
public interface Homotopy {
  /** The number of unknowns, which is the number of equations. */
  int size();

  /** A new evaluator. Each is used by one thread at a time, so it may keep a workspace. */
  Evaluator evaluator();

  /** Evaluates a homotopy into the caller's arrays, overwriting all of their entries. */
  interface Evaluator {
    /** Writes H(x, t). */
    void values(double[] x, double t, double[] values);

    /** Writes H(x, t) and the matrix ∂H/∂x. */
    void jacobian(double[] x, double t, double[] values, double[] jacobian);

    /**
     * Writes the coefficient of sᵏ in H(x₀ + x₁s + … + xₖ₋₁sᵏ⁻¹, t + s), where xⱼ is {@code
     * series[j]}. For k = 1 that is ∂H/∂t at x₀. A tracker asks for k = 1, 2, … in turn, up to
     * {@link #order()}, and leaves the earlier xⱼ as they were.
     */
    void derivative(int k, double[][] series, double t, double[] coefficient);

    /** The largest k that {@link #derivative} takes. From 3 on, it allows much longer steps. */
    default int order() {
      return 1;
    }
  }
}
