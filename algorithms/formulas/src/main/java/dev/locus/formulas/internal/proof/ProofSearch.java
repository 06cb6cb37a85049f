package dev.locus.formulas.internal.proof;

import dev.locus.api.formulas.FormulaOptions;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.Completion;
import dev.locus.exact.internal.free.Derivation;
import dev.locus.exact.internal.free.ExactElimination;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Reducer;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.ring.Field;
import dev.locus.formulas.internal.theory.Alphabet;
import dev.locus.formulas.internal.theory.Engine;
import dev.locus.formulas.internal.theory.Premise;
import dev.locus.formulas.internal.theory.Presentation;
import dev.locus.formulas.internal.theory.Theory;
import java.util.ArrayList;
import java.util.List;

/**
 * The search for a proof under one order: it grows a Gröbner basis, and reduces the claim again
 * whenever the work has grown by a fraction.
 *
 * @param <C> the coefficients
 */
final class ProofSearch<C> {
  /** Where the search stands. */
  enum State {
    OPEN,
    PROVED,
    /** The basis is complete, and leaves something of the claim. */
    NO_CONSEQUENCE,
    DEGREE,
    SIZE,
    WORK,
    MEMORY
  }

  private static final long LEAST_STRIDE = 100;
  private static final long CERTIFICATE_WORK = 20_000_000;

  private final Theory<C> theory;
  private final Presentation<C> presentation;
  private final List<FreePolynomial<C>> claims;
  private final FormulaOptions options;
  private final Budget budget;
  private final Completion<C> completion;
  private final List<List<Derivation.Summand<C>>> certificates = new ArrayList<>();
  private State state = State.OPEN;
  private boolean started;

  /** A search for proofs of all the claims, which are the entries of a block matrix. */
  ProofSearch(
      Theory<C> theory,
      Presentation<C> presentation,
      List<FreePolynomial<C>> claims,
      Engine engine,
      FormulaOptions options,
      Budget budget) {
    this.theory = theory;
    this.presentation = presentation;
    this.claims = claims;
    this.options = options;
    this.budget = budget;
    this.completion =
        engine.start(
            presentation.algebra(),
            presentation.generators(true),
            new ExactElimination<>(),
            budget);
  }

  State state() {
    return state;
  }

  long spent() {
    return budget.spent();
  }

  int degree() {
    return completion.degree();
  }

  /** Whether the rules say that 1 = 0. */
  boolean isContradictory() {
    return completion.rules().stream().anyMatch(rule -> rule.lead().length() == 0);
  }

  /** For each claim, summands in the theory's letters that the verifier has accepted. */
  List<List<Derivation.Summand<C>>> certificates() {
    return certificates;
  }

  /** Does some more work. The first time, it tries the premises as they stand. */
  void advance() {
    try {
      State stop = started ? grow() : State.OPEN;
      started = true;
      state = reduceClaims() ? State.PROVED : stop;
    } catch (Budget.Exhausted e) {
      state = e.limit() == Budget.Limit.MEMORY ? State.MEMORY : State.WORK;
    }
  }

  private State grow() {
    long target = spent() + Math.max(LEAST_STRIDE, spent() / 8);
    while (spent() < target) {
      if (!completion.step(options.maxDegree().orElse(Integer.MAX_VALUE))) {
        return completion.isComplete() ? State.NO_CONSEQUENCE : State.DEGREE;
      } else if (completion.rules().size() > options.maxSize()) {
        return State.SIZE;
      }
      theory
          .context()
          .settings()
          .progress()
          .report("degree of the basis", degree(), options.maxDegree().orElse(0));
    }
    return State.OPEN;
  }

  private boolean reduceClaims() {
    Reducer<C> reducer = new Reducer<>(presentation.algebra(), completion.rules(), budget);
    for (FreePolynomial<C> claim : claims.subList(certificates.size(), claims.size())) {
      Reducer.Reduction<C> reduction = reducer.reduce(presentation.encode(claim));
      if (!reduction.remainder().isZero()) {
        return false;
      }
      certificates.add(certificate(claim, reduction.difference()));
    }
    return true;
  }

  private List<Derivation.Summand<C>> certificate(
      FreePolynomial<C> claim, Derivation<C> derivation) {
    Field<C> field = theory.scalars().field();
    Alphabet<C> alphabet = theory.alphabet();
    Budget expansion =
        new Budget(
            theory.context(),
            options.maxTime().isPresent() ? Long.MAX_VALUE : CERTIFICATE_WORK,
            options.maxTime());
    List<FreePolynomial<C>> premises = theory.premises().stream().map(Premise::polynomial).toList();
    long[] weights = premises.stream().mapToLong(alphabet::weight).toArray();
    List<Derivation.Summand<C>> summands = new ArrayList<>();
    long symbols = 0;
    for (Derivation.Summand<C> summand : derivation.expand(field, expansion)) {
      Word left = presentation.decode(summand.left());
      Word right = presentation.decode(summand.right());
      summands.add(new Derivation.Summand<>(summand.factor(), left, summand.generator(), right));
      symbols +=
          20
              + weights[summand.generator()]
              + left.times(right).letters().mapToLong(alphabet::weight).sum();
      expansion.hold(40 * symbols); // for its text, which will be printed
    }
    if (!CertificateVerifier.verifies(
        claim, summands, premises, field, theory.context()::checkpoint)) {
      throw new IllegalStateException("the certificate does not add up to the claim");
    }
    return summands;
  }
}
