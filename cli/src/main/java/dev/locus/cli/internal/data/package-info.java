/** The commands on tables of measurements. */
@NullMarked
package dev.locus.cli.internal.data;

import org.jspecify.annotations.NullMarked;
