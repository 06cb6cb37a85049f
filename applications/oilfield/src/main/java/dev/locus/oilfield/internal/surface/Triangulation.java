package dev.locus.oilfield.internal.surface;

import dev.locus.api.NoAnswerException;
import dev.locus.api.oilfield.Mesh;
import dev.locus.api.spi.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The zero set in a box around the points, by marching tetrahedra. */
final class Triangulation {
  private static final double MARGIN = 0.08;
  private static final int BYTES_PER_TRIANGLE = 400;

  /**
   * The six tetrahedra around a cube's diagonal; bits 0, 1 and 2 of a corner are its x, y and z.
   */
  private static final int[][] TETRAHEDRA = {
    {0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}
  };

  private record Node(int index, Vec place, double value) {}

  private record Edge(int inside, int outside) {}

  final List<Vec> vertices = new ArrayList<>();
  final List<Mesh.Triangle> triangles = new ArrayList<>();
  final double cell;
  private final Implicit surface;
  private final Map<Edge, Integer> crossings = new HashMap<>();

  Triangulation(Implicit surface, List<Vec> points, int resolution, Context context) {
    this.surface = surface;
    Vec low =
        Vec.of(axis -> points.stream().mapToDouble(point -> point.get(axis)).min().orElseThrow());
    Vec extent =
        Vec.of(axis -> points.stream().mapToDouble(point -> point.get(axis)).max().orElseThrow())
            .minus(low);
    double longest = Math.max(extent.x(), Math.max(extent.y(), extent.z()));
    cell = longest / resolution;
    // The odd share of a cell keeps nodes off planes through the outermost points.
    double margin = (Math.ceil(MARGIN * resolution) + 0.37) * cell;
    int[] counts =
        IntStream.range(0, 3)
            .map(axis -> (int) ((extent.get(axis) + 2 * margin) / cell) + 2)
            .toArray();
    Vec corner = Vec.of(axis -> low.get(axis) - margin);
    Node[] below = slice(corner, counts, 0);
    for (int k = 1; k < counts[2]; k++) {
      context.checkpoint();
      Node[] above = slice(corner, counts, k);
      for (int j = 0; j + 1 < counts[1]; j++) {
        for (int at = j * counts[0]; at + 1 < (j + 1) * counts[0]; at++) {
          int next = at + counts[0];
          march(
              new Node[] {
                below[at],
                below[at + 1],
                below[next],
                below[next + 1],
                above[at],
                above[at + 1],
                above[next],
                above[next + 1]
              });
        }
      }
      below = above;
      if (triangles.size() > Runtime.getRuntime().maxMemory() / BYTES_PER_TRIANGLE) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            "the mesh does not fit the heap; lower --resolution, or raise the heap with"
                + " LOCUS_OPTS=-Xmx...");
      }
    }
  }

  /** For each vertex, one vertex that stands for its connected piece. */
  int[] pieces() {
    int[] parent = IntStream.range(0, vertices.size()).toArray();
    for (Mesh.Triangle triangle : triangles) {
      parent[root(parent, triangle.b())] = root(parent, triangle.a());
      parent[root(parent, triangle.c())] = root(parent, triangle.a());
    }
    return IntStream.range(0, parent.length).map(vertex -> root(parent, vertex)).toArray();
  }

  /** The triangles whose vertices all pass a test, in the user's coordinates. */
  Mesh toMesh(IntPredicate kept, Frame frame) {
    Map<Integer, Integer> renumbered = new LinkedHashMap<>();
    IntUnaryOperator number =
        vertex -> renumbered.computeIfAbsent(vertex, key -> renumbered.size());
    List<Mesh.Triangle> faces = new ArrayList<>();
    for (Mesh.Triangle t : triangles) {
      if (kept.test(t.a()) && kept.test(t.b()) && kept.test(t.c())) {
        faces.add(
            new Mesh.Triangle(
                number.applyAsInt(t.a()), number.applyAsInt(t.b()), number.applyAsInt(t.c())));
      }
    }
    return new Mesh(
        Vec.rows(
            renumbered.keySet().stream()
                .map(vertex -> frame.outward(vertices.get(vertex)))
                .toList()),
        faces);
  }

  private static int root(int[] parent, int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private Node[] slice(Vec corner, int[] counts, int level) {
    Node[] nodes = new Node[counts[0] * counts[1]];
    for (int at = 0; at < nodes.length; at++) {
      int row = at / counts[0];
      Vec place = corner.plus(new Vec(at % counts[0], row, level).times(cell));
      nodes[at] = new Node(level * nodes.length + at, place, surface.value(place));
    }
    return nodes;
  }

  private void march(Node[] cube) {
    int negative = 0;
    for (Node node : cube) {
      negative += node.value() < 0 ? 1 : 0;
    }
    if (negative == 0 || negative == cube.length) {
      return;
    }
    for (int[] tetrahedron : TETRAHEDRA) {
      List<Node> in = new ArrayList<>();
      List<Node> out = new ArrayList<>();
      for (int corner : tetrahedron) {
        (cube[corner].value() < 0 ? in : out).add(cube[corner]);
      }
      if (in.size() == 2) {
        face(List.of(in.get(0), in.get(0), in.get(1)), List.of(out.get(0), out.get(1), out.get(1)));
        face(List.of(in.get(0), in.get(1), in.get(1)), List.of(out.get(0), out.get(1), out.get(0)));
      } else if (in.size() == 1) {
        face(Collections.nCopies(3, in.get(0)), out);
      } else if (in.size() == 3) {
        face(in, Collections.nCopies(3, out.get(0)));
      }
    }
  }

  /**
   * The triangle across three edges. Their midpoints fix its orientation even if it is a sliver.
   */
  private void face(List<Node> inside, List<Node> outside) {
    int[] corners = new int[3];
    Vec[] middles = new Vec[3];
    for (int k = 0; k < 3; k++) {
      corners[k] = crossing(inside.get(k), outside.get(k));
      middles[k] = inside.get(k).place().plus(outside.get(k).place());
    }
    Vec normal = middles[1].minus(middles[0]).cross(middles[2].minus(middles[0]));
    boolean outward = normal.dot(outside.get(0).place().minus(inside.get(0).place())) > 0;
    triangles.add(
        new Mesh.Triangle(corners[0], corners[outward ? 1 : 2], corners[outward ? 2 : 1]));
  }

  /** The vertex on an edge, placed by a few steps of regula falsi. */
  private int crossing(Node inside, Node outside) {
    return crossings.computeIfAbsent(
        new Edge(inside.index(), outside.index()),
        edge -> {
          Node low = inside;
          Node high = outside;
          Vec place = low.place();
          for (int step = 0; step < 4; step++) {
            place =
                low.place()
                    .plus(
                        high.place()
                            .minus(low.place())
                            .times(low.value() / (low.value() - high.value())));
            Node node = new Node(-1, place, surface.value(place));
            low = node.value() < 0 ? node : low;
            high = node.value() < 0 ? high : node;
          }
          vertices.add(place);
          return vertices.size() - 1;
        });
  }
}
