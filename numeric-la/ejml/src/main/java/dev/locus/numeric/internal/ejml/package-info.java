/** The EJML backend. */
@NullMarked
package dev.locus.numeric.internal.ejml;

import org.jspecify.annotations.NullMarked;
