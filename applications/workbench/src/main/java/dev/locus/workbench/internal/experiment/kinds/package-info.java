/**
 * How experiments read and measure each kind of problem that comes with Locus. Parameters are named
 * like the flags of the kind's command.
 */
@NullMarked
package dev.locus.workbench.internal.experiment.kinds;

import org.jspecify.annotations.NullMarked;
