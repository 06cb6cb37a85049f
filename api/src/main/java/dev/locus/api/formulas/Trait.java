package dev.locus.api.formulas;

import java.util.Locale;

/** What a short declaration says of a matrix a. */
public enum Trait {
  /** tp(a) = a. */
  SYMMETRIC,
  /** tp(a) = −a. */
  SKEW,
  /** adj(a) = a. */
  HERMITIAN,
  /** inv(a) exists. */
  INVERTIBLE,
  /** tp(a)·a = a·tp(a) = 1. */
  ORTHOGONAL,
  /** adj(a)·a = a·adj(a) = 1. */
  UNITARY,
  /** a·a = a. */
  IDEMPOTENT;

  /** The name of its key in a file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
