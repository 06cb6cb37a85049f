package dev.locus.formats;

import dev.locus.api.math.Complex;
import dev.locus.api.oilfield.Mesh;
import dev.locus.api.oilfield.PointCloud;
import dev.locus.api.oilfield.Surface;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.points.MeshWriter;
import dev.locus.formats.internal.points.Ply;
import dev.locus.formats.internal.points.PointTable;
import java.nio.file.Path;

/** Reads point clouds, and writes surfaces and their meshes. */
public final class SurfaceFiles {
  private SurfaceFiles() {}

  /**
   * Reads the vertices of a PLY file, or three columns of an XYZ file or other table: those that
   * the options name, else x, y and z, else the first three.
   */
  public static PointCloud readPoints(Path file, TableOptions options) {
    return Ply.isPly(file) ? Ply.read(file) : PointTable.read(file, options);
  }

  /** Whether the name ends in {@code .obj} or {@code .ply}. */
  public static boolean isMeshName(Path file) {
    return file.toString().matches("(?is).*\\.(obj|ply)");
  }

  /** Saves a mesh as text: PLY if the name ends in {@code .ply}, and otherwise Wavefront OBJ. */
  public static void write(Path file, Mesh mesh) {
    MeshWriter.write(mesh, file);
  }

  public static String toJson(Surface surface) {
    return Json.of(surface)
        .put("backend", surface.backend())
        .put("degree", surface.degree())
        .put("variables", surface.polynomial().variables())
        .put("origin", surface.origin())
        .put("text", surface.polynomial().toString())
        .put("terms", Json.terms(surface.polynomial(), Complex::re))
        .put("points", surface.distances().rows())
        .put("rmsDistance", surface.rmsDistance())
        .put("maxDistance", surface.distances().maxAbs())
        .put("rmsByDegree", surface.rmsByDegree())
        .put("singularPoints", surface.singularPoints())
        .put("straySheets", surface.straySheets())
        .toString();
  }
}
