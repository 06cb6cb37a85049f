/** Polynomial relations among the columns of a table (Limbeck, Chapters 3 and 4). */
@NullMarked
package dev.locus.api.relations;

import org.jspecify.annotations.NullMarked;
