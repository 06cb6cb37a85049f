/** What all readers and writers share: text encodings, JSON and YAML, and safe saving. */
@NullMarked
package dev.locus.formats.internal;

import org.jspecify.annotations.NullMarked;
