package dev.locus.formulas.internal.theory;

import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.Notation;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Call;
import dev.locus.exact.internal.parse.Expression.Power;
import dev.locus.exact.internal.parse.Expression.Symbol;
import dev.locus.formulas.internal.text.Printer;
import dev.locus.formulas.internal.text.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Turns polynomials back into formulas.
 *
 * @param <C> the coefficients
 */
public final class Speller<C> {
  /** Shorter runs of one letter are written out, as in {@code a*a*a}. */
  public static final int SHORTEST_POWER = 4;

  /** A basis shows each factor of a word, unless a run is this long. */
  public static final int SHORTEST_POWER_IN_BASIS = 33;

  private final Alphabet<C> alphabet;
  private final Scalars<C> scalars;
  private final Set<String> parameters;
  private final Map<Integer, Expression> letters = new java.util.concurrent.ConcurrentHashMap<>();

  Speller(Alphabet<C> alphabet, Scalars<C> scalars, Set<String> parameters) {
    this.alphabet = alphabet;
    this.scalars = scalars;
    this.parameters = parameters;
  }

  /** The formula as a value of the API. */
  public Formula formula(Expression e) {
    return Formula.of(notation -> Printer.print(e, notation, parameters));
  }

  /** The polynomial, with its terms in their order. It is spelled when its text is asked for. */
  public Formula formula(FreePolynomial<C> p, int shortestPower) {
    return Formula.of(
        notation ->
            Printer.print(
                spell(p, this::letter, notation == Notation.LATEX ? 2 : shortestPower),
                notation,
                parameters));
  }

  public Expression spell(FreePolynomial<C> p) {
    return spell(p, this::letter, SHORTEST_POWER);
  }

  /** The polynomial with the given spelling of its letters. */
  public Expression spell(
      FreePolynomial<C> p, IntFunction<Expression> spelling, int shortestPower) {
    List<Expression> terms = new ArrayList<>();
    for (int i = 0; i < p.size(); i++) {
      Word word = p.word(i);
      List<Expression> factors = new ArrayList<>(List.of(scalars.spell(p.coefficient(i))));
      for (int from = 0, to = 0; from < word.length(); from = to) {
        while (to < word.length() && word.letter(to) == word.letter(from)) {
          to++;
        }
        Expression letter = spelling.apply(word.letter(from));
        if (to - from < shortestPower) {
          factors.addAll(Collections.nCopies(to - from, letter));
        } else {
          factors.add(new Power(Trees.NOWHERE, letter, Trees.number(Rational.of(to - from))));
        }
      }
      terms.add(Trees.product(factors));
    }
    return Trees.sum(terms);
  }

  public Expression letter(int letter) {
    Expression known = letters.get(letter);
    if (known == null) {
      Atom<C> atom = alphabet.atom(letter);
      if (atom instanceof Atom.Applied<C> applied) {
        Expression argument =
            alphabet.written(letter).orElseGet(() -> spell(ascending(applied.argument())));
        known = new Call(Trees.NOWHERE, applied.function(), List.of(argument));
      } else {
        Atom.Named<C> named = (Atom.Named<C>) atom;
        known = named.involution().apply(new Symbol(Trees.NOWHERE, named.name()));
      }
      letters.put(letter, known);
    }
    return known;
  }

  /** The terms with the shortest first, as in {@code inv(1 - x*y)}. */
  public static <C> FreePolynomial<C> ascending(FreePolynomial<C> p) {
    List<Integer> order = IntStream.range(0, p.size()).mapToObj(i -> p.size() - 1 - i).toList();
    return new FreePolynomial<>(
        order.stream().map(p::word).toList(), order.stream().map(p::coefficient).toList());
  }
}
