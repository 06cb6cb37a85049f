package dev.locus.vanishing.internal;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.RelationOptions;
import dev.locus.vanishing.internal.laws.LawSearch;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Moments;
import dev.locus.vanishing.internal.walk.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses the ε under which a method accepts the laws that were found. */
final class Threshold {
  private static final double MARGIN = 2;

  /**
   * Without a law or a known noise, what counts as vanishing, as a share of the columns' spread.
   */
  private static final double DEFAULT_LEVEL = 0.01;

  private static final double ROUNDING_LEVEL = 1e-10;

  private Threshold() {}

  static double choose(
      Method method, List<Law> laws, Data data, Moments moments, RelationOptions options) {
    Coordinates coordinates = data.space().coordinates();
    double spread =
        coordinates.axes().stream()
            .mapToDouble(axis -> moments.spread(axis.column()) / axis.unit())
            .filter(s -> s > 0)
            .average()
            .orElse(1);
    double level =
        options
            .noise()
            .map(
                noise ->
                    Arrays.stream(LawSearch.relativeNoise(noise, moments, coordinates.size()))
                        .max()
                        .orElse(0))
            .orElse(DEFAULT_LEVEL / MARGIN);
    double perRow =
        laws.stream()
            .filter(law -> law.kind() == Law.Kind.RELATION)
            .mapToDouble(law -> perRow(method, law, coordinates, spread))
            .max()
            .orElse(level * spread);
    double gathered =
        switch (method) {
          case ABM, BB_ABM, AVI -> Math.sqrt((double) data.rows());
          case H_BASIS, NBM -> Math.sqrt(2 * Math.log(data.rows() + 1.0));
          case GRADIENT_ABM, SOI -> 1;
        };
    return Double.parseDouble(
        Numerals.rounded(MARGIN * Math.max(perRow, ROUNDING_LEVEL * spread) * gathered, 2));
  }

  /** A law's typical error on one row, in the method's measure. */
  private static double perRow(Method method, Law law, Coordinates coordinates, double spread) {
    Map<Monomial, Complex> terms = new LinkedHashMap<>();
    law.polynomial().terms().forEach(term -> terms.put(term.monomial(), term.coefficient()));
    Map<Monomial, Complex> scaled = coordinates.fromTable(terms);
    return switch (method) {
      case ABM, AVI, H_BASIS ->
          law.rms() / Math.sqrt(scaled.values().stream().mapToDouble(c -> c.abs() * c.abs()).sum());
      case BB_ABM ->
          law.rms()
              / scaled.getOrDefault(law.polynomial().terms().get(0).monomial(), Complex.ONE).abs();
      case GRADIENT_ABM, NBM, SOI -> law.typicalError() * spread;
    };
  }
}
