/**
 * Linear partial difference equations with constant coefficients, as models of signals on Nⁿ:
 * testing a model against data, and finding one. A point of Nⁿ is a {@link
 * dev.locus.api.math.Monomial}: the shift that reaches it from the origin.
 */
@NullMarked
package dev.locus.api.behaviours;

import org.jspecify.annotations.NullMarked;
