/**
 * The one grammar for users' formulas: text becomes an {@link
 * dev.locus.exact.internal.parse.Expression}, to which each job gives its own meaning.
 */
@NullMarked
package dev.locus.exact.internal.parse;

import org.jspecify.annotations.NullMarked;
