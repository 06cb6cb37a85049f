/** For authors of plugins: extend the contract suite of your SPI in a test, and jqwik checks it. */
@NullMarked
package dev.locus.testkit;

import org.jspecify.annotations.NullMarked;
