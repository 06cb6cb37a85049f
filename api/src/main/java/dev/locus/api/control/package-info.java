/** Lyapunov, Sylvester and Riccati equations, Gramians, and the analysis of linear systems. */
@NullMarked
package dev.locus.api.control;

import org.jspecify.annotations.NullMarked;
