package dev.locus.recovery.internal;

import java.util.Locale;

/** Names the solvers that are constants of an enum. */
public final class MethodNames {
  private MethodNames() {}

  /** The name that {@code --method} takes. */
  public static String of(Enum<?> method) {
    return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
