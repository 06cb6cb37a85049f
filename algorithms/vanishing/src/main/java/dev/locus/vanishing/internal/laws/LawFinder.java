package dev.locus.vanishing.internal.laws;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.vanishing.internal.factor.GradientGram;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the one best law in a dictionary: the closest surface of each degree (Taubin's fit), made
 * sparse, and judged on held-out rows.
 */
final class LawFinder {
  /** A term has to lower the distance by this share to earn its place. */
  private static final double TERM_PRICE = 0.05;

  private static final double DEGREE_PRICE = 0.08;

  /** A law is at most this far from the rows, in standard deviations and relative to the decoys. */
  static final double MAX_DISTANCE = 0.12;

  /** Among thousands of short polynomials, some come near a few rows by chance. */
  private static final double MAX_DISTANCE_ON_FEW_ROWS = 0.005;

  /** Divided by the number of rows: what the best further term gains by chance. */
  private static final double FEW_ROWS_PRICE = 10;

  private static final int MAX_DICTIONARY = 500;
  private static final int MAX_SHORT_DICTIONARY = 130;
  private static final int MAX_LAW_TERMS = 20;
  private static final double RIDGE = 1e-9;
  private static final double EXACT = 1e-7;

  private final Sample sample;
  private final Coordinates standard;
  private final double[] weights;
  private final OptionalDouble noise;
  private final int maxDegree;
  private int narrowedFrom = Integer.MAX_VALUE;

  /**
   * A sparse polynomial that fits the held-out rows.
   *
   * @param support its terms in the table's units
   * @param surface its zero set
   * @param distance of the held-out rows from it
   */
  record Found(List<Monomial> support, Surface surface, double distance) {
    /** Lower is better. */
    double score() {
      return Math.log(Math.max(distance, EXACT))
          + support.stream().mapToDouble(LawFinder::price).sum()
          + DEGREE_PRICE * support.stream().mapToInt(Monomial::degree).max().orElse(0);
    }
  }

  /** What a term adds to the score: more for a high degree, and most for powers. */
  static double price(Monomial term) {
    return TERM_PRICE * (1 + 1.25 * term.degree() - Term.of(term).support().count());
  }

  /** With a known noise, the weights are each column's share of it. */
  LawFinder(
      Sample sample, Coordinates standard, double[] weights, OptionalDouble noise, int maxDegree) {
    this.sample = sample;
    this.standard = standard;
    this.weights = weights;
    this.noise = noise;
    this.maxDegree = maxDegree;
  }

  /** The lowest degree at which some columns had to be left out, if there was one. */
  OptionalInt narrowedFrom() {
    return narrowedFrom == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(narrowedFrom);
  }

  Optional<Found> best(Dictionary dictionary) {
    int limit =
        (int) Math.min(Math.max(MAX_DICTIONARY, standard.size() + 1), sample.training.rows() / 2);
    List<Integer> variables = dictionary.active();
    Optional<Found> best = Optional.empty();
    for (int degree = 1; degree <= maxDegree && !isAtNoise(best); degree++) {
      sample
          .training
          .context()
          .settings()
          .progress()
          .report("looking for laws of degree " + degree, 0, 0);
      while (!variables.isEmpty() && dictionary.terms(variables, degree, limit).isEmpty()) {
        narrowedFrom = Math.min(narrowedFrom, degree);
        variables = variables.subList(0, variables.size() - 1);
      }
      if (variables.isEmpty()) {
        break;
      }
      List<Term> terms = dictionary.terms(variables, degree, limit).orElseThrow();
      Subspace space = fit(sample.training, terms);
      Map<Monomial, Complex> dense = new LinkedHashMap<>();
      IntStream.range(0, terms.size())
          .forEach(j -> dense.put(terms.get(j).monomial(), Complex.of(space.coefficient(j))));
      Surface surface = new Surface(dense, weights);
      double[] dependence = surface.dependence(sample.heldOut);
      variables =
          variables.stream().sorted(Comparator.comparingDouble(i -> -dependence[i])).toList();
      if (space.distance() < 0.9 * best.map(Found::distance).orElse(MAX_DISTANCE)
          && (space.distance() < EXACT || surface.isSimple(sample.heldOut))) {
        best =
            Stream.concat(best.stream(), sparse(space, terms).stream())
                .min(Comparator.comparingDouble(Found::score));
      }
    }
    return best.map(found -> shortened(found, dictionary))
        .or(() -> shortOnFewRows(dictionary, limit))
        .filter(found -> sample.heldOut.size() >= 3 || found.distance <= MAX_DISTANCE_ON_FEW_ROWS)
        .filter(
            found ->
                found.distance <= Math.min(MAX_DISTANCE, Math.max(EXACT, 2 * noise.orElse(1))));
  }

  /** All polynomials in the terms, measured by their distance from the rows. */
  Subspace fit(Data data, List<Term> terms) {
    Matrix factor = data.factor(terms);
    return Subspace.of(factor, gram(factor, terms), RIDGE, data.context());
  }

  private Matrix gram(Matrix factor, List<Term> terms) {
    return GradientGram.of(
        factor, terms, terms.size(), i -> weights[i], sample.training.context().linearAlgebra(0));
  }

  /** The law, or a short one that scores better: in its variables, or of its degree in any. */
  private Found shortened(Found law, Dictionary dictionary) {
    List<Integer> variables =
        law.support.stream()
            .flatMapToInt(term -> Term.of(term).support())
            .distinct()
            .sorted()
            .boxed()
            .toList();
    Stream<Optional<List<Term>>> own =
        IntStream.iterate(
                Math.min(maxDegree, MAX_SHORT_DICTIONARY),
                degree -> degree > 0,
                degree -> degree - 1)
            .mapToObj(degree -> dictionary.terms(variables, degree, MAX_SHORT_DICTIONARY));
    Optional<List<Term>> any =
        dictionary.terms(
            dictionary.active(),
            law.support.stream().mapToInt(Monomial::degree).max().orElse(1),
            MAX_SHORT_DICTIONARY);
    Stream<Found> others =
        Stream.concat(own.flatMap(Optional::stream).limit(1), any.stream())
            .flatMap(terms -> shortLaws(terms, law.support.size()));
    return Stream.concat(Stream.of(law), others)
        .min(Comparator.comparingDouble(Found::score))
        .orElseThrow();
  }

  /** The best short law in dictionaries that have too many terms for a dense fit to the rows. */
  private Optional<Found> shortOnFewRows(Dictionary dictionary, int denseLimit) {
    long rows = sample.training.rows();
    return IntStream.rangeClosed(1, Math.min(maxDegree, MAX_SHORT_DICTIONARY))
        .mapToObj(degree -> dictionary.terms(dictionary.active(), degree, MAX_SHORT_DICTIONARY))
        .flatMap(Optional::stream)
        .filter(terms -> terms.size() > denseLimit)
        .flatMap(
            terms ->
                shortLaws(terms, (int) rows / 2)
                    .filter(
                        found ->
                            found.surface.rmsDistance(sample.usable) <= MAX_DISTANCE_ON_FEW_ROWS)
                    // A product that vanishes at a column's commonest values is near most decoys
                    // too.
                    .filter(
                        found ->
                            found.surface.medianDistance(sample.decoys(List.of()))
                                > 10 * MAX_DISTANCE_ON_FEW_ROWS)
                    .min(
                        Comparator.comparingDouble(
                            found -> found.score() + FEW_ROWS_PRICE * found.support.size() / rows))
                    .stream())
        .findFirst();
  }

  private Stream<Found> shortLaws(List<Term> terms, int longest) {
    sample.training.context().checkpoint();
    Matrix factor = sample.training.factor(terms);
    return new ShortLaws(
            terms,
            factor,
            gram(factor, terms),
            standard,
            sample.training.context().linearAlgebra(0))
        .closest(longest).stream().flatMap(polynomial -> validated(polynomial).stream());
  }

  /**
   * The polynomial without a factor that all its terms share, with its distance on the held-out
   * rows.
   */
  private Optional<Found> validated(Map<Monomial, Complex> multiple) {
    Monomial factor =
        Monomial.of(
            IntStream.range(0, standard.size())
                .map(
                    i ->
                        multiple.keySet().stream()
                            .mapToInt(term -> term.exponent(i))
                            .min()
                            .orElse(0))
                .toArray());
    Map<Monomial, Complex> polynomial = new LinkedHashMap<>();
    multiple.forEach((term, coefficient) -> polynomial.put(term.dividedBy(factor), coefficient));
    Surface surface = new Surface(standard.fromTable(polynomial), weights);
    // A law times a switch is exact wherever the switch is off, which must not count in its favour.
    boolean switched = surface.variables().anyMatch(sample::isSwitch);
    double distance =
        Math.max(
            surface.rmsDistance(sample.heldOut),
            switched ? surface.pooledDistance(sample.heldOut) : 0);
    return surface.isSimple(sample.heldOut)
        ? Optional.of(new Found(List.copyOf(polynomial.keySet()), surface, distance))
        : Optional.empty();
  }

  private boolean isAtNoise(Optional<Found> best) {
    return best.isPresent() && best.get().distance <= Math.max(EXACT, 1.15 * noise.orElse(0));
  }

  private Optional<Found> sparse(Subspace space, List<Term> terms) {
    double chance = 5.0 / (sample.training.rows() - terms.size());
    return new Sparsifier(1 + TERM_PRICE + chance, EXACT, sample.training.context())
        .sparse(space, terms, standard)
        .filter(choice -> choice.support().cardinality() <= MAX_LAW_TERMS)
        .flatMap(
            choice -> {
              Map<Monomial, Complex> polynomial = new LinkedHashMap<>();
              choice.support().stream()
                  .forEach(
                      j ->
                          polynomial.put(
                              terms.get(j).monomial(), Complex.of(choice.space().coefficient(j))));
              return validated(polynomial);
            });
  }
}
