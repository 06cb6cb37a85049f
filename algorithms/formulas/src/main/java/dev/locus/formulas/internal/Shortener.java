package dev.locus.formulas.internal;

import dev.locus.api.NoAnswerException;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Product;
import dev.locus.exact.internal.parse.Expression.Reciprocal;
import dev.locus.exact.internal.parse.Expression.Sum;
import dev.locus.formulas.internal.NormalForms.Form;
import dev.locus.formulas.internal.text.Complexity;
import dev.locus.formulas.internal.text.Trees;
import dev.locus.formulas.internal.theory.Theory;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds a short way to write a formula. From the inside out, it replaces each part, each run of
 * factors and the plain terms of each sum by their normal form wherever that is no longer.
 *
 * @param <C> the coefficients
 */
final class Shortener<C> {
  private static final int LONGEST_RUN = 6;
  private static final int MAX_RUN_TERMS = 500;

  /** A formula with its value. */
  private record Part<C>(Expression formula, FreePolynomial<C> value) {}

  private final Theory<C> theory;
  private final FreeAlgebra<C> algebra;
  private final NormalForms<C> forms;
  private final IdentityHashMap<Expression, Expression> shortened = new IdentityHashMap<>();

  Shortener(Theory<C> theory, NormalForms<C> forms) {
    this.theory = theory;
    this.algebra = theory.alphabet().algebra();
    this.forms = forms;
  }

  /**
   * A formula that is no longer than this one; or the normal form, if that has fewer different
   * inverses and is no longer than this one multiplied out, which is the paper's measure.
   */
  Expression simplest(Expression e) {
    List<Form<C>> whole = forms.of(value(e));
    Expression rebuilt = rebuild(e);
    Optional<Form<C>> noLonger = forms.within(forms.length(rebuilt), whole);
    if (noLonger.isPresent()) {
      return forms.use(noLonger.get());
    }
    int inverses = Complexity.inverses(rebuilt);
    return forms
        .within(
            forms.length(theory.speller().spell(value(e))),
            whole.stream().filter(form -> Complexity.inverses(form.formula()) < inverses).toList())
        .map(forms::use)
        .orElse(rebuilt);
  }

  Expression normalForm(Expression e) {
    return forms.of(value(e)).stream()
        .findFirst()
        .map(forms::use)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    NoAnswerException.Reason.LIMIT,
                    "the normal form passes the limit on work or memory; simplify the parts one by"
                        + " one"));
  }

  private Expression shorten(Expression e) {
    Expression known = shortened.get(e);
    if (known == null) {
      known = e instanceof Reciprocal ? e : replace(new Part<>(rebuild(e), value(e))).formula();
      shortened.put(e, known);
    }
    return known;
  }

  /** The same operation on shortened operands. */
  private Expression rebuild(Expression e) {
    theory.context().checkpoint();
    List<Part<C>> parts = new ArrayList<>();
    for (Expression part : Trees.parts(e)) {
      parts.add(new Part<>(shorten(part), value(part)));
    }
    if (e instanceof Product) {
      return product(parts);
    }
    return e instanceof Sum ? sum(parts) : Trees.withParts(e, formulas(parts));
  }

  /** Gathers the terms that multiplying out does not lengthen, so that they can cancel. */
  private Expression sum(List<Part<C>> terms) {
    Map<Boolean, List<Part<C>>> plain =
        terms.stream()
            .collect(
                Collectors.partitioningBy(
                    term ->
                        term.value().size() <= 1
                            || theory.alphabet().weight(term.value())
                                <= forms.length(term.formula())));
    List<Part<C>> gathered = plain.getOrDefault(true, List.of());
    if (gathered.size() < 2) {
      return Trees.sum(formulas(terms));
    }
    List<Part<C>> all = new ArrayList<>(plain.getOrDefault(false, List.of()));
    all.add(
        replace(
            new Part<>(
                Trees.sum(formulas(gathered)),
                algebra.sum(gathered.stream().map(Part::value).toList()))));
    return Trees.sum(formulas(all));
  }

  /** Takes the factors from the left, and merges the last few whenever that shortens them. */
  private Expression product(List<Part<C>> factors) {
    List<Part<C>> kept = new ArrayList<>();
    for (Part<C> factor : factors) {
      kept.add(factor);
      boolean merged = true;
      while (merged) {
        merged = mergeLast(kept);
      }
    }
    return Trees.product(formulas(kept));
  }

  private boolean mergeLast(List<Part<C>> factors) {
    int end = factors.size();
    FreePolynomial<C> value = factors.get(end - 1).value();
    for (int start = end - 2;
        start >= Math.max(0, end - LONGEST_RUN) && !forms.isExhausted();
        start--) {
      if ((long) value.size() * factors.get(start).value().size() > MAX_RUN_TERMS) {
        return false;
      }
      value = algebra.multiply(factors.get(start).value(), value);
      List<Part<C>> run = factors.subList(start, end);
      Optional<Form<C>> shorter =
          forms.within(forms.length(Trees.product(formulas(run))) - 1, forms.of(value));
      if (shorter.isPresent()) {
        run.clear();
        factors.add(new Part<>(forms.use(shorter.get()), value));
        return true;
      }
    }
    return false;
  }

  private Part<C> replace(Part<C> part) {
    return forms
        .within(forms.length(part.formula()), forms.of(part.value()))
        .map(form -> new Part<>(forms.use(form), part.value()))
        .orElse(part);
  }

  private FreePolynomial<C> value(Expression e) {
    return theory.expand(e).get(0, 0);
  }

  private static <C> List<Expression> formulas(List<Part<C>> parts) {
    return parts.stream().map(Part::formula).toList();
  }
}
