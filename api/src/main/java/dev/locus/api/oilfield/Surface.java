package dev.locus.api.oilfield;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The zero set of a polynomial, with its distance from the points.
 *
 * @param method the solver that ran
 * @param backend the backend that it used
 * @param warnings singular points, stray sheets, and what else limits the answer
 * @param polynomial monic in its first term, in the coordinates less the origin
 * @param origin (0, 0, 0), unless the points are too far from there for double precision
 * @param distances a column with each point's distance, negative where the polynomial is
 * @param rmsByDegree the root mean square distance at each degree that was tried, on up to 1,500 of
 *     the points and without outliers
 * @param singularPoints one row for each place near the points where the gradient vanishes on the
 *     surface, to within the noise
 * @param straySheets the number of separate pieces around the points that pass through none of them
 * @param mesh in the points' own coordinates
 */
public record Surface(
    String method,
    String backend,
    List<String> warnings,
    Polynomial<Complex> polynomial,
    List<Double> origin,
    Matrix distances,
    SortedMap<Integer, Double> rmsByDegree,
    Matrix singularPoints,
    int straySheets,
    Mesh mesh)
    implements Result {
  public Surface {
    warnings = List.copyOf(warnings);
    origin = List.copyOf(origin);
    rmsByDegree = Collections.unmodifiableSortedMap(new TreeMap<>(rmsByDegree));
  }

  public int degree() {
    return polynomial.degree();
  }

  /** The root mean square of the distances from the points to the surface. */
  public double rmsDistance() {
    return distances.norm() / Math.sqrt(distances.rows());
  }
}
