package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Matrix;
import java.util.List;

/**
 * Points in space.
 *
 * @param points one row (x, y, z) for each point, in one unit of length
 * @param notes what was left out or assumed in reading, a sentence each
 */
public record PointCloud(Matrix points, List<String> notes) {
  public PointCloud {
    notes = List.copyOf(notes);
    if (points.columns() != 3 || points.isComplex() || !points.isFinite()) {
      throw new BadInputException("each point needs three finite, real coordinates");
    }
  }
}
