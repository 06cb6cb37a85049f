package dev.locus.recovery.internal.rational;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.exact.internal.groebner.MultiplicationTable;
import dev.locus.exact.internal.groebner.Staircase;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A border prebasis: for each border term b, the polynomial b − Σ cₜ·t over the order ideal. Terms
 * are numbered as in its {@link MultiplicationTable}.
 */
final class Prebasis {
  private final List<String> variables;
  private final MultiplicationTable table;

  /** For each border term, its cₜ. */
  private final GaussianRational[][] forms;

  /** For each of the problem's polynomials, the place of its border term. */
  private final int[] places;

  private Prebasis(
      List<String> variables, MultiplicationTable table, GaussianRational[][] forms, int[] places) {
    this.variables = variables;
    this.table = table;
    this.forms = forms;
    this.places = places;
  }

  static Prebasis of(RecoveryProblem problem) {
    int n = problem.variables().size();
    int size = problem.orderIdeal().size();
    Memory.require(64.0 * size * size * (n + 2), "the multiplication matrices");
    Set<Monomial> inside = Set.copyOf(problem.orderIdeal());
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, problem.variables());
    List<Polynomial<GaussianRational>> polynomials =
        problem.polynomials().stream().map(g -> ring.sum(g.terms().stream())).toList();
    List<Polynomial.Term<GaussianRational>> leads =
        polynomials.stream()
            .flatMap(g -> g.terms().stream().filter(term -> !inside.contains(term.monomial())))
            .toList();
    MultiplicationTable table =
        new MultiplicationTable(
            new Staircase(n, leads.stream().map(Polynomial.Term::monomial).toList()), ring.order());
    int[] places = leads.stream().mapToInt(lead -> table.number(lead.monomial()) - size).toArray();
    GaussianRational[][] forms = new GaussianRational[places.length][size];
    for (int k = 0; k < places.length; k++) {
      GaussianRational factor = leads.get(k).coefficient().inverse().negate();
      Arrays.fill(forms[places[k]], GaussianRational.ZERO);
      for (Polynomial.Term<GaussianRational> term : polynomials.get(k).terms()) {
        if (inside.contains(term.monomial())) {
          forms[places[k]][table.number(term.monomial())] = term.coefficient().times(factor);
        }
      }
    }
    return new Prebasis(problem.variables(), table, forms, places);
  }

  /** The prebasis on the same terms with other coefficients. */
  Prebasis with(GaussianRational[][] otherForms) {
    return new Prebasis(variables, table, otherForms, places);
  }

  /** The prebasis in the variables xᵢ/sizeᵢ. */
  Prebasis inUnits(List<Rational> sizes) {
    if (sizes.stream().allMatch(Rational.ONE::equals)) {
      return this;
    }
    Function<Monomial, Rational> size =
        term ->
            IntStream.range(0, sizes.size())
                .mapToObj(i -> Fields.RATIONALS.power(sizes.get(i), term.exponent(i)))
                .reduce(Rational.ONE, Rational::times);
    List<Rational> inside = table.terms().stream().map(size).toList();
    GaussianRational[][] scaled = new GaussianRational[forms.length][inside.size()];
    for (int b = 0; b < forms.length; b++) {
      Rational lead = size.apply(table.border().get(b));
      for (int t = 0; t < inside.size(); t++) {
        scaled[b][t] = forms[b][t].times(GaussianRational.of(inside.get(t).dividedBy(lead)));
      }
    }
    return with(scaled);
  }

  MultiplicationTable table() {
    return table;
  }

  boolean isReal() {
    return Arrays.stream(forms).flatMap(Arrays::stream).allMatch(GaussianRational::isReal);
  }

  /** A number for each of the problem's polynomials, put in the order of the border. */
  double[] byBorderTerm(List<Double> values) {
    double[] ordered = new double[places.length];
    IntStream.range(0, places.length).forEach(k -> ordered[places[k]] = values.get(k));
    return ordered;
  }

  /** The polynomials in the problem's order, each with its border term first. */
  List<Polynomial<GaussianRational>> polynomials() {
    return Arrays.stream(places).mapToObj(this::polynomial).toList();
  }

  /** The cₜ in floating point, with a column for each border term. */
  Matrix coefficients() {
    Matrix all = Matrix.complex(table.size(), forms.length, (t, b) -> forms[b][t].toComplex());
    return isReal() ? all.realPart() : all;
  }

  /** The formal multiplication matrices (Definition 5.1.1). */
  List<Matrix> multiplicationMatrices() {
    Matrix coefficients = coefficients();
    int size = table.size();
    return IntStream.range(0, variables.size())
        .mapToObj(
            i ->
                Matrix.complex(
                    size,
                    size,
                    (row, t) ->
                        table.product(i, t) < size
                            ? Complex.of(table.product(i, t) == row ? 1 : 0)
                            : coefficients.get(row, table.product(i, t) - size)))
        .map(a -> coefficients.isComplex() ? a : a.realPart())
        .toList();
  }

  /** Whether the multiplication matrices commute exactly: it is a border basis (Theorem 5.1.3). */
  boolean commutes(Context context) {
    // Integers spare a gcd in each operation.
    BigInteger common = Fractions.commonDenominator(Arrays.stream(forms).flatMap(Arrays::stream));
    GaussianRational unit = GaussianRational.of(Rational.of(common));
    GaussianRational[][] whole =
        Arrays.stream(forms)
            .map(
                form ->
                    Arrays.stream(form)
                        .map(c -> Fractions.wholeMultiple(c, common))
                        .toArray(GaussianRational[]::new))
            .toArray(GaussianRational[][]::new);
    BiFunction<Integer, GaussianRational[], GaussianRational[]> times =
        (variable, element) -> multiply(variable, element, whole, unit);
    AtomicBoolean commute = new AtomicBoolean(true);
    context.parallel(
        table.size(),
        t -> {
          GaussianRational[] term = new GaussianRational[table.size()];
          Arrays.setAll(term, k -> k == t ? GaussianRational.ONE : GaussianRational.ZERO);
          for (int i = 0; i < variables.size(); i++) {
            for (int j = 0; j < i && commute.get(); j++) {
              context.checkpoint();
              if (!Arrays.equals(
                  times.apply(i, times.apply(j, term)), times.apply(j, times.apply(i, term)))) {
                commute.set(false);
              }
            }
          }
        });
    return commute.get();
  }

  /** The largest column norm in a commutator of the multiplication matrices (Theorem 5.1.15). */
  double commutator(LinearAlgebra algebra, Context context) {
    List<Matrix> a = multiplicationMatrices();
    double largest = 0;
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < i; j++) {
        context.checkpoint();
        Matrix difference =
            algebra.multiply(a.get(i), a.get(j)).minus(algebra.multiply(a.get(j), a.get(i)));
        largest = Math.max(largest, Interpolation.largestColumn(difference));
      }
    }
    return largest;
  }

  /** The largest Euclidean distance between corresponding polynomials. */
  double distanceTo(Prebasis other) {
    return Interpolation.largestColumn(
        Matrix.complex(
            table.size(),
            forms.length,
            (t, b) -> forms[b][t].minus(other.forms[b][t]).toComplex()));
  }

  private GaussianRational[] multiply(
      int variable, GaussianRational[] element, GaussianRational[][] whole, GaussianRational unit) {
    GaussianRational[] sum = new GaussianRational[element.length];
    Arrays.fill(sum, GaussianRational.ZERO);
    for (int t = 0; t < element.length; t++) {
      GaussianRational factor = element[t];
      int product = table.product(variable, t);
      if (product < sum.length) {
        sum[product] = sum[product].plus(factor.times(unit));
      } else if (!factor.isZero()) {
        Arrays.setAll(sum, k -> sum[k].plus(factor.times(whole[product - sum.length][k])));
      }
    }
    return sum;
  }

  private Polynomial<GaussianRational> polynomial(int place) {
    List<Polynomial.Term<GaussianRational>> terms = new ArrayList<>();
    terms.add(new Polynomial.Term<>(table.border().get(place), GaussianRational.ONE));
    for (int t = table.size() - 1; t >= 0; t--) {
      if (!forms[place][t].isZero()) {
        terms.add(new Polynomial.Term<>(table.terms().get(t), forms[place][t].negate()));
      }
    }
    return new Polynomial<>(variables, terms);
  }
}
