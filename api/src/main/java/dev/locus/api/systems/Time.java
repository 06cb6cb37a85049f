package dev.locus.api.systems;

import java.util.Locale;

/** Whether a system evolves by a differential or a difference equation. */
public enum Time {
  CONTINUOUS,
  DISCRETE;

  /** {@code continuous} or {@code discrete}, as files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
