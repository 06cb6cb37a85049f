package dev.locus.api;

import org.jspecify.annotations.Nullable;

/** A failure that is no bug. Its message is written for the user and names place and cause. */
public abstract sealed class LocusException extends RuntimeException
    permits BadInputException, NoAnswerException {
  LocusException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
