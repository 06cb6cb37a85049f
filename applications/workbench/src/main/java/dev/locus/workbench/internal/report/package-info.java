/** Self-contained HTML reports: the page builder, and one class for each command's page. */
@NullMarked
package dev.locus.workbench.internal.report;

import org.jspecify.annotations.NullMarked;
