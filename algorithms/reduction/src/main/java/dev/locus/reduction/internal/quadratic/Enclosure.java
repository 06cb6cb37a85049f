package dev.locus.reduction.internal.quadratic;

import dev.locus.api.math.Complex;
import dev.locus.reduction.internal.ball.Ball;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A product of discs, in the scaled unknowns, that is proved to hold exactly one solution. */
public final class Enclosure {
  /** The centre in doubles, laid out as for a homotopy. */
  private final double[] point;

  private final double[] radii;

  /** The centre where doubles cannot hold it; otherwise empty, to save memory. */
  private final List<Ball> preciseCentre;

  private final int bits;

  Enclosure(double[] centre, double[] radii) {
    this(centre, radii, List.of(), Ladder.DOUBLE_BITS);
  }

  Enclosure(List<Ball> centre, double[] radii, int bits) {
    this(
        centre.stream()
            .map(Ball::toComplex)
            .flatMapToDouble(z -> DoubleStream.of(z.re(), z.im()))
            .toArray(),
        radii,
        centre,
        bits);
  }

  private Enclosure(double[] point, double[] radii, List<Ball> preciseCentre, int bits) {
    this.point = point;
    this.radii = radii;
    this.preciseCentre = preciseCentre;
    this.bits = bits;
  }

  /** The precision in which it was found. */
  public int bits() {
    return bits;
  }

  /** The precisions that are worth trying in {@link QuadraticSystem#sharpen}. */
  public int[] sharperPrecisions() {
    return IntStream.of(256, 512, 768).filter(precision -> precision > bits + 100).toArray();
  }

  /** Whether the origin lies inside. */
  public boolean holdsZero() {
    return IntStream.range(0, radii.length).allMatch(i -> at(i).abs() <= reach(i))
        && holds(Collections.nCopies(radii.length, Ball.ZERO));
  }

  /** A coordinate of the centre, rounded. */
  public Complex at(int i) {
    return new Complex(point[2 * i], point[2 * i + 1]);
  }

  /** A bound on the solution's distance from {@link #at}, with room for a few more roundings. */
  public double reach(int i) {
    return radii[i] * (1 + 0x1p-40)
        + 0x1p-49 * (Math.abs(point[2 * i]) + Math.abs(point[2 * i + 1]));
  }

  /** Whether the balls lie inside. */
  public boolean holds(List<Ball> balls) {
    List<Ball> centre = centre();
    return IntStream.range(0, radii.length)
        .allMatch(i -> balls.get(i).minus(centre.get(i)).upper() <= radii[i]);
  }

  boolean mayMeet(Enclosure other) {
    for (int i = 0; i < radii.length; i++) {
      if (at(i).minus(other.at(i)).abs() > reach(i) + other.reach(i)) {
        return false;
      }
    }
    List<Ball> mine = balls();
    List<Ball> theirs = other.balls();
    return IntStream.range(0, radii.length).allMatch(i -> mine.get(i).mayMeet(theirs.get(i)));
  }

  /** The exact centre, as balls that may be slightly wider. */
  List<Ball> centre() {
    return preciseCentre.isEmpty() ? toBalls(point) : preciseCentre;
  }

  /** Balls that hold the discs. */
  public List<Ball> balls() {
    List<Ball> centre = centre();
    return IntStream.range(0, radii.length)
        .mapToObj(i -> centre.get(i).widenedBy(Ball.of(radii[i])))
        .toList();
  }

  static List<Ball> toBalls(double[] point) {
    return IntStream.range(0, point.length / 2)
        .mapToObj(i -> Ball.of(point[2 * i], point[2 * i + 1], 256))
        .toList();
  }
}
