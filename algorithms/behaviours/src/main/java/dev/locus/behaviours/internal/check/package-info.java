/**
 * Decides whether data is part of a solution (Pauer and Zampieri, Section 4). Each method supplies
 * {@code Rules}; a {@code Scan} turns them into conditions on the window, eliminating the values
 * that were not observed; a {@code Tally} evaluates those.
 */
@NullMarked
package dev.locus.behaviours.internal.check;

import org.jspecify.annotations.NullMarked;
