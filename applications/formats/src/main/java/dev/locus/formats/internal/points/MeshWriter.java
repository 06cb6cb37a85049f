package dev.locus.formats.internal.points;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Mesh;
import dev.locus.formats.internal.OutputFile;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Writes a mesh as PLY or Wavefront OBJ text. */
public final class MeshWriter {
  /** Enough for a tenth of a millimetre in map coordinates. */
  private static final int DIGITS = 11;

  private MeshWriter() {}

  public static void write(Mesh mesh, Path file) {
    boolean ply = file.toString().matches("(?is).*\\.ply");
    Matrix vertices = mesh.vertices();
    OutputFile.write(
        file,
        stream -> {
          Writer out = new OutputStreamWriter(stream, StandardCharsets.US_ASCII);
          if (ply) {
            out.write(
                "ply\nformat ascii 1.0\nelement vertex "
                    + vertices.rows()
                    + "\nproperty double x\nproperty double y\nproperty double z\nelement face "
                    + mesh.triangles().size()
                    + "\nproperty list uchar int vertex_indices\nend_header\n");
          }
          for (int i = 0; i < vertices.rows(); i++) {
            StringJoiner line = new StringJoiner(" ", ply ? "" : "v ", "\n");
            for (int axis = 0; axis < 3; axis++) {
              line.add(Numerals.rounded(vertices.re(i, axis), DIGITS));
            }
            out.write(line.toString());
          }
          int base = ply ? 0 : 1;
          for (Mesh.Triangle t : mesh.triangles()) {
            out.write(
                (ply ? "3 " : "f ")
                    + (t.a() + base)
                    + " "
                    + (t.b() + base)
                    + " "
                    + (t.c() + base)
                    + "\n");
          }
          out.flush();
        });
  }
}
