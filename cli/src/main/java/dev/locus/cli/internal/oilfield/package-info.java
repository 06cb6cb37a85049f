/** The commands on oil-field files. */
@NullMarked
package dev.locus.cli.internal.oilfield;

import org.jspecify.annotations.NullMarked;
