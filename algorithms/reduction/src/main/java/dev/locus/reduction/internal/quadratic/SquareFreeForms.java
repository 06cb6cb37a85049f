package dev.locus.reduction.internal.quadratic;

import dev.locus.exact.internal.ring.Ring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The multiplication matrices of a diagonal-quadratic system over any ring (Hanzon, Maciejowski and
 * Chou, Sections 3 and 4). A square-free monomial is the set of bits of its index.
 */
public final class SquareFreeForms {
  private SquareFreeForms() {}

  /**
   * For each unknown xᵢ and each monomial m, the coefficients of the normal form of xᵢm: column m
   * of A_Xᵢ, without its zeros. If m = xᵢm′, then xᵢm = (μᵢ + Σ Mᵢⱼxⱼ)m′, whose terms come earlier.
   *
   * @param rows the rows of M, each followed by its μᵢ
   * @param observer sees each entry that is computed, and may end the computation
   */
  public static <T> List<List<Map<Integer, T>>> columns(
      Ring<T> ring, List<List<T>> rows, Consumer<T> observer) {
    int n = rows.size();
    List<List<Map<Integer, T>>> matrices =
        Stream.<List<Map<Integer, T>>>generate(ArrayList::new).limit(n).toList();
    for (int monomial = 0; monomial < 1 << n; monomial++) {
      for (int i = 0; i < n; i++) {
        int other = monomial ^ (1 << i);
        Map<Integer, T> column = new HashMap<>();
        column.put(other, other > monomial ? ring.one() : rows.get(i).get(n));
        for (int j = 0; j < n && other < monomial; j++) {
          T factor = rows.get(i).get(j);
          matrices
              .get(j)
              .get(other)
              .forEach((row, entry) -> column.merge(row, ring.multiply(factor, entry), ring::add));
        }
        column.values().removeIf(ring::isZero);
        column.values().forEach(observer);
        matrices.get(i).add(column);
      }
    }
    return matrices;
  }
}
