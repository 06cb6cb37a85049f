/** Linear conditions on the values of an observation, and their exact evaluation. */
@NullMarked
package dev.locus.behaviours.internal.conditions;

import org.jspecify.annotations.NullMarked;
