package dev.locus.formulas.internal.proof;

import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.ProofResult;
import dev.locus.api.formulas.ProofResult.CertificateTerm;
import dev.locus.api.formulas.ProofResult.Counterexample;
import dev.locus.api.internal.Numerals;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.Derivation;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.formulas.internal.proof.ProofSearch.State;
import dev.locus.formulas.internal.text.Trees;
import dev.locus.formulas.internal.theory.Blocks;
import dev.locus.formulas.internal.theory.Engine;
import dev.locus.formulas.internal.theory.Premise;
import dev.locus.formulas.internal.theory.Presentation;
import dev.locus.formulas.internal.theory.Speller;
import dev.locus.formulas.internal.theory.Theory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Decides a claim where it can (Helton, Stankus and Wavrik, Section V-A2). Searches for a proof
 * under different orders and the search for a counterexample take turns, the one that has worked
 * least going next. Only a verified certificate or exact matrices give a verdict.
 */
public final class Prover implements Solver<ProofProblem, ProofResult> {
  private static final long PROOF_WORK = 20_000_000;
  private static final long COUNTEREXAMPLE_WORK = 8_000_000;

  private final Engine engine;

  public Prover(Engine engine) {
    this.engine = engine;
  }

  @Override
  public ProofResult solve(ProofProblem problem, Context context) {
    return prove(
        Theory.of(problem.hypotheses(), false, context), problem.claim(), problem.options());
  }

  private <C> ProofResult prove(Theory<C> theory, String text, FormulaOptions options) {
    Blocks<C> claim = theory.expand(theory.read(text, true));
    theory.close();
    List<Presentation<C>> presentations = Presentation.alternatives(theory);
    List<ProofSearch<C>> searches =
        presentations.stream()
            .map(
                order ->
                    new ProofSearch<>(
                        theory,
                        order,
                        claim.all(),
                        engine,
                        options,
                        budget(theory, PROOF_WORK / presentations.size(), options)))
            .toList();
    CounterexampleSearch<C> refutation =
        new CounterexampleSearch<>(theory, claim, budget(theory, COUNTEREXAMPLE_WORK, options));
    while (true) {
      Optional<ProofSearch<C>> next =
          searches.stream()
              .filter(
                  search ->
                      search.state() == State.OPEN
                          && searches.stream()
                              .noneMatch(other -> other.state() == State.NO_CONSEQUENCE))
              .min(Comparator.comparingLong(ProofSearch::spent));
      if (refutation.isOpen() && (next.isEmpty() || 2 * refutation.spent() < next.get().spent())) {
        Optional<Counterexample> found = refutation.attempt();
        if (found.isPresent()) {
          return result(
              theory,
              claim,
              theory.warnings(),
              Optional.empty(),
              found,
              List.of(),
              "These matrices meet the assumptions and break the claim.");
        }
      } else if (next.isEmpty()) {
        List<String> warnings = theory.warnings();
        refutation.obstacle().ifPresent(warnings::add);
        return result(
            theory,
            claim,
            warnings,
            Optional.empty(),
            Optional.empty(),
            List.of(),
            whyUndecided(searches));
      } else {
        next.get().advance();
        if (next.get().state() == State.PROVED) {
          return proved(theory, claim, next.get());
        }
      }
    }
  }

  private <C> ProofResult proved(Theory<C> theory, Blocks<C> claim, ProofSearch<C> search) {
    FreeAlgebra<C> algebra = theory.alphabet().algebra();
    Function<FreePolynomial<C>, Formula> formula =
        p -> theory.speller().formula(p, Speller.SHORTEST_POWER);
    List<Premise<C>> premises = theory.premises();
    List<CertificateTerm> terms = new ArrayList<>();
    List<C> coefficients = new ArrayList<>();
    for (int entry = 0; entry < search.certificates().size(); entry++) {
      for (Derivation.Summand<C> summand : search.certificates().get(entry)) {
        Premise<C> premise = premises.get(summand.generator());
        coefficients.add(summand.factor());
        terms.add(
            new CertificateTerm(
                claim.position(entry),
                formula.apply(algebra.term(summand.factor(), summand.left())),
                formula.apply(premise.polynomial()),
                formula.apply(algebra.term(algebra.field().one(), summand.right())),
                premise.origin()));
      }
    }
    List<String> warnings = theory.warnings();
    if (search.isContradictory()) {
      theory.refuseContradictoryInverses();
      warnings.add("No matrices meet the assumptions, so every claim follows from them.");
    }
    String reason =
        terms.isEmpty()
            ? "The claim is zero when multiplied out."
            : "The claim is a sum of "
                + Numerals.count(terms.size(), "term")
                + " left*(assumption)*right, checked by expansion.";
    return result(
        theory, claim, warnings, Optional.of(terms), Optional.empty(), coefficients, reason);
  }

  private <C> ProofResult result(
      Theory<C> theory,
      Blocks<C> claim,
      List<String> warnings,
      Optional<List<CertificateTerm>> certificate,
      Optional<Counterexample> counterexample,
      List<C> coefficients,
      String reason) {
    Speller<C> speller = theory.speller();
    Formula expanded =
        Formula.of(
            notation -> speller.formula(Trees.blocks(claim.map(speller::spell))).text(notation));
    return new ProofResult(
        engine.method(),
        warnings,
        expanded,
        certificate,
        counterexample,
        theory.invertible(coefficients),
        reason);
  }

  private static <C> String whyUndecided(List<ProofSearch<C>> searches) {
    if (searches.stream().anyMatch(search -> search.state() == State.NO_CONSEQUENCE)) {
      return "The claim is no algebraic consequence of the relations, whose Gröbner basis is"
          + " complete, but no counterexample was found. It may hold for matrices all the"
          + " same.";
    }
    ProofSearch<C> deepest =
        Collections.max(searches, Comparator.comparingInt(ProofSearch::degree));
    String remedy =
        switch (deepest.state()) {
          case DEGREE -> "raise maxDegree";
          case SIZE -> "raise maxSize";
          case MEMORY -> "raise the heap with LOCUS_OPTS=-Xmx...";
          default -> "allow more time with maxSeconds";
        };
    return "No counterexample was found, and no proof from overlaps up to degree "
        + deepest.degree()
        + "; "
        + remedy
        + " to search on.";
  }

  private static Budget budget(Theory<?> theory, long work, FormulaOptions options) {
    return new Budget(
        theory.context(), options.maxTime().isPresent() ? Long.MAX_VALUE : work, options.maxTime());
  }
}
