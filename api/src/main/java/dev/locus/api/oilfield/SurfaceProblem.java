package dev.locus.api.oilfield;

import dev.locus.api.Problem;

/**
 * Which algebraic surface of low degree passes through these points (Limbeck, Section 6.3)? The
 * methods are {@code geometric} (the default), which minimises distances, and the thesis's {@code
 * abm}.
 *
 * @param cloud the points
 * @param options degree and mesh
 */
public record SurfaceProblem(PointCloud cloud, SurfaceOptions options) implements Problem<Surface> {
  @Override
  public String kind() {
    return "surface";
  }

  @Override
  public String defaultMethod() {
    return "geometric";
  }

  @Override
  public Class<Surface> resultType() {
    return Surface.class;
  }
}
