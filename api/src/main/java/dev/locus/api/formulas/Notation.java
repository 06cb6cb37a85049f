package dev.locus.api.formulas;

/** The ways to write a {@link Formula}. Locus reads the first two. */
public enum Notation {
  /** {@code a*inv(tp(b))}. */
  PLAIN,
  /** {@code a**inv[tp[b]]}. */
  NCALGEBRA,
  /** For LaTeX's math mode. */
  LATEX
}
