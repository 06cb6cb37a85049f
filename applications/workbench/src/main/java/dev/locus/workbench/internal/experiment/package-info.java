/**
 * Runs experiments. A {@link dev.locus.workbench.internal.experiment.Study} is one problem of the
 * file with its grid; it unfolds into cells, each of which ends in an outcome that is saved at
 * once. Cells on the same input are compared, and each becomes a row.
 */
@NullMarked
package dev.locus.workbench.internal.experiment;

import org.jspecify.annotations.NullMarked;
