/** The commands on difference equations. */
@NullMarked
package dev.locus.cli.internal.behaviours;

import org.jspecify.annotations.NullMarked;
