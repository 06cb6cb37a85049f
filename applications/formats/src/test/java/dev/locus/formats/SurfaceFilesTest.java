package dev.locus.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Mesh;
import dev.locus.testkit.SharedData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurfaceFilesTest {
  private static final Matrix POINTS =
      Matrix.ofRows(new double[] {1, 2, 3}, new double[] {-4, 5.5, 6}, new double[] {0, 0, 1});
  private static final String ELEMENTS =
      """
      1.0
      comment by hand
      element face 1
      property list uchar short corners
      element vertex 3
      property uchar red
      property float z
      property double y
      property int x
      end_header
      """;

  @TempDir Path folder;

  private Matrix read(String name, byte[] bytes) throws IOException {
    return SurfaceFiles.readPoints(
            Files.write(folder.resolve(name), bytes), TableOptions.defaults())
        .points();
  }

  private static byte[] ascii() {
    return ("ply\nformat ascii " + ELEMENTS + "2 0 1\n9 3 2 1\n9 6 5.5 -4\n9 1 0 0\n")
        .replace("\n", "\r\n")
        .getBytes(UTF_8);
  }

  private static byte[] binary(ByteOrder order) {
    ByteBuffer file = ByteBuffer.allocate(400).order(order);
    file.put(
            ("ply\nformat binary_" + order.toString().toLowerCase(Locale.ROOT) + " " + ELEMENTS)
                .getBytes(UTF_8))
        .put((byte) 2)
        .putInt(1);
    for (int i = 0; i < 3; i++) {
      file.put((byte) 200)
          .putFloat((float) POINTS.re(i, 2))
          .putDouble(POINTS.re(i, 1))
          .putInt((int) POINTS.re(i, 0));
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  @Test
  void readsPlyInEachEncoding() throws IOException {
    assertThat(read("a.ply", ascii())).isEqualTo(POINTS);
    assertThat(read("b.ply", binary(ByteOrder.BIG_ENDIAN))).isEqualTo(POINTS);
    assertThat(read("unnamed", binary(ByteOrder.LITTLE_ENDIAN))).isEqualTo(POINTS);
    assertThatThrownBy(() -> read("cut.ply", Arrays.copyOf(binary(ByteOrder.BIG_ENDIAN), 220)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is cut");
  }

  @Test
  void readsAScannersPly() {
    assertThat(
            SurfaceFiles.readPoints(SharedData.file("points/caixa7.ply"), TableOptions.defaults())
                .points()
                .rows())
        .isEqualTo(8558);
  }

  @Test
  void findsTheCoordinatesInATable() throws IOException {
    assertThat(read("a.xyz", "1 2 3 255\n-4 5.5 6 0\n0 0 1 7\n".getBytes(UTF_8))).isEqualTo(POINTS);
    assertThat(
            read(
                "a.csv",
                "id,Depth (m),Easting,Northing,grade\n1,3,1,2,4\n2,6,-4,5.5,\n3,1,0,0,5\n"
                    .getBytes(UTF_8)))
        .isEqualTo(POINTS);
    assertThatThrownBy(() -> read("b.csv", "x,y\n1,2\n3,4\n".getBytes(UTF_8)))
        .hasMessageContaining("three columns");
  }

  @Test
  void writesMeshes() throws IOException {
    Mesh mesh = new Mesh(POINTS, List.of(new Mesh.Triangle(0, 2, 1)));
    SurfaceFiles.write(folder.resolve("a.obj"), mesh);
    SurfaceFiles.write(folder.resolve("a.ply"), mesh);
    assertThat(folder.resolve("a.obj")).hasContent("v 1 2 3\nv -4 5.5 6\nv 0 0 1\nf 1 3 2\n");
    assertThat(Files.readString(folder.resolve("a.ply"))).endsWith("\n3 0 2 1\n");
    assertThat(SurfaceFiles.readPoints(folder.resolve("a.ply"), TableOptions.defaults()).points())
        .isEqualTo(POINTS);
  }

  @Test
  void refusesDamagedPlyWithoutCrashing() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      byte[] bytes = round % 2 == 0 ? ascii() : binary(ByteOrder.LITTLE_ENDIAN);
      bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt() : '9');
      try {
        assertThat(read("damaged.ply", bytes).columns()).isEqualTo(3);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 399);
  }
}
