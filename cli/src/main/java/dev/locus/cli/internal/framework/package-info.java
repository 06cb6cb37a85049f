/** The commands about plugins and experiments. */
@NullMarked
package dev.locus.cli.internal.framework;

import org.jspecify.annotations.NullMarked;
