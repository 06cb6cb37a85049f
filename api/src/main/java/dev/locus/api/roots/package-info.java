/** Systems of polynomial equations: their Gröbner bases and their roots. */
@NullMarked
package dev.locus.api.roots;

import org.jspecify.annotations.NullMarked;
