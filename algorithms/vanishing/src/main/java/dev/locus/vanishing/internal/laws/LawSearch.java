package dev.locus.vanishing.internal.laws;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Monomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Noise;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.Scaling;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.TermOrder;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects laws one at a time. After each, one of its terms leaves the dictionary, which removes
 * its multiples from the search. A candidate counts as new only if it fits the rows far better than
 * decoys that obey the earlier laws and nothing else.
 */
public final class LawSearch {
  private static final int DEFAULT_DEGREE = 4;
  private static final int MIN_ROWS = 8;
  private static final int MAX_LAWS = 12;
  private static final int MAX_OPTIONS = 3;

  /**
   * A column with two values has no noise, so a row cannot come nearer to a law by moving in it.
   */
  private static final double SWITCH_WEIGHT = 0.03;

  private LawSearch() {}

  /** The laws, best first. What limited the search is added to the warnings. */
  public static List<Law> run(
      Table table,
      Moments moments,
      RelationOptions options,
      TermOrder order,
      Context context,
      List<String> warnings) {
    int n = table.columns().size();
    Coordinates standard =
        Coordinates.of(table, IntStream.range(0, n).toArray(), Scaling.STANDARD, moments);
    Optional<double[]> noise = options.noise().map(given -> relativeNoise(given, moments, n));
    if (table.isComplex() || !options.subideal().isEmpty()) {
      warnings.add(
          "Laws are sought only in real tables and without a subideal; set --eps to suit the"
              + " noise.");
      return List.of();
    }
    Sample sample = new Sample(table, standard, context);
    TrivialLaws trivial =
        new TrivialLaws(
            table, moments, sample, options.maxDegree().orElse(DEFAULT_DEGREE), context);
    if (!sample.spoiled.isEmpty()) {
      warnings.add(
          "The search for laws left out rows with gross outliers in "
              + sample.spoiled.stream()
                  .map(name -> "'" + name + "'")
                  .collect(Collectors.joining(", "))
              + ". They still count in each column's spread and in the relations; --where removes"
              + " them.");
    }
    if (sample.usable.size() < MIN_ROWS) {
      warnings.add(
          "With fewer than "
              + MIN_ROWS
              + " different rows none can be held out to confirm a law; set --eps to suit the"
              + " noise.");
      return trivial.laws();
    }
    double level = noise.map(levels -> Arrays.stream(levels).max().orElse(0)).orElse(0.0);
    double[] weights =
        IntStream.range(0, n)
            .mapToDouble(
                i ->
                    level == 0
                        ? (sample.isSwitch(i) ? SWITCH_WEIGHT : 1)
                        : Math.max(noise.orElseThrow()[i] / level, 1e-3))
            .toArray();
    LawFinder finder =
        new LawFinder(
            sample,
            standard,
            weights,
            noise.isPresent() ? OptionalDouble.of(level) : OptionalDouble.empty(),
            options.maxDegree().orElse(DEFAULT_DEGREE));
    List<LawFinder.Found> found = collect(finder, sample, trivial.dictionary());
    finder
        .narrowedFrom()
        .ifPresent(
            degree ->
                warnings.add(
                    "From degree "
                        + degree
                        + " on, laws were sought only among the columns that depend most on one"
                        + " another; --columns narrows the search."));
    if (found.size() == MAX_LAWS) {
      warnings.add("The search for laws stops at " + MAX_LAWS + "; --columns narrows it.");
    }
    Stream<Law> laws =
        found.stream()
            .sorted(Comparator.comparingDouble(LawFinder.Found::score))
            .map(law -> LawStatement.of(law.support(), finder, sample, order));
    return Stream.concat(laws, trivial.laws().stream()).toList();
  }

  /** The noise in each column as a share of its standard deviation. */
  public static double[] relativeNoise(Noise noise, Moments moments, int columns) {
    List<Double> levels = noise.levels();
    if (levels.size() != 1 && levels.size() != columns) {
      throw new BadInputException(
          "there are "
              + levels.size()
              + " noise levels for "
              + Numerals.count(columns, "column")
              + "; give one, or one for each");
    }
    return IntStream.range(0, columns)
        .mapToDouble(
            i ->
                moments.spread(i) == 0
                    ? 0
                    : levels.get(i % levels.size()) / (noise.relative() ? 1 : moments.spread(i)))
        .toArray();
  }

  private static List<LawFinder.Found> collect(LawFinder finder, Sample sample, Dictionary start) {
    List<LawFinder.Found> laws = new ArrayList<>();
    List<Dictionary> options = List.of(start);
    while (laws.size() < MAX_LAWS) {
      List<double[]> decoys = sample.decoys(laws.stream().map(LawFinder.Found::surface).toList());
      Optional<Map.Entry<LawFinder.Found, Dictionary>> next =
          options.stream()
              .flatMap(dictionary -> nextLaw(finder, sample, decoys, dictionary).stream())
              .min(Comparator.comparingDouble(entry -> entry.getKey().score()));
      if (next.isEmpty()) {
        break;
      }
      laws.add(next.get().getKey());
      // The next law is simplest when it can use the right terms of this one, so small problems try
      // several.
      Dictionary used = next.get().getValue();
      options =
          corners(next.get().getKey().support()).stream()
              .limit(used.active().size() <= 8 && laws.size() <= 3 ? MAX_OPTIONS : 1)
              .map(used::without)
              .toList();
    }
    return laws;
  }

  /**
   * The best new law, with the dictionary in which it was found. A consequence of known laws costs
   * its main variable.
   */
  private static Optional<Map.Entry<LawFinder.Found, Dictionary>> nextLaw(
      LawFinder finder, Sample sample, List<double[]> decoys, Dictionary dictionary) {
    return finder
        .best(dictionary)
        .flatMap(
            found -> {
              if (beatsDecoys(found, sample, decoys)) {
                return Optional.of(Map.entry(found, dictionary));
              }
              double[] dependence = found.surface().dependence(sample.heldOut);
              int main =
                  dictionary.active().stream()
                      .max(Comparator.comparingDouble(i -> dependence[i]))
                      .orElseThrow();
              return nextLaw(
                  finder,
                  sample,
                  decoys,
                  dictionary.without(Monomial.variable(dictionary.variables(), main)));
            });
  }

  /** A law with a switch may say nothing in one of its positions, which a median would hide. */
  private static boolean beatsDecoys(LawFinder.Found found, Sample sample, List<double[]> decoys) {
    Surface surface = found.surface();
    boolean switched = surface.variables().anyMatch(sample::isSwitch);
    double rows = switched ? found.distance() : surface.medianDistance(sample.heldOut);
    double chance = switched ? surface.rmsDistance(decoys) : surface.medianDistance(decoys);
    return rows < LawFinder.MAX_DISTANCE * chance && chance > 1e-5;
  }

  /**
   * The terms that divide no other one: low degrees first, and among them those of the later
   * columns, which tend to be results.
   */
  private static List<Monomial> corners(List<Monomial> support) {
    return support.stream()
        .filter(term -> support.stream().filter(term::divides).count() == 1)
        .sorted(
            Comparator.comparingInt(Monomial::degree)
                .thenComparing(Monomial::exponents, Arrays::compare))
        .toList();
  }
}
