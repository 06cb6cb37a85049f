/**
 * Model reduction in the H2 norm, and the diagonal-quadratic systems on which its global method
 * rests (Hanzon, Maciejowski and Chou, 1998).
 */
@NullMarked
package dev.locus.api.reduction;

import org.jspecify.annotations.NullMarked;
