package dev.locus.formulas.internal.theory;

import dev.locus.api.BadInputException;
import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.spi.WordOrder;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.ExactElimination;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Rule;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.order.WordOrders;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A theory under an order on words. The engine sees each letter as its rank: first those that the
 * hypotheses list, then the others from the simplest to the most complicated (Section III).
 *
 * @param <C> the coefficients
 */
public final class Presentation<C> {
  private final Theory<C> theory;
  private final List<Integer> letters;
  private final int[] rank;
  private final FreeAlgebra<C> algebra;

  private Presentation(Theory<C> theory, List<Integer> letters, WordOrder order) {
    this.theory = theory;
    this.letters = letters;
    this.rank = new int[letters.size()];
    IntStream.range(0, rank.length).forEach(i -> rank[letters.get(i)] = i);
    this.algebra = new FreeAlgebra<>(theory.scalars().field(), order);
  }

  /** Under the order that the user chose, or else the paper's graded lexicographic one. */
  public static <C> Presentation<C> chosen(Theory<C> theory) {
    return orderName(theory)
        .map(
            name ->
                new Presentation<>(theory, ranking(theory), order(theory, OrderName.parse(name))))
        .orElseGet(() -> graded(theory));
  }

  /**
   * The {@link #chosen} presentation and, where the choice is left open, one in which each atom
   * weighs what it takes to write, so that rules remove long inverses.
   */
  public static <C> List<Presentation<C>> alternatives(Theory<C> theory) {
    Presentation<C> first = chosen(theory);
    int[] weights = first.letters.stream().mapToInt(theory.alphabet()::weight).toArray();
    return orderName(theory).isPresent() || Arrays.stream(weights).allMatch(weight -> weight == 1)
        ? List.of(first)
        : List.of(first, new Presentation<>(theory, first.letters, WordOrders.weighted(weights)));
  }

  static <C> Presentation<C> graded(Theory<C> theory) {
    return new Presentation<>(theory, ranking(theory), WordOrders.DEGLEX);
  }

  /** The algebra in ranks. */
  public FreeAlgebra<C> algebra() {
    return algebra;
  }

  /** The theory's letters, smallest first. */
  public List<Integer> letters() {
    return letters;
  }

  public FreePolynomial<C> encode(FreePolynomial<C> p) {
    return algebra.mapWords(p, word -> word.map(letter -> rank[letter]));
  }

  public Word decode(Word word) {
    return word.map(letters::get);
  }

  /** The polynomial in the theory's letters, with its terms still in this order. */
  public FreePolynomial<C> decode(FreePolynomial<C> p) {
    return new FreePolynomial<>(p.words().stream().map(this::decode).toList(), p.coefficients());
  }

  /** The rules of the theory's premises, numbered as those are. */
  public List<Rule<C>> generators(boolean traced) {
    return Rule.of(
        algebra,
        theory.premises().stream().map(premise -> encode(premise.polynomial())).toList(),
        traced);
  }

  /** Completes the premises in exact arithmetic. */
  public Outcome<C> complete(
      Engine engine, boolean traced, Budget budget, int maxDegree, int maxSize) {
    return Outcome.of(
        engine.start(algebra, generators(traced), new ExactElimination<>(), budget),
        maxDegree,
        maxSize,
        theory.context().settings().progress());
  }

  private static Optional<String> orderName(Theory<?> theory) {
    return theory.context().settings().order().or(theory.hypotheses()::order);
  }

  private static WordOrder order(Theory<?> theory, OrderName name) {
    TermOrderFamily family = theory.context().termOrders(name.family());
    int letters = theory.alphabet().size();
    int listed = theory.listed().size();
    // Weights for the listed variables are enough: the other letters weigh 1.
    boolean padded =
        family.equals(StandardOrders.WEIGHTED) && name.parameters().split(",", -1).length == listed;
    String parameters = name.parameters() + ",1".repeat(padded ? letters - listed : 0);
    return family
        .onWords(parameters, letters)
        .orElseThrow(
            () ->
                new BadInputException(
                    "term order '"
                        + name
                        + "' is no order on words; use deglex, weighted:W1,W2,... or"
                        + " block:N1,N2,..."));
  }

  private static <C> List<Integer> ranking(Theory<C> theory) {
    Alphabet<C> alphabet = theory.alphabet();
    // An atom's argument holds only earlier letters, so one pass counts the transposes in each.
    long[] involutions = new long[alphabet.size()];
    int[] terms = new int[alphabet.size()];
    String[] names = new String[alphabet.size()];
    for (int letter = 0; letter < alphabet.size(); letter++) {
      if (alphabet.atom(letter) instanceof Atom.Applied<C> applied) {
        involutions[letter] =
            applied.argument().letters().mapToLong(inner -> involutions[inner]).sum();
        terms[letter] = applied.argument().size();
        names[letter] = names[applied.argument().lead().letter(0)];
      } else if (alphabet.atom(letter) instanceof Atom.Named<C> named) {
        involutions[letter] = named.involution() == Involution.NONE ? 0 : 1;
        names[letter] = named.name();
      }
    }
    Stream<Integer> bySimplicity =
        IntStream.range(0, alphabet.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(alphabet::weight)
                    .thenComparingInt(letter -> terms[letter])
                    .thenComparingLong(letter -> involutions[letter])
                    .thenComparing(letter -> names[letter]));
    return Stream.concat(theory.listed().stream(), bySimplicity).distinct().toList();
  }
}
