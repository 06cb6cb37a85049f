/** The plugin of exact algebra. Its parts are in the packages below. */
@NullMarked
package dev.locus.exact.internal;

import org.jspecify.annotations.NullMarked;
