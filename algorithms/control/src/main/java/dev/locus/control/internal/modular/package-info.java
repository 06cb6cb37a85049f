/**
 * Matrix equations over Q(i), solved modulo many primes and put together by Chinese remaindering.
 */
@NullMarked
package dev.locus.control.internal.modular;

import org.jspecify.annotations.NullMarked;
