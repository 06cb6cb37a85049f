package dev.locus.vanishing.internal.factor;

/** What a polynomial's values are divided by before they are compared with ε. */
public enum Norm {
  /** The norm of its coefficients: ABM. */
  COEFFICIENTS,
  /** Its border term's coefficient: BB ABM. */
  BORDER_TERM,
  /** The norm of its gradient on the rows, which makes the quotient a distance. */
  GRADIENT
}
