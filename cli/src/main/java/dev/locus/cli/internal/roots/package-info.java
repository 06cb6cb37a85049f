/** The commands on polynomial systems. */
@NullMarked
package dev.locus.cli.internal.roots;

import org.jspecify.annotations.NullMarked;
