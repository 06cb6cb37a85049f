/** The ojAlgo backend. */
@NullMarked
package dev.locus.numeric.internal.ojalgo;

import org.jspecify.annotations.NullMarked;
