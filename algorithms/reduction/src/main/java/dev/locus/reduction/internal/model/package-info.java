/**
 * The two forms in which models are reduced: exact transfer functions, and state space in doubles.
 */
@NullMarked
package dev.locus.reduction.internal.model;

import org.jspecify.annotations.NullMarked;
