package dev.locus.behaviours.internal.check;

import org.jspecify.annotations.Nullable;

/**
 * For each leading term of the submodule, one member that it leads. These members are a basis over
 * K of all consequences of the equations.
 *
 * @param <C> the coefficients
 */
interface Rules<C> {
  Basis<C> basis();

  /** The member led by a term, or null if its value is free. */
  @Nullable Rule<C> at(int[] exponents, int component);

  /** Whether the member for each term of the window's bounding box lies within that box. */
  boolean staysInBox();
}
