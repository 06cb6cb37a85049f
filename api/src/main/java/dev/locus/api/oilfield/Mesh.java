package dev.locus.api.oilfield;

import dev.locus.api.math.Matrix;
import java.util.List;

/**
 * A triangulated surface.
 *
 * @param vertices one row (x, y, z) for each vertex
 * @param triangles seen counter-clockwise from where the surface's polynomial is positive
 */
public record Mesh(Matrix vertices, List<Triangle> triangles) {
  /** Three rows of the vertices, counted from 0. */
  public record Triangle(int a, int b, int c) {}

  public Mesh {
    triangles = List.copyOf(triangles);
  }
}
