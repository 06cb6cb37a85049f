package dev.locus.exact.internal.border;

import dev.locus.api.math.Monomial;
import dev.locus.exact.internal.modular.WordPrime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The values of terms at the points modulo a prime, in an echelon form that grows term by term. */
final class ModularEvaluation {
  private final WordPrime prime;
  private final double[][] coordinates;
  private final int points;
  private final Map<Monomial, double[]> values = new HashMap<>();

  /** Each row has the values of a polynomial, with 1 at its pivot, and then its coefficients. */
  private final List<double[]> rows = new ArrayList<>();

  private final List<Integer> pivots = new ArrayList<>();
  private double determinant = 1;

  /** Takes one array of residues for each variable. */
  ModularEvaluation(WordPrime prime, double[][] coordinates) {
    this.prime = prime;
    this.coordinates = coordinates;
    this.points = coordinates[0].length;
  }

  /** Adds a term if it is independent of those added, and says whether it was. */
  boolean add(Monomial term) {
    double[] row = reduced(term);
    int pivot = 0;
    while (pivot < points && row[pivot] == 0) {
      pivot++;
    }
    if (pivot == points) {
      return false;
    }
    int position = pivot;
    determinant =
        prime.times(
            determinant,
            pivots.stream().filter(earlier -> earlier > position).count() % 2 == 0
                ? row[pivot]
                : -row[pivot]);
    rows.add(prime.times(prime.inverse(row[pivot]), row));
    pivots.add(pivot);
    return true;
  }

  /**
   * Once there is a term for each point: the determinant times the coefficients of the vanishing
   * polynomial with this border term, whose own comes last.
   */
  double[] relation(Monomial borderTerm) {
    return prime.times(
        determinant, Arrays.copyOfRange(reduced(borderTerm), points, 2 * points + 1));
  }

  private double[] reduced(Monomial term) {
    double[] row = Arrays.copyOf(values(term), points + rows.size() + 1);
    row[row.length - 1] = 1;
    for (int k = 0; k < rows.size(); k++) {
      WordPrime.addMultiple(row, -prime.reduce(row[pivots.get(k)]), rows.get(k));
    }
    return prime.reduce(row);
  }

  private double[] values(Monomial term) {
    double[] known = values.get(term);
    if (known == null) {
      known = new double[points];
      Arrays.fill(known, 1);
      OptionalInt variable =
          IntStream.range(0, coordinates.length).filter(i -> term.exponent(i) > 0).findFirst();
      if (variable.isPresent()) {
        double[] divisor = values(term.dividedByVariable(variable.getAsInt()));
        Arrays.setAll(known, j -> prime.times(divisor[j], coordinates[variable.getAsInt()][j]));
      }
      values.put(term, known);
    }
    return known;
  }
}
