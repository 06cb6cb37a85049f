/** The commands on matrix equations and linear systems. */
@NullMarked
package dev.locus.cli.internal.control;

import org.jspecify.annotations.NullMarked;
