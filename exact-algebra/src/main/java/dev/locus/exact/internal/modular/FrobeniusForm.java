package dev.locus.exact.internal.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * A matrix modulo a prime in a basis of Krylov chains v, Av, A²v, …, each of which ends where its
 * next vector depends on those before. There it is block upper triangular, with a companion matrix
 * on the diagonal for each chain; a derogatory matrix merely has more chains. It takes about 2.5 n³
 * operations.
 */
public final class FrobeniusForm {
  private final WordPrime prime;
  private final int n;
  private final double[][] basis;
  private final List<Chain> chains = new ArrayList<>();

  // Row k of the echelon form is 1 at pivots[k] and 0 at earlier pivots; recipes[k] gives it in the
  // basis.
  private final double[][] echelon;
  private final double[][] recipes;
  private final int[] pivots;

  /**
   * The basis vectors from {@code start} to {@code end - 1}.
   *
   * @param polynomial the monic characteristic polynomial of its companion block
   * @param relation A times its last vector is minus this combination of the basis
   */
  @SuppressWarnings("ArrayRecordComponent") // read only, and never compared
  public record Chain(int start, int end, double[] polynomial, double[] relation) {}

  /** The form of the matrix with these columns. */
  public FrobeniusForm(WordPrime prime, double[][] columns) {
    this.prime = prime;
    this.n = columns.length;
    this.basis = new double[n][];
    this.echelon = new double[n][];
    this.recipes = new double[n][];
    this.pivots = new int[n];
    for (int start = 0; start < n; start = chains.get(chains.size() - 1).end()) {
      double[] vector = new double[n];
      vector[freeCoordinate(start)] = 1;
      double[] recipe = new double[n];
      int end = start;
      while (extend(vector, end, recipe)) {
        vector = prime.multiply(vector, columns);
        end++;
      }
      double[] polynomial = Arrays.copyOfRange(recipe, start, end + 1);
      polynomial[end - start] = 1;
      chains.add(new Chain(start, end, polynomial, recipe));
    }
  }

  public List<Chain> chains() {
    return Collections.unmodifiableList(chains);
  }

  /** The basis vectors, as rows. */
  public double[][] basis() {
    return basis;
  }

  /** The inverse of {@link #basis}: row i holds the coordinates of the i-th unit vector. */
  public double[][] inverse() {
    double[][] byPivot = new double[n][];
    double[][] inverse = new double[n][];
    double[] factors = new double[n];
    for (int k = n - 1; k >= 0; k--) {
      for (int later = k + 1; later < n; later++) {
        factors[later] = -echelon[k][pivots[later]];
      }
      byPivot[k] = recipes[k].clone();
      WordPrime.addCombination(byPivot[k], factors, byPivot, k + 1, n);
      inverse[pivots[k]] = prime.reduce(byPivot[k]);
    }
    return inverse;
  }

  /** The characteristic polynomial, in ascending powers. */
  public double[] characteristicPolynomial() {
    return chains.stream()
        .map(Chain::polynomial)
        .reduce(new WordPolynomials(prime)::multiply)
        .orElseThrow();
  }

  /** The matrix times a vector, both in this basis. */
  public double[] apply(double[] vector) {
    double[] image = new double[n];
    for (Chain chain : chains) {
      for (int k = chain.start() + 1; k < chain.end(); k++) {
        image[k] += vector[k - 1];
      }
      WordPrime.addMultiple(image, -vector[chain.end() - 1], chain.relation());
    }
    return prime.reduce(image);
  }

  private int freeCoordinate(int rank) {
    BitSet taken = new BitSet(n);
    Arrays.stream(pivots, 0, rank).forEach(taken::set);
    return taken.nextClearBit(0);
  }

  /**
   * Makes the vector number {@code rank} of the basis if it is independent. If not, it is minus the
   * combination that is left in {@code recipe}.
   */
  private boolean extend(double[] vector, int rank, double[] recipe) {
    double[] rest = vector.clone();
    double[] factors = new double[rank];
    for (int from = 0; from < rank; from += 4) {
      int to = Math.min(from + 4, rank);
      for (int k = from; k < to; k++) {
        double entry = rest[pivots[k]];
        for (int i = from; i < k; i++) {
          entry += factors[i] * echelon[i][pivots[k]];
        }
        factors[k] = -prime.reduce(entry);
      }
      WordPrime.addCombination(rest, factors, echelon, from, to);
    }
    Arrays.fill(recipe, 0);
    WordPrime.addCombination(recipe, factors, recipes, 0, rank);
    prime.reduce(recipe);
    prime.reduce(rest);
    int pivot = 0;
    while (pivot < n && rest[pivot] == 0) {
      pivot++;
    }
    if (pivot == n) {
      return false;
    }
    double scale = prime.inverse(rest[pivot]);
    recipe[rank] = 1;
    basis[rank] = vector;
    pivots[rank] = pivot;
    echelon[rank] = prime.times(scale, rest);
    recipes[rank] = prime.times(scale, recipe);
    return true;
  }
}
