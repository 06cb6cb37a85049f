package dev.locus.reduction.internal.quadratic;

import dev.locus.reduction.internal.ball.Ball;
import java.util.List;

/**
 * A point on a path of a {@link QuadraticHomotopy}.
 *
 * @param x the scaled unknowns
 * @param t from 1 at the start to 0 at the end
 */
record Waypoint(List<Ball> x, double t) {}
