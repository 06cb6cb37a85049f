/** The entry point of the command line. */
@NullMarked
package dev.locus.cli;

import org.jspecify.annotations.NullMarked;
