/** Point clouds and meshes: PLY, OBJ, and tables of coordinates. */
@NullMarked
package dev.locus.formats.internal.points;

import org.jspecify.annotations.NullMarked;
