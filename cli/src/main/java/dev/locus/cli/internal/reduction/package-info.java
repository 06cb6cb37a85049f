/** The commands that reduce models. */
@NullMarked
package dev.locus.cli.internal.reduction;

import org.jspecify.annotations.NullMarked;
