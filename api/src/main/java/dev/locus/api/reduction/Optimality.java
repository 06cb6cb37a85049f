package dev.locus.api.reduction;

import java.util.Locale;

/** What is known about a reduced model's place among all stable models of its order. */
public enum Optimality {
  /** It is the best, as interval arithmetic has proved from the exact input. */
  CERTIFIED,
  /** It is the best of a complete search, some part of which rests on floating point. */
  GLOBAL,
  /** It meets the first-order conditions, and is the best such model found. */
  LOCAL,
  /** No optimum is claimed. */
  NONE;

  /** The name in lower case, as results spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
