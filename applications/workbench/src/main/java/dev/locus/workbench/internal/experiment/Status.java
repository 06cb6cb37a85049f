package dev.locus.workbench.internal.experiment;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;

/** How a cell ended. */
enum Status {
  /** With an answer. */
  OK,
  /** The solver says that there is none, or no unique one. */
  NO_SOLUTION,
  /** The solver did not converge, or reached a limit. */
  NO_ANSWER,
  /** Its time ran out. */
  TIMEOUT,
  /** The input, a parameter or the method does not suit. */
  REFUSED,
  /** With an exception that no solver should throw. */
  FAILED;

  static Status of(Throwable failure) {
    if (failure instanceof NoAnswerException none) {
      return switch (none.reason()) {
        case NO_SOLUTION -> NO_SOLUTION;
        case TIMEOUT -> TIMEOUT;
        case NOT_CONVERGED, LIMIT -> NO_ANSWER;
      };
    }
    return failure instanceof BadInputException
        ? REFUSED
        : failure instanceof OutOfMemoryError ? NO_ANSWER : FAILED;
  }

  String label() {
    return Values.plain(this).toString();
  }
}
