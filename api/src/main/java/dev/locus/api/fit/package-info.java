/**
 * Polynomial models of one column in terms of the others (Limbeck, Section 4.4), and their use on
 * new rows.
 */
@NullMarked
package dev.locus.api.fit;

import org.jspecify.annotations.NullMarked;
