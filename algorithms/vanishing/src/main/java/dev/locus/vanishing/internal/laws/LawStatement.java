package dev.locus.vanishing.internal.laws;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Law;
import dev.locus.api.spi.TermOrder;
import dev.locus.vanishing.internal.factor.GradientGram;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * States a law whose terms are known: its coefficients from all rows that are not held out, and its
 * evidence.
 */
final class LawStatement {
  /** A round number is suggested within this many standard errors. */
  private static final double NEAR = 3.5;

  /** Round numbers must lie this many standard errors apart, or one would be near by chance. */
  private static final double APART = 60;

  private LawStatement() {}

  static Law of(List<Monomial> found, LawFinder finder, Sample sample, TermOrder order) {
    Coordinates standard = sample.standard;
    List<Monomial> support = found.stream().sorted(order.reversed()).toList();
    List<Term> terms = closure(support);
    BitSet all = new BitSet();
    all.set(0, terms.size());
    Sparsifier.Choice choice =
        Sparsifier.inTableUnits(
            new Sparsifier.Choice(finder.fit(sample.rest, terms), all),
            terms,
            standard,
            terms.size());
    for (int j = terms.size() - 1; j >= 0; j--) {
      choice = support.contains(terms.get(j).monomial()) ? choice : choice.without(j);
    }
    Subspace space = choice.space();
    int lead = terms.indexOf(Term.of(support.get(0)));
    Map<Monomial, Complex> fitted = new LinkedHashMap<>();
    Map<Monomial, Complex> round = new LinkedHashMap<>();
    for (Monomial monomial : support) {
      int j = terms.indexOf(Term.of(monomial));
      double value = space.coefficient(j) / space.coefficient(lead);
      fitted.put(monomial, Complex.of(value));
      round.put(
          monomial,
          Complex.of(
              j == lead
                  ? 1
                  : round(
                      value,
                      space.standardError(
                          j, lead, Math.max(1, sample.rest.rows() - support.size())))));
    }
    Surface surface =
        new Surface(
            standard.fromTable(fitted),
            DoubleStream.generate(() -> 1).limit(standard.size()).toArray());
    double rms =
        Math.sqrt(
            sample.heldOut.stream()
                .mapToDouble(surface::value)
                .map(value -> value * value)
                .average()
                .orElse(0));
    boolean repeats =
        support.size() == 2
            && support.stream().allMatch(term -> term.degree() == 1)
            && round.containsValue(Complex.of(-1));
    return new Law(
        repeats ? Law.Kind.DUPLICATE : Law.Kind.RELATION,
        Polynomial.of(standard.names(), fitted),
        surface.rmsDistance(sample.heldOut),
        rms,
        redundant(support, surface, sample).mapToObj(standard.names()::get).toList(),
        support.stream().allMatch(term -> isSame(round, fitted, term))
            ? Optional.empty()
            : Optional.of(Polynomial.of(standard.names(), round)));
  }

  /** Whether two coefficients differ by rounding errors only. */
  private static boolean isSame(
      Map<Monomial, Complex> first, Map<Monomial, Complex> second, Monomial term) {
    double value = first.getOrDefault(term, Complex.ZERO).re();
    return Math.abs(value - second.getOrDefault(term, Complex.ZERO).re())
        <= 1e-12 * Math.abs(value);
  }

  /**
   * The variables in which the law is monotonic on the rows and which matter to it, so that the
   * others determine them.
   */
  private static IntStream redundant(List<Monomial> support, Surface surface, Sample sample) {
    double[] dependence = surface.dependence(sample.heldOut);
    double least = 0.01 * Arrays.stream(dependence).max().orElse(0);
    return IntStream.range(0, dependence.length)
        .filter(i -> dependence[i] > least)
        .filter(
            i -> {
              long rising =
                  sample.heldOut.stream()
                      .filter(
                          point -> {
                            double[] gradient = new double[point.length];
                            surface.evaluate(point, gradient);
                            return gradient[i] > 0;
                          })
                      .count();
              return rising == 0
                  || rising == sample.heldOut.size()
                  || support.stream().allMatch(term -> term.exponent(i) <= 1);
            });
  }

  /**
   * The value with one or two digits, or as a whole number or simple fraction, if the data supports
   * that.
   */
  private static double round(double value, double error) {
    double slack = Math.max(error, 1e-12 * Math.abs(value));
    int magnitude = (int) Math.floor(Math.log10(Math.abs(value)));
    for (double step :
        new double[] {
          Math.pow(10, magnitude),
          1,
          0.5,
          0.25,
          1 / 3.0,
          Math.pow(10, magnitude - 1),
          Math.pow(10, magnitude - 2)
        }) {
      double nearest = Double.parseDouble(Numerals.rounded(Math.rint(value / step) * step, 15));
      if (nearest != 0 && step >= APART * slack && Math.abs(nearest - value) <= NEAR * slack) {
        return nearest;
      }
    }
    return value;
  }

  /** The order ideal that the terms generate, lowest degree first. */
  private static List<Term> closure(List<Monomial> support) {
    List<Term> terms = support.stream().map(Term::of).toList();
    for (int size = 0; size < terms.size(); ) {
      size = terms.size();
      terms = GradientGram.withDivisors(terms);
    }
    return terms.stream()
        .sorted(Comparator.comparingInt(term -> term.monomial().degree()))
        .toList();
  }
}
