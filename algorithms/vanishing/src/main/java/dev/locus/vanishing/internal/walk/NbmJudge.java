package dev.locus.vanishing.internal.walk;

import dev.locus.vanishing.internal.factor.Column;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fassino's numerical Buchberger-Möller test (Limbeck, Algorithm 29): |ρ| ≤ |I − AA⁺| Σ εₖ|∂ₖg|,
 * with absolute values and the comparison taken entry by entry.
 */
final class NbmJudge extends PerturbationJudge {
  NbmJudge(List<double[]> points, double[] tolerances) {
    super(points, tolerances);
  }

  @Override
  boolean isExplained(Column residual, List<Column> gradient) {
    Column reach =
        column(
            i ->
                IntStream.range(0, tolerances.length)
                    .mapToDouble(k -> tolerances[k] * Math.abs(gradient.get(k).re(i)))
                    .sum());
    double rounding = 1e-12 * residual.norm();
    for (int i = 0; i < points.size(); i++) {
      Column row = projector.get(i);
      double bound = rounding;
      for (int j = 0; j < points.size(); j++) {
        bound += Math.abs(row.re(j)) * reach.re(j);
      }
      if (Math.abs(residual.re(i)) > bound) {
        return false;
      }
    }
    return true;
  }
}
