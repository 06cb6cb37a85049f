/** Production models of single wells (Limbeck, Section 6.1), from cleaning to a tested forecast. */
@NullMarked
package dev.locus.oilfield.internal.production;

import org.jspecify.annotations.NullMarked;
