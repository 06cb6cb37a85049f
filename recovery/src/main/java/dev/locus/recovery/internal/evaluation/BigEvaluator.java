package dev.locus.recovery.internal.evaluation;

import dev.locus.api.spi.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Evaluates a system in the precision of the point. It serves many threads. */
public final class BigEvaluator {
  /**
   * The value of a polynomial.
   *
   * @param sum the value itself
   * @param scale the binary logarithm of the sum of the terms' moduli
   */
  public record Value(BigComplex sum, double scale) {
    /** The binary logarithm of the value relative to its terms; −∞ for zero. */
    public double relative() {
      return sum.isZero() ? Double.NEGATIVE_INFINITY : sum.log2() - scale;
    }
  }

  private record Key(boolean derivatives, int bits) {}

  private final CompiledSystem system;
  private final Context context;
  private final Map<Key, List<BigComplex>> coefficients = new ConcurrentHashMap<>();

  public BigEvaluator(CompiledSystem system, Context context) {
    this.system = system;
    this.context = context;
  }

  /** The binary logarithm of 2^a + 2^b. */
  public static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger)
        ? larger
        : larger + Math.log1p(Math.pow(2, -Math.abs(a - b))) / Math.log(2);
  }

  public List<Value> values(List<BigComplex> point) {
    return evaluate(false, point);
  }

  /** The rows of the Jacobian, one after the other. */
  public List<BigComplex> jacobian(List<BigComplex> point) {
    return evaluate(true, point).stream().map(Value::sum).toList();
  }

  /** The largest {@link Value#relative} value of an equation. */
  public double residual(List<BigComplex> point) {
    return values(point).stream()
        .mapToDouble(Value::relative)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private List<Value> evaluate(boolean derivatives, List<BigComplex> point) {
    CompiledSystem.Sums sums = derivatives ? system.jacobian : system.values;
    List<BigComplex> factors =
        coefficients.computeIfAbsent(
            new Key(derivatives, point.get(0).bits()),
            key -> sums.exact.stream().map(c -> BigComplex.of(c, key.bits)).toList());
    List<BigComplex> nodes = new ArrayList<>(List.of(BigComplex.ONE));
    nodes.addAll(point);
    for (int node = nodes.size(); node < sums.programLength; node++) {
      nodes.add(nodes.get(system.factors[2 * node]).times(nodes.get(system.factors[2 * node + 1])));
    }
    List<Value> values = new ArrayList<>();
    for (int k = 0; k < sums.count(); k++) {
      context.checkpoint();
      BigComplex sum = BigComplex.ZERO;
      double scale = Double.NEGATIVE_INFINITY;
      for (int j = sums.starts[k]; j < sums.starts[k + 1]; j++) {
        BigComplex term = factors.get(j).times(nodes.get(sums.nodes[j]));
        sum = sum.plus(term);
        scale = logSum(scale, term.log2());
      }
      values.add(new Value(sum, scale));
    }
    return values;
  }
}
