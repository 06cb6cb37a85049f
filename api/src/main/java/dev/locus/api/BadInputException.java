package dev.locus.api;

import java.util.Collection;

/** The input or a setting cannot be used. The command line exits with status 2. */
public final class BadInputException extends LocusException {
  public BadInputException(String message) {
    super(message, null);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The error for a name that is not among {@code known}, which it lists. */
  public static BadInputException unknown(String what, String name, Collection<String> known) {
    return new BadInputException(
        "unknown "
            + what
            + " '"
            + name
            + "'; known: "
            + (known.isEmpty() ? "none" : String.join(", ", known)));
  }

  /** This error with the place where it arose put in front. */
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
