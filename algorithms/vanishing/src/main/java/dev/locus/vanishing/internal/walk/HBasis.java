package dev.locus.vanishing.internal.walk;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Terms;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Sauer's approximate H-basis (Limbeck, Algorithm 27). Each degree starts from the forms that are
 * orthogonal to the multiples of earlier relations, makes them vanish at the points used so far,
 * and splits them by a pivoted QR decomposition into those that interpolate one more point each and
 * those that are at most ε at every point.
 */
final class HBasis {
  private static final double ROUNDING = 0x1p-44;

  private final List<double[]> points;
  private final Context context;
  private final List<Term> terms = new ArrayList<>();
  private final List<Column> termValues = new ArrayList<>();
  private final List<Evaluated> interpolating = new ArrayList<>();
  private final List<Integer> usedPoints = new ArrayList<>();
  private final List<Evaluated> vanishing = new ArrayList<>();

  /** A polynomial's coefficients over the terms so far, and its values at the points. */
  private record Evaluated(Column coefficients, Column values) {
    void add(double factor, Evaluated other) {
      coefficients.add(Complex.of(factor), other.coefficients);
      values.add(Complex.of(factor), other.values);
    }

    Evaluated times(double factor) {
      return new Evaluated(coefficients.times(factor), values.times(factor));
    }
  }

  private HBasis(List<double[]> points, Context context) {
    this.points = points;
    this.context = context;
  }

  static Basis run(List<double[]> points, Border border, double eps, Context context) {
    HBasis basis = new HBasis(points, context);
    List<Term> forms = border.next(List.of(), -1);
    boolean complete = false;
    for (int degree = 0;
        !complete && border.takes(degree, basis.terms.size() + forms.size(), 0);
        degree++) {
      int before = basis.interpolating.size();
      basis.split(basis.candidates(forms, degree), degree == 0 ? 0 : eps);
      complete = basis.interpolating.size() == before;
      forms = border.next(basis.terms, degree);
    }
    List<Fitted> relations = basis.vanishing.stream().map(basis::fitted).toList();
    return new Basis(
        List.of(),
        relations,
        complete,
        basis.interpolating.stream().map(f -> basis.combination(f.coefficients, 1)).toList(),
        List.of(
            "An H-basis has no order ideal or border: the complement lists its interpolating"
                + " polynomials, and each relation is monic in its largest term of top degree."));
  }

  /**
   * An orthonormal basis of the new polynomials of one degree that vanish at the points used so
   * far.
   */
  private List<Evaluated> candidates(List<Term> forms, int degree) {
    int offset = terms.size();
    terms.addAll(forms);
    forms.forEach(
        term ->
            termValues.add(
                Column.of(
                    points.stream()
                        .mapToDouble(point -> Terms.value(term.monomial(), point))
                        .toArray())));
    List<Evaluated> basis = new ArrayList<>();
    for (Column form : complement(forms, degree)) {
      context.checkpoint();
      Evaluated f =
          new Evaluated(Column.zero(terms.size(), false), Column.zero(points.size(), false));
      for (int j = 0; j < forms.size(); j++) {
        f.coefficients.set(offset + j, form.get(j));
        f.values.add(form.get(j), termValues.get(offset + j));
      }
      for (int k = 0; k < interpolating.size(); k++) {
        f.add(
            -f.values.re(usedPoints.get(k)) / interpolating.get(k).values.re(usedPoints.get(k)),
            interpolating.get(k));
      }
      for (int sweep = 0; sweep < 2; sweep++) {
        basis.forEach(earlier -> f.add(-earlier.coefficients.dot(f.coefficients).re(), earlier));
      }
      if (!Double.isFinite(f.values.norm())) {
        throw new BadInputException(
            "the terms of degree " + degree + " overflow floating point; use --scale standard");
      }
      basis.add(f.times(1 / f.coefficients.norm()));
    }
    return basis;
  }

  /** The forms of a degree that are orthogonal to all multiples of the relations' leading forms. */
  private List<Column> complement(List<Term> forms, int degree) {
    Map<Monomial, Integer> position = new HashMap<>();
    forms.forEach(term -> position.put(term.monomial(), position.size()));
    List<double[]> multiples = new ArrayList<>();
    for (Evaluated relation : vanishing) {
      int own = degreeOf(relation);
      for (Term factor :
          terms.stream().filter(term -> term.monomial().degree() == degree - own).toList()) {
        double[] multiple = new double[forms.size()];
        IntStream.range(0, relation.coefficients.length())
            .filter(j -> terms.get(j).monomial().degree() == own)
            .forEach(
                j ->
                    multiple[
                            position.getOrDefault(
                                terms.get(j).monomial().times(factor.monomial()), 0)] =
                        relation.coefficients.re(j));
        double norm = Column.of(multiple).norm();
        multiples.add(Arrays.stream(multiple).map(entry -> entry / norm).toArray());
      }
    }
    int size = forms.size();
    LinearAlgebra.Svd svd =
        context
            .linearAlgebra(size)
            .svd(
                Matrix.real(
                    Math.max(size, multiples.size()),
                    size,
                    (i, j) -> i < multiples.size() ? multiples.get(i)[j] : 0));
    return IntStream.range(0, size)
        .filter(j -> svd.values().get(j) < 1e-8)
        .mapToObj(j -> Column.of(svd.v(), j))
        .toList();
  }

  /**
   * Rotates the polynomials so that one after another takes all of their values at the point where
   * these are largest.
   */
  private void split(List<Evaluated> candidates, double eps) {
    List<Evaluated> rest = new ArrayList<>(candidates);
    while (!rest.isEmpty()) {
      context.checkpoint();
      double[] sizes =
          IntStream.range(0, points.size())
              .mapToDouble(
                  i ->
                      Math.sqrt(
                          rest.stream().mapToDouble(f -> f.values.re(i) * f.values.re(i)).sum()))
              .toArray();
      usedPoints.forEach(used -> sizes[used] = 0);
      int point =
          IntStream.range(0, sizes.length)
              .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
              .orElseThrow();
      double rounding =
          ROUNDING
              * termValues.stream()
                  .mapToDouble(values -> Math.abs(values.re(point)))
                  .max()
                  .orElse(0);
      if (sizes[point] <= Math.max(eps, rounding)) {
        break;
      }
      Evaluated pivot = rest.remove(0);
      for (int j = 0; j < rest.size(); j++) {
        Evaluated other = rest.get(j);
        double radius = Math.hypot(pivot.values.re(point), other.values.re(point));
        double cos = radius == 0 ? 1 : pivot.values.re(point) / radius;
        double sin = radius == 0 ? 0 : other.values.re(point) / radius;
        rest.set(j, other.times(cos));
        rest.get(j).add(-sin, pivot);
        pivot = pivot.times(cos);
        pivot.add(sin, other);
      }
      interpolating.add(pivot);
      usedPoints.add(point);
    }
    vanishing.addAll(rest);
  }

  private int degreeOf(Evaluated f) {
    return terms.get(f.coefficients.length() - 1).monomial().degree();
  }

  private Fitted fitted(Evaluated f) {
    int lead =
        IntStream.range(0, f.coefficients.length())
            .filter(j -> terms.get(j).monomial().degree() == degreeOf(f))
            .reduce(
                (a, b) -> Math.abs(f.coefficients.re(b)) >= Math.abs(f.coefficients.re(a)) ? b : a)
            .orElseThrow();
    Map<Term, Complex> coefficients = new LinkedHashMap<>(Map.of(terms.get(lead), Complex.ONE));
    combination(f.coefficients, f.coefficients.re(lead)).forEach(coefficients::putIfAbsent);
    double largest =
        IntStream.range(0, points.size())
            .mapToDouble(i -> Math.abs(f.values.re(i)))
            .max()
            .orElse(0);
    return new Fitted(
        coefficients, largest, f.values.norm() / Math.abs(f.coefficients.re(lead)), false);
  }

  private Map<Term, Complex> combination(Column coefficients, double divisor) {
    Map<Term, Complex> combination = new LinkedHashMap<>();
    IntStream.range(0, coefficients.length())
        .filter(j -> Math.abs(coefficients.re(j)) > 0x1p-50)
        .forEach(j -> combination.put(terms.get(j), Complex.of(coefficients.re(j) / divisor)));
    return combination;
  }
}
