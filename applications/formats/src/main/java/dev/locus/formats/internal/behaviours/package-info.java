/** The files of {@code check-model} and {@code identify}. */
@NullMarked
package dev.locus.formats.internal.behaviours;

import org.jspecify.annotations.NullMarked;
