/**
 * Generalised term orders and their Gröbner bases, for ideals and for submodules of K[x]^q, after
 * Pauer and Zampieri, "Gröbner bases with respect to generalized term orders and their application
 * to the modelling problem" (1996). An ordinary order is the case of one cone.
 */
@NullMarked
package dev.locus.exact.internal.generalised;

import org.jspecify.annotations.NullMarked;
