package dev.locus.oilfield.internal.surface;

import dev.locus.api.math.Matrix;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A point or direction in space. */
record Vec(double x, double y, double z) {
  static final Vec ZERO = new Vec(0, 0, 0);

  static Vec of(IntToDoubleFunction coordinate) {
    return new Vec(
        coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
  }

  static Matrix rows(List<Vec> points) {
    return Matrix.real(points.size(), 3, (i, axis) -> points.get(i).get(axis));
  }

  double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y, z - other.z);
  }

  Vec times(double factor) {
    return new Vec(factor * x, factor * y, factor * z);
  }

  double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double norm() {
    return Math.sqrt(dot(this));
  }

  /** The vector of length 1 in this direction; zero stays zero. */
  Vec unit() {
    return times(1 / (norm() + Double.MIN_NORMAL));
  }
}
