package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Reducer;
import dev.locus.exact.internal.free.Rule;
import dev.locus.exact.internal.free.Word;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The relations of square roots and analytic functions: if p·w = w·q, then f(p)·w = w·f(q). With p
 * = xy, q = yx and w = x this is the key relation (17) of the paper's GENR rules.
 *
 * <p>For w it tries 1, the letters, the arguments of functions, and the beginnings and ends of
 * their words. It adds a relation only once the premises have reduced p·w − w·q to zero.
 *
 * @param <C> the coefficients
 */
final class FunctionalCalculus<C> {
  /** A later round finds what needs an earlier one's relations, such as f(p)·g(p) = g(p)·f(p). */
  private static final int ROUNDS = 3;

  private static final long COMPLETION_WORK = 50_000;
  private static final long REDUCTION_WORK = 2_000_000;
  private static final int LONGEST_PART = 8;

  private final Theory<C> theory;
  private final Alphabet<C> alphabet;
  private final FreeAlgebra<C> algebra;
  private final Map<Integer, Atom.Applied<C>> values = new LinkedHashMap<>();

  FunctionalCalculus(Theory<C> theory) {
    this.theory = theory;
    this.alphabet = theory.alphabet();
    this.algebra = alphabet.algebra();
    for (int letter = 0; letter < alphabet.size(); letter++) {
      if (alphabet.atom(letter) instanceof Atom.Applied<C> applied && !applied.isInverse()) {
        values.put(letter, applied);
      }
    }
  }

  void addRelations() {
    int known = -1;
    for (int round = 0;
        round < ROUNDS && !values.isEmpty() && known < theory.premises().size();
        round++) {
      known = theory.premises().size();
      try {
        addRound();
      } catch (Budget.Exhausted e) {
        return; // the relations found so far are true, only fewer
      }
    }
  }

  private void addRound() {
    Presentation<C> presentation = Presentation.graded(theory);
    List<Rule<C>> rules =
        presentation
            .complete(
                Engine.F4,
                false,
                new Budget(theory.context(), COMPLETION_WORK, Optional.empty()),
                Integer.MAX_VALUE,
                Integer.MAX_VALUE)
            .rules();
    Budget budget = new Budget(theory.context(), REDUCTION_WORK, Optional.empty());
    Reducer<C> reducer = new Reducer<>(presentation.algebra(), rules, budget);
    Predicate<FreePolynomial<C>> vanishes =
        p -> reducer.reduce(presentation.encode(p)).remainder().isZero();
    for (FreePolynomial<C> w : candidates()) {
      values.forEach(
          (left, p) ->
              values.forEach(
                  (right, q) -> {
                    budget.spend(1);
                    if (p.function().equals(q.function()) && fits(p.argument(), w, q.argument())) {
                      budget.spend((long) w.size() * (p.argument().size() + q.argument().size()));
                      FreePolynomial<C> relation =
                          commutator(algebra.letter(left), w, algebra.letter(right));
                      if (vanishes.test(commutator(p.argument(), w, q.argument()))
                          && !vanishes.test(relation)) {
                        theory.add(
                            relation,
                            "functional calculus: p*w = w*q gives f(p)*w = w*f(q)",
                            false);
                      }
                    }
                  }));
    }
  }

  private Set<FreePolynomial<C>> candidates() {
    Set<FreePolynomial<C>> candidates = new LinkedHashSet<>(List.of(algebra.one()));
    IntStream.range(0, alphabet.size()).mapToObj(algebra::letter).forEach(candidates::add);
    for (Atom.Applied<C> value : values.values()) {
      candidates.add(value.argument());
      for (Word word : value.argument().words()) {
        for (int length = 2; length < Math.min(word.length(), LONGEST_PART); length++) {
          candidates.add(algebra.term(algebra.field().one(), word.slice(0, length)));
          candidates.add(
              algebra.term(
                  algebra.field().one(), word.slice(word.length() - length, word.length())));
        }
      }
    }
    return candidates;
  }

  private boolean fits(FreePolynomial<C> p, FreePolynomial<C> w, FreePolynomial<C> q) {
    Optional<String> above = alphabet.columns(p).label();
    Optional<String> below = alphabet.rows(q).label();
    return w.isConstant()
        ? above.equals(below)
        : above.equals(alphabet.rows(w).label()) && below.equals(alphabet.columns(w).label());
  }

  private FreePolynomial<C> commutator(
      FreePolynomial<C> p, FreePolynomial<C> w, FreePolynomial<C> q) {
    return algebra.subtract(algebra.multiply(p, w), algebra.multiply(w, q));
  }
}
