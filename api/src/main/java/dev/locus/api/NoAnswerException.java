package dev.locus.api;

/** The input is valid, but no answer was reached. The command line exits with status 3. */
public final class NoAnswerException extends LocusException {
  /** Why there is no answer. */
  public enum Reason {
    /** The problem has no solution, or no unique one. */
    NO_SOLUTION,
    /** An iteration did not converge, or floating point did not suffice. */
    NOT_CONVERGED,
    /** A stated limit on size or work was reached. */
    LIMIT,
    /** The time allowed ran out, or the calling thread was interrupted. */
    TIMEOUT
  }

  private final Reason reason;

  public NoAnswerException(Reason reason, String message) {
    super(message, null);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
