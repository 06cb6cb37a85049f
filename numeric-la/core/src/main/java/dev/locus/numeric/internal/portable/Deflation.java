package dev.locus.numeric.internal.portable;

/** When the QR iterations split a matrix, change their shift and give up. */
final class Deflation {
  private static final int MAX_STEPS = 500;
  private static final int PATIENCE = 10;

  private Deflation() {}

  /**
   * Whether a subdiagonal entry may be set to zero. It is measured against its neighbours on the
   * diagonal, which keeps small eigenvalues accurate, and against the norm once that stalls.
   */
  static boolean isNegligible(double entry, double neighbours, double norm, int steps) {
    return entry <= 1e-150 * norm
        || entry <= 0x1p-52 * (steps > 2 * PATIENCE ? neighbours + norm : neighbours);
  }

  static boolean needsExceptionalShift(int steps) {
    return steps % PATIENCE == 0;
  }

  /** Counts one more step on the current eigenvalue. */
  static int countStep(int steps, int size) {
    if (steps >= MAX_STEPS) {
      throw PortableBackend.notConverged("Schur form", size, size);
    }
    return steps + 1;
  }
}
