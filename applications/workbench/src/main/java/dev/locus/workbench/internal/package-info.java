/** Behind the facade: finding plugins, reading the configuration, and running one problem. */
@NullMarked
package dev.locus.workbench.internal;

import org.jspecify.annotations.NullMarked;
