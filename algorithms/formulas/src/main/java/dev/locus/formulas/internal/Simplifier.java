package dev.locus.formulas.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.Simplification;
import dev.locus.api.formulas.SimplificationProblem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Sequence;
import dev.locus.formulas.internal.text.Complexity;
import dev.locus.formulas.internal.text.Trees;
import dev.locus.formulas.internal.theory.Blocks;
import dev.locus.formulas.internal.theory.Engine;
import dev.locus.formulas.internal.theory.Outcome;
import dev.locus.formulas.internal.theory.Presentation;
import dev.locus.formulas.internal.theory.Theory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Simplifies a formula by the Gröbner basis of its own atoms and the hypotheses (Helton, Stankus
 * and Wavrik, Section II). Where a normal form would be longer than what was written, the {@link
 * Shortener} keeps the writer's brackets.
 */
final class Simplifier implements Solver<SimplificationProblem, Simplification> {
  private static final long COMPLETION_WORK = 1_500_000;
  private static final long REDUCTION_WORK = 8_000_000;
  private static final long MAX_LENGTH = 1_000_000;

  /** Rules often come from overlaps that are a little longer than the words they rewrite. */
  private static final int EXTRA_DEGREE = 3;

  private final Engine engine;

  Simplifier(Engine engine) {
    this.engine = engine;
  }

  @Override
  public Simplification solve(SimplificationProblem problem, Context context) {
    return simplify(
        Theory.of(problem.hypotheses(), false, context), problem.expression(), problem.options());
  }

  private <C> Simplification simplify(Theory<C> theory, String text, FormulaOptions options) {
    Expression formula = theory.read(text, false);
    Blocks<C> value = theory.expand(formula);
    List<List<Expression>> entries = entries(theory, formula, value);
    entries.forEach(row -> row.forEach(theory::expand));
    theory.close();

    int degree =
        IntStream.concat(
                value.all().stream().mapToInt(FreePolynomial::degree),
                theory.premises().stream().mapToInt(premise -> 2 * premise.polynomial().degree()))
            .max()
            .orElse(0);
    List<Presentation<C>> presentations =
        options.normalForm()
            ? List.of(Presentation.chosen(theory))
            : Presentation.alternatives(theory);
    NormalForms<C> forms = new NormalForms<>(theory);
    boolean complete = false;
    for (Presentation<C> presentation : presentations) {
      Optional<Duration> time = options.maxTime().map(all -> all.dividedBy(presentations.size()));
      // Derivations show which polynomials in the parameters a rule has divided by.
      boolean traced = !theory.hypotheses().parameters().isEmpty();
      Outcome<C> outcome =
          presentation.complete(
              engine,
              traced,
              budget(theory, COMPLETION_WORK, time),
              options.maxDegree().orElse(degree + EXTRA_DEGREE),
              options.maxSize());
      if (outcome.isContradictory()) {
        theory.refuseContradictoryInverses();
        throw new BadInputException("no matrices meet the assumptions: they give 1 = 0");
      }
      complete |= outcome.cut().isEmpty();
      forms.add(presentation, outcome.rules(), budget(theory, REDUCTION_WORK, Optional.empty()));
    }

    Shortener<C> shortener = new Shortener<>(theory, forms);
    List<List<Expression>> result =
        entries.stream()
            .map(
                row ->
                    row.stream()
                        .map(options.normalForm() ? shortener::normalForm : shortener::simplest)
                        .toList())
            .toList();
    Expression whole = Trees.blocks(result);
    if (new Complexity().length(whole) > Math.max(MAX_LENGTH, new Complexity().length(formula))) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the result passes the limit of "
              + Numerals.count(MAX_LENGTH, "symbol")
              + "; simplify its parts one by one");
    }
    List<String> warnings = theory.warnings();
    if (forms.isExhausted()) {
      warnings.add(
          "Reducing some parts passed the limit on work, so they stand as they were written.");
    }
    return new Simplification(
        engine.method(),
        warnings,
        theory.speller().formula(whole),
        result.stream().flatMap(List::stream).mapToInt(Complexity::terms).sum(),
        theory.invertible(forms.coefficientsUsed()),
        complete);
  }

  /** A formula for each block: as it was written, or as operations on blocks have produced it. */
  private static <C> List<List<Expression>> entries(
      Theory<C> theory, Expression formula, Blocks<C> value) {
    if (!Trees.hasBlocks(formula)) {
      return List.of(List.of(formula));
    } else if (formula instanceof Sequence matrix) {
      List<List<Expression>> written = matrix.items().stream().map(Trees::parts).toList();
      if (written.stream().flatMap(List::stream).noneMatch(Trees::hasBlocks)) {
        return written;
      }
    }
    return value.map(theory.speller()::spell);
  }

  private static Budget budget(Theory<?> theory, long work, Optional<Duration> time) {
    return new Budget(theory.context(), time.isPresent() ? Long.MAX_VALUE : work, time);
  }
}
