package dev.locus.formulas.internal.proof;

import dev.locus.api.formulas.ProofResult.Counterexample;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.formulas.internal.theory.Alphabet;
import dev.locus.formulas.internal.theory.Atom;
import dev.locus.formulas.internal.theory.Blocks;
import dev.locus.formulas.internal.theory.Dimension;
import dev.locus.formulas.internal.theory.Premise;
import dev.locus.formulas.internal.theory.Theory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for exact matrices that meet the assumptions and break the claim.
 *
 * <p>Each attempt chooses sizes, and gives the symbols values in a random order, a few at a time.
 * The assumptions that those values settle are solved for them where they are linear in them, and
 * are otherwise left to the luck of the draw.
 *
 * @param <C> the coefficients
 */
final class CounterexampleSearch<C> {
  /** The orders of the matrices in successive attempts. Most counterexamples are small. */
  private static final int[] ORDERS = {
    1, 2, 2, 1, 2, 3, 2, 1, 2, 2, 3, 2, 1, 2, 3, 2, 2, 4, 1, 2, 2, 3, 2, 2
  };

  private static final int LARGE_EVERY = 97;
  private static final int MAX_ORDER = 24;
  private static final int MAX_UNKNOWNS = 150;
  private static final int DRAWS = 6;

  /** A stated assumption with the symbols that it holds. */
  private record Constraint<C>(FreePolynomial<C> polynomial, Set<String> symbols) {}

  private final Theory<C> theory;
  private final Alphabet<C> alphabet;
  private final Blocks<C> claim;
  private final Budget budget;
  private final SplittableRandom random;
  private final MatrixSampler sampler;
  private final Map<String, FreePolynomial<C>> symbols = new LinkedHashMap<>();
  private final Set<String> functionNames = new TreeSet<>();
  private final List<Set<String>> symbolsInLetter = new ArrayList<>();
  private final List<Constraint<C>> constraints;
  private int attempts;
  private boolean open;

  CounterexampleSearch(Theory<C> theory, Blocks<C> claim, Budget budget) {
    this.theory = theory;
    this.alphabet = theory.alphabet();
    this.claim = claim;
    this.budget = budget;
    this.random = new SplittableRandom(theory.context().settings().seed());
    this.sampler = new MatrixSampler(random);
    for (int letter = 0; letter < alphabet.size(); letter++) {
      if (alphabet.atom(letter) instanceof Atom.Applied<C> applied) {
        symbolsInLetter.add(symbolsIn(applied.argument()));
        if (!applied.isInverse() && !applied.isRoot()) {
          functionNames.add(applied.function());
        }
      } else if (alphabet.atom(letter) instanceof Atom.Named<C> named) {
        symbolsInLetter.add(Set.of(named.name()));
        symbols.putIfAbsent(named.name(), alphabet.algebra().letter(letter));
      }
    }
    constraints =
        theory.premises().stream()
            .filter(Premise::stated)
            .map(premise -> new Constraint<>(premise.polynomial(), symbolsIn(premise.polynomial())))
            .toList();
    open = obstacle().isEmpty();
  }

  /** Why the search cannot be made, if it cannot. */
  Optional<String> obstacle() {
    return theory.hypotheses().shapes().values().stream()
        .flatMap(shape -> Stream.of(shape.rows(), shape.columns()))
        .filter(side -> isNumber(side) && Integer.parseInt(side) > MAX_ORDER)
        .findFirst()
        .map(
            side ->
                "Counterexamples are sought up to order "
                    + MAX_ORDER
                    + "; write a name for the size "
                    + side
                    + ".");
  }

  boolean isOpen() {
    return open;
  }

  long spent() {
    return budget.spent();
  }

  Optional<Counterexample> attempt() {
    try {
      budget.spend(50);
      return new Attempt(attempts++).run();
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    } catch (Budget.Exhausted e) {
      open = false;
      return Optional.empty();
    }
  }

  private Set<String> symbolsIn(FreePolynomial<C> p) {
    return p.letters()
        .distinct()
        .mapToObj(symbolsInLetter::get)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  /** Whether each word holds at most one of the symbols, and none inside an atom. */
  private boolean isLinear(Constraint<C> constraint, List<String> unknowns) {
    budget.spend(constraint.polynomial().size());
    IntUnaryOperator degree =
        letter ->
            Collections.disjoint(symbolsInLetter.get(letter), unknowns)
                ? 0
                : alphabet.atom(letter) instanceof Atom.Named ? 1 : 2;
    return constraint.polynomial().words().stream()
        .allMatch(word -> word.letters().map(degree).sum() <= 1);
  }

  private static boolean isNumber(String side) {
    return Character.isDigit(side.charAt(0));
  }

  /** One choice of sizes and values. */
  private final class Attempt {
    private final int number;
    private final int order;
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Map<String, FieldMatrix<Rational>> matrices = new HashMap<>();
    private final Map<String, Rational> parameters = new HashMap<>();
    private final Map<String, List<Rational>> functions = new HashMap<>();

    Attempt(int number) {
      this.number = number;
      this.order =
          number % LARGE_EVERY == LARGE_EVERY - 1
              ? random.nextInt(5, 7)
              : ORDERS[number % ORDERS.length];
      int bound = 3 + Math.min(number / ORDERS.length, 20);
      theory
          .hypotheses()
          .parameters()
          .forEach(name -> parameters.put(name, Rational.of(random.nextInt(-bound, bound + 1))));
      functionNames.forEach(name -> functions.put(name, sampler.dense(1, 4, 2).toRows().get(0)));
    }

    Optional<Counterexample> run() {
      List<String> waiting = new ArrayList<>(symbols.keySet());
      if (number % 3 != 1) {
        Collections.shuffle(waiting, new Random(random.nextLong()));
      }
      while (!waiting.isEmpty()) {
        int count = 1;
        while (count < waiting.size()
            && random.nextInt(3) == 0
            && areLinear(waiting.subList(0, count + 1))) {
          count++;
        }
        List<String> unknowns = waiting.subList(0, count);
        if (!assign(unknowns)) {
          return Optional.empty();
        }
        unknowns.clear();
      }
      return judge();
    }

    private boolean areLinear(List<String> unknowns) {
      return settledBy(unknowns).stream().allMatch(constraint -> isLinear(constraint, unknowns));
    }

    /** The assumptions that have all their values once these symbols have. */
    private List<Constraint<C>> settledBy(List<String> unknowns) {
      budget.spend(1 + constraints.size());
      return constraints.stream()
          .filter(constraint -> !Collections.disjoint(constraint.symbols(), unknowns))
          .filter(
              constraint ->
                  constraint.symbols().stream()
                      .allMatch(name -> unknowns.contains(name) || matrices.containsKey(name)))
          .toList();
    }

    private boolean assign(List<String> unknowns) {
      List<Constraint<C>> settled = settledBy(unknowns);
      List<Constraint<C>> linear =
          settled.stream().filter(constraint -> isLinear(constraint, unknowns)).toList();
      Optional<AffineSpace> space = Optional.empty();
      if (!linear.isEmpty()) {
        int size = unknowns.stream().mapToInt(name -> rows(name) * columns(name)).sum();
        space =
            size > MAX_UNKNOWNS
                ? space
                : AffineSpace.ofZeros(size, point -> residual(linear, unknowns, point), budget);
        if (space.isEmpty() && size <= MAX_UNKNOWNS) {
          return false;
        }
      }
      for (int draw = 0; draw < DRAWS; draw++) {
        // Generic matrices refute most claims, so every other round of attempts begins with them.
        boolean generic =
            draw == 0
                && number / ORDERS.length % 2 == 0
                && (number < ORDERS.length || random.nextBoolean());
        List<Rational> drawn = new ArrayList<>();
        for (String name : unknowns) {
          FieldMatrix<Rational> matrix =
              generic
                  ? sampler.dense(
                      rows(name), columns(name), 2 + Math.min(number / ORDERS.length, 7))
                  : sampler.any(rows(name), columns(name));
          budget.spend(4 * Evaluation.cost(matrix));
          matrix.toRows().forEach(drawn::addAll);
        }
        List<Rational> point =
            space
                .map(
                    solutions ->
                        random.nextBoolean()
                            ? solutions.nearest(drawn)
                            : solutions.withFreeEntriesOf(drawn))
                .orElse(drawn);
        if (residual(settled, unknowns, point).stream().allMatch(Rational::isZero)) {
          return true;
        }
      }
      return false;
    }

    /** Gives the symbols the point's entries, and lists all entries of the assumptions. */
    private List<Rational> residual(
        List<Constraint<C>> some, List<String> unknowns, List<Rational> point) {
      int offset = 0;
      for (String name : unknowns) {
        int start = offset;
        int columns = columns(name);
        matrices.put(
            name,
            FieldMatrix.of(
                Fields.RATIONALS,
                rows(name),
                columns,
                (i, j) -> point.get(start + i * columns + j)));
        offset += rows(name) * columns;
      }
      Evaluation<C> evaluation = new Evaluation<>(theory, matrices, parameters, functions, budget);
      return some.stream()
          .flatMap(constraint -> evaluation.of(constraint.polynomial()).toRows().stream())
          .flatMap(List::stream)
          .toList();
    }

    /**
     * Checks from the start that every atom has a value, every premise holds, and the claim fails.
     */
    private Optional<Counterexample> judge() {
      Evaluation<C> evaluation = new Evaluation<>(theory, matrices, parameters, functions, budget);
      List<FreePolynomial<C>> entries = claim.all();
      for (int entry = 0; entry < entries.size(); entry++) {
        FieldMatrix<Rational> value = evaluation.of(entries.get(entry));
        if (!value.isZero()) {
          IntStream.range(0, alphabet.size()).forEach(evaluation::letter);
          theory.reciprocals().forEach(scalar -> theory.scalars().at(scalar, parameters));
          return theory.premises().stream()
                  .allMatch(premise -> evaluation.of(premise.polynomial()).isZero())
              ? Optional.of(counterexample(claim.position(entry), value))
              : Optional.empty();
        }
      }
      return Optional.empty();
    }

    private Counterexample counterexample(List<Integer> entry, FieldMatrix<Rational> value) {
      Map<String, List<List<Rational>>> rows = new HashMap<>();
      matrices.forEach((name, matrix) -> rows.put(name, matrix.toRows()));
      Map<String, Polynomial<Rational>> polynomials = new HashMap<>();
      functions.forEach(
          (name, coefficients) ->
              polynomials.put(
                  name,
                  new Polynomial<>(
                      List.of("s"),
                      IntStream.range(0, coefficients.size())
                          .filter(i -> !coefficients.get(i).isZero())
                          .mapToObj(
                              i ->
                                  new Polynomial.Term<>(
                                      Monomial.of(coefficients.size() - 1 - i),
                                      coefficients.get(i)))
                          .toList())));
      return new Counterexample(rows, parameters, polynomials, entry, value.toRows());
    }

    private int rows(String symbol) {
      return size(alphabet.rows(Objects.requireNonNull(symbols.get(symbol))));
    }

    private int columns(String symbol) {
      return size(alphabet.columns(Objects.requireNonNull(symbols.get(symbol))));
    }

    private int size(Dimension dimension) {
      return dimension
          .label()
          .map(
              label ->
                  sizes.computeIfAbsent(
                      label,
                      side ->
                          isNumber(side) ? Integer.parseInt(side) : random.nextInt(1, order + 1)))
          .orElse(order);
    }
  }
}
