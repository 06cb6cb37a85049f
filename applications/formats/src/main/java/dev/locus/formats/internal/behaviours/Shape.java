package dev.locus.formats.internal.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.internal.Numerals;
import java.util.Arrays;
import java.util.List;

/**
 * What a model expects of observations.
 *
 * @param variables one for each index
 * @param components their names; none if the data decides how many there are
 */
record Shape(List<String> variables, List<String> components) {
  int dimension() {
    return variables.size();
  }

  void require(int[] point, int length) {
    if (point.length != dimension()) {
      throw new BadInputException(
          "the point "
              + Arrays.toString(point)
              + " has length "
              + point.length
              + ", but the model has "
              + Numerals.count(dimension(), "variable"));
    } else if (!components.isEmpty() && length != components.size()) {
      throw new BadInputException(
          "the value at "
              + Arrays.toString(point)
              + " has length "
              + length
              + ", but the model has "
              + Numerals.count(components.size(), "component"));
    }
  }

  Observation require(Observation observation) {
    require(observation.window().point(0), observation.components());
    return observation;
  }
}
