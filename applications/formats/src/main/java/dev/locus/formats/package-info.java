/** Readers and writers of the files that users bring and keep, one class per kind of file. */
@NullMarked
package dev.locus.formats;

import org.jspecify.annotations.NullMarked;
