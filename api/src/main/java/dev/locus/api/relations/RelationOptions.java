package dev.locus.api.relations;

import dev.locus.api.internal.Require;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * What to ask of a search for relations. Immutable: each {@code with} method returns a changed
 * copy.
 */
public final class RelationOptions {
  private OptionalDouble eps = OptionalDouble.empty();
  private OptionalDouble tau = OptionalDouble.empty();
  private OptionalInt maxDegree = OptionalInt.empty();
  private int maxTerms = 2000;
  private boolean strict = true;
  private boolean delta;
  private Optional<Scaling> scaling = Optional.empty();
  private Optional<Pruning> pruning = Optional.empty();
  private Optional<Noise> noise = Optional.empty();
  private List<Double> tolerances = List.of();
  private List<Monomial> forbidden = List.of();
  private List<Monomial> orderIdeal = List.of();
  private List<Polynomial<Complex>> subideal = List.of();

  private RelationOptions() {}

  /** Automatic mode: Locus chooses scaling and threshold, and reports laws. */
  public static RelationOptions defaults() {
    return new RelationOptions();
  }

  /**
   * Runs the paper's algorithm with this threshold, on unscaled numbers unless a scaling is set.
   */
  public RelationOptions withEps(double value) {
    return with(copy -> copy.eps = OptionalDouble.of(Require.notNegative("eps", value)));
  }

  /** Sets the threshold of AVI's stabilised echelon form; by default min(ε, 1)/1000. */
  public RelationOptions withTau(double value) {
    return with(copy -> copy.tau = OptionalDouble.of(Require.notNegative("tau", value)));
  }

  /**
   * Stops after this degree. By default there is no limit with a given ε, and 4 in automatic mode.
   */
  public RelationOptions withMaxDegree(int value) {
    return with(
        copy -> copy.maxDegree = OptionalInt.of(Require.atLeast("the degree limit", 1, value)));
  }

  /** Refuses to go on when order ideal and border have more terms than this; by default 2000. */
  public RelationOptions withMaxTerms(int value) {
    return with(copy -> copy.maxTerms = Require.atLeast("the term limit", 1, value));
  }

  /**
   * Whether a term whose divisor is missing from the order ideal is forced into a relation
   * (Algorithm 23); by default it is.
   */
  public RelationOptions withStrict(boolean value) {
    return with(copy -> copy.strict = value);
  }

  /** Whether to compute the δ of the approximate border basis (Definition 4.1.4). */
  public RelationOptions withDelta(boolean value) {
    return with(copy -> copy.delta = value);
  }

  public RelationOptions withScaling(Scaling value) {
    return with(copy -> copy.scaling = Optional.of(value));
  }

  public RelationOptions withPruning(Pruning value) {
    return with(copy -> copy.pruning = Optional.of(value));
  }

  /** Tells automatic mode the noise, which it would otherwise estimate. */
  public RelationOptions withNoise(Noise value) {
    return with(copy -> copy.noise = Optional.of(value));
  }

  /** Sets each coordinate's tolerance for SOI and NBM; by default all are ε. */
  public RelationOptions withTolerances(List<Double> values) {
    values.forEach(value -> Require.notNegative("a tolerance", value));
    return with(copy -> copy.tolerances = List.copyOf(values));
  }

  /** Keeps these terms in the table's columns, and their multiples, out of the order ideal. */
  public RelationOptions withForbidden(List<Monomial> terms) {
    return with(copy -> copy.forbidden = List.copyOf(terms));
  }

  /**
   * Finds only relations in the ideal of these polynomials (Algorithm 26), whose variables are
   * column names.
   */
  public RelationOptions withSubideal(List<Polynomial<Complex>> generators) {
    return with(copy -> copy.subideal = List.copyOf(generators));
  }

  /** Has the method {@code bm} transform its basis to this order ideal (Algorithm 19). */
  public RelationOptions withOrderIdeal(List<Monomial> terms) {
    return with(copy -> copy.orderIdeal = List.copyOf(terms));
  }

  public OptionalDouble eps() {
    return eps;
  }

  public OptionalDouble tau() {
    return tau;
  }

  public OptionalInt maxDegree() {
    return maxDegree;
  }

  public int maxTerms() {
    return maxTerms;
  }

  public boolean strict() {
    return strict;
  }

  public boolean delta() {
    return delta;
  }

  public Optional<Scaling> scaling() {
    return scaling;
  }

  public Optional<Pruning> pruning() {
    return pruning;
  }

  public Optional<Noise> noise() {
    return noise;
  }

  public List<Double> tolerances() {
    return tolerances;
  }

  public List<Monomial> orderIdeal() {
    return orderIdeal;
  }

  public List<Monomial> forbidden() {
    return forbidden;
  }

  public List<Polynomial<Complex>> subideal() {
    return subideal;
  }

  private RelationOptions with(Consumer<RelationOptions> change) {
    RelationOptions copy = new RelationOptions();
    copy.eps = eps;
    copy.tau = tau;
    copy.maxDegree = maxDegree;
    copy.maxTerms = maxTerms;
    copy.strict = strict;
    copy.delta = delta;
    copy.scaling = scaling;
    copy.pruning = pruning;
    copy.noise = noise;
    copy.tolerances = tolerances;
    copy.forbidden = forbidden;
    copy.orderIdeal = orderIdeal;
    copy.subideal = subideal;
    change.accept(copy);
    return copy;
  }
}
