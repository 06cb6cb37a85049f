/**
 * Solves the diagonal-quadratic system xᵢ² = (Mx)ᵢ + μᵢ of Hanzon, Maciejowski and Chou, Section 3,
 * by homotopy or by multiplication matrices, and encloses each solution rigorously.
 */
@NullMarked
package dev.locus.reduction.internal.quadratic;

import org.jspecify.annotations.NullMarked;
