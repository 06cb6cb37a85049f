package dev.locus.formulas.internal;

import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.MatrixShape;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.Completion;
import dev.locus.exact.internal.free.Elimination;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Rule;
import dev.locus.formulas.internal.text.Spelling;
import dev.locus.formulas.internal.theory.Engine;
import dev.locus.formulas.internal.theory.Outcome;
import dev.locus.formulas.internal.theory.Premise;
import dev.locus.formulas.internal.theory.Presentation;
import dev.locus.formulas.internal.theory.Speller;
import dev.locus.formulas.internal.theory.Theory;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Computes the reduced Gröbner basis of a theory, as far as the bounds allow. */
final class Completer implements Solver<CompletionProblem, FreeBasis> {
  private static final int DEFAULT_DEGREE = 10;

  /** The bound on time of a run for which the user has bounded neither degree nor time. */
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(20);

  /** The rules of a named set arise from overlaps that are up to this much longer than they are. */
  private static final int LOOK_AHEAD = 2;

  /** The work that may go into showing that a basis needs nothing beyond its bound. */
  private static final long CONFIRMATION_WORK = 100_000;

  private final Engine engine;

  Completer(Engine engine) {
    this.engine = engine;
  }

  @Override
  public FreeBasis solve(CompletionProblem problem, Context context) {
    Hypotheses hypotheses = problem.hypotheses();
    return complete(
        Theory.of(hypotheses, !hypotheses.variables().isEmpty(), context), problem.options());
  }

  private <C> FreeBasis complete(Theory<C> theory, FormulaOptions options) {
    theory.close();
    Context context = theory.context();
    Presentation<C> presentation = Presentation.chosen(theory);
    int premiseDegree =
        theory.premises().stream()
            .mapToInt(premise -> premise.polynomial().degree())
            .max()
            .orElse(0);
    int maxDegree =
        options
            .maxDegree()
            .orElse(Math.max(DEFAULT_DEGREE, Math.min(2 * premiseDegree, Spelling.MAX_FACTORS)));
    boolean named = theory.hypotheses().rules().isPresent();
    int bound = named ? maxDegree + LOOK_AHEAD : maxDegree;
    Budget budget =
        new Budget(
            context,
            Long.MAX_VALUE,
            options
                .maxTime()
                .or(() -> Optional.of(DEFAULT_TIME).filter(time -> options.maxDegree().isEmpty())));
    Elimination<C> elimination =
        theory.scalars().elimination(options.certify(), context.settings().seed());
    Outcome<C> outcome =
        Outcome.of(
            engine.start(
                presentation.algebra(), presentation.generators(false), elimination, budget),
            bound,
            options.maxSize(),
            context.settings().progress());
    List<Rule<C>> rules =
        outcome.rules().stream()
            .filter(rule -> !named || rule.lead().length() <= Math.max(maxDegree, premiseDegree))
            .sorted(Comparator.comparing(Rule::lead, presentation.algebra()))
            .toList();
    Optional<FreeBasis.Cut> cut =
        rules.size() < outcome.rules().size()
            ? outcome.cut().or(() -> Optional.of(FreeBasis.Cut.DEGREE))
            : outcome
                .cut()
                .filter(
                    cause ->
                        cause != FreeBasis.Cut.DEGREE
                            || !resolvesBeyond(bound, presentation, rules, context));
    return new FreeBasis(
        engine.method(),
        warnings(theory, outcome, cut),
        symbols(theory, presentation),
        rules.stream().map(rule -> formula(theory.speller(), presentation, rule)).toList(),
        rules.stream()
            .collect(
                Collectors.toMap(
                    rule -> rule.lead().length(), rule -> 1, Integer::sum, TreeMap::new)),
        maxDegree,
        cut,
        elimination.isCertified());
  }

  private static <C> Formula formula(
      Speller<C> speller, Presentation<C> presentation, Rule<C> rule) {
    return Formula.of(
        notation ->
            speller
                .formula(presentation.decode(rule.polynomial()), Speller.SHORTEST_POWER_IN_BASIS)
                .text(notation));
  }

  private static <C> boolean resolvesBeyond(
      int bound, Presentation<C> presentation, List<Rule<C>> rules, Context context) {
    try {
      return Completion.resolvesBeyond(
          bound,
          presentation.algebra(),
          rules,
          new Budget(context, CONFIRMATION_WORK, Optional.empty()));
    } catch (Budget.Exhausted e) {
      return false;
    }
  }

  private static <C> Hypotheses symbols(Theory<C> theory, Presentation<C> presentation) {
    Speller<C> speller = theory.speller();
    Hypotheses symbols =
        Hypotheses.none()
            .withVariables(
                presentation.letters().stream()
                    .map(letter -> speller.formula(speller.letter(letter)).toString())
                    .toList())
            .withParameters(theory.hypotheses().parameters())
            .withFunctions(theory.hypotheses().functions())
            .withOrder(presentation.algebra().order().name());
    for (Map.Entry<String, MatrixShape> shape : theory.hypotheses().shapes().entrySet()) {
      symbols = symbols.withShape(shape.getKey(), shape.getValue());
    }
    return symbols;
  }

  private static <C> List<String> warnings(
      Theory<C> theory, Outcome<C> outcome, Optional<FreeBasis.Cut> cut) {
    List<String> warnings = theory.warnings();
    if (outcome.isContradictory()) {
      warnings.add("The relations contradict one another: they give 1 = 0.");
    }
    if (!theory.hypotheses().parameters().isEmpty()) {
      warnings.add("The basis holds for generic values of the parameters.");
    }
    cut.ifPresent(
        cause -> {
          switch (cause) {
            case DEGREE -> {
              if (theory.hypotheses().rules().isEmpty()
                  && !theory.premises().stream()
                      .map(Premise::polynomial)
                      .allMatch(Completer::isHomogeneous)) {
                warnings.add(
                    "The relations are not homogeneous, so a higher maxDegree may add short rules"
                        + " too.");
              }
            }
            case SIZE ->
                warnings.add("The next step would pass maxSize, so the rules may not be reduced.");
            case TIME ->
                warnings.add(
                    "The time ran out, so the rules may not be reduced; raise maxSeconds.");
            case MEMORY ->
                warnings.add(
                    "The next step needs more memory; raise the heap with LOCUS_OPTS=-Xmx...");
          }
        });
    return warnings;
  }

  private static boolean isHomogeneous(FreePolynomial<?> p) {
    return p.words().stream().allMatch(word -> word.length() == p.lead().length());
  }
}
