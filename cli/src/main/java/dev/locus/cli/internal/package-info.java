/** What all commands share: parsing, the common flags, output and exit status. */
@NullMarked
package dev.locus.cli.internal;

import org.jspecify.annotations.NullMarked;
