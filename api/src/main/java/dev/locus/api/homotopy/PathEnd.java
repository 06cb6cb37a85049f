package dev.locus.api.homotopy;

import java.util.Arrays;

/** Where and how one path ended. */
public final class PathEnd {
  /** Why the tracker stopped. */
  public enum Status {
    /**
     * The last value of t was reached. A poor {@link PathEnd#accuracy()} hints at a singular point.
     */
    ARRIVED,
    /** A coordinate passed {@link TrackingOptions#infinity()}. */
    DIVERGED,
    /** The steps became too short: the path nears a singular point, or doubles do not suffice. */
    STALLED,
    /** The steps allowed were used up. */
    EXHAUSTED
  }

  private final Status status;
  private final double[] point;
  private final double t;
  private final double accuracy;
  private final int steps;

  /** An end with a copy of the point, which is laid out as {@link Homotopy} says. */
  public PathEnd(Status status, double[] point, double t, double accuracy, int steps) {
    this.status = status;
    this.point = point.clone();
    this.t = t;
    this.accuracy = accuracy;
    this.steps = steps;
  }

  public Status status() {
    return status;
  }

  /** A copy of the last point accepted. */
  public double[] point() {
    return point.clone();
  }

  /** The value of the parameter at that point. */
  public double t() {
    return t;
  }

  /** The relative size of Newton's last correction: an estimate of the point's error. */
  public double accuracy() {
    return accuracy;
  }

  /** The steps tried, rejected ones included. */
  public int steps() {
    return steps;
  }

  @Override
  public String toString() {
    return status + " at t = " + t + " after " + steps + " steps: " + Arrays.toString(point);
  }
}
