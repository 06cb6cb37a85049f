package dev.locus.formulas.internal.theory;

import dev.locus.api.BadInputException;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.Trait;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Product;
import dev.locus.exact.internal.parse.Expression.Sum;
import dev.locus.formulas.internal.text.Spelling;
import dev.locus.formulas.internal.text.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The letters and relations of one problem. It reads the hypotheses, then the problem's own
 * formula, and is then {@linkplain #close closed}.
 *
 * @param <C> the coefficients
 */
public final class Theory<C> {
  private static final int MOST_QUOTED = 8;

  private final Hypotheses hypotheses;
  private final Scalars<C> scalars;
  private final Context context;
  private final Spelling spelling;
  private final Alphabet<C> alphabet;
  private final ShapedArithmetic<C> arithmetic;
  private final Expander<C> expander;
  private final Speller<C> speller;
  private final Set<Integer> listed = new LinkedHashSet<>();
  private final Map<FreePolynomial<C>, Premise<C>> premises = new LinkedHashMap<>();

  private Theory(Hypotheses hypotheses, Scalars<C> scalars, Context context) {
    Set<String> parameters = Set.copyOf(hypotheses.parameters());
    this.hypotheses = hypotheses;
    this.scalars = scalars;
    this.context = context;
    this.spelling = new Spelling(hypotheses);
    this.alphabet = new Alphabet<>(scalars.field(), hypotheses.shapes());
    this.arithmetic = new ShapedArithmetic<>(alphabet, scalars, context);
    this.expander = new Expander<>(alphabet, scalars, parameters, arithmetic);
    this.speller = new Speller<>(alphabet, scalars, parameters);
  }

  /**
   * Reads the hypotheses.
   *
   * @param strict whether every symbol must be among the variables
   */
  public static Theory<?> of(Hypotheses given, boolean strict, Context context) {
    Hypotheses hypotheses = RuleSets.include(given);
    Theory<?> theory = new Theory<>(hypotheses, Scalars.in(hypotheses.parameters()), context);
    each("variable", hypotheses.variables(), (text, place) -> theory.list(text));
    if (strict) {
      theory.expander.refuseNewSymbols();
    }
    each(
        "assumption",
        hypotheses.assumptions(),
        (text, place) -> theory.assume(theory.spelling.equation(text), place));
    for (Trait trait : Trait.values()) {
      each(
          trait.key() + " matrix",
          hypotheses.declared(trait),
          (text, place) -> theory.declare(trait, text));
    }
    return theory;
  }

  public Hypotheses hypotheses() {
    return hypotheses;
  }

  public Scalars<C> scalars() {
    return scalars;
  }

  public Context context() {
    return context;
  }

  public Alphabet<C> alphabet() {
    return alphabet;
  }

  public Speller<C> speller() {
    return speller;
  }

  public List<Premise<C>> premises() {
    return List.copyOf(premises.values());
  }

  /** The letters that the hypotheses rank, smallest first. */
  List<Integer> listed() {
    return List.copyOf(listed);
  }

  /** Parses the problem's own formula or equation. */
  public Expression read(String text, boolean equation) {
    Expression e = equation ? spelling.equation(text) : spelling.formula(text);
    arithmetic.allowFor(e.span());
    return e;
  }

  /** The value of a formula, or of a part of one that was expanded before. */
  public Blocks<C> expand(Expression e) {
    return expander.remembered(e);
  }

  /** Adds what follows by itself: transposes, the definitions of atoms, the functional calculus. */
  public void close() {
    int written = alphabet.size();
    List<Premise<C>> stated = premises();
    for (Involution involution : alphabet.involutions()) {
      for (Premise<C> premise : stated) {
        context.checkpoint();
        add(
            alphabet.image(premise.polynomial(), involution),
            involution.name().toLowerCase(Locale.ROOT) + " of " + premise.origin(),
            false);
      }
      IntStream.range(0, written)
          .filter(letter -> alphabet.atom(letter) instanceof Atom.Applied)
          .forEach(letter -> alphabet.image(letter, involution));
    }
    IntStream.range(0, alphabet.size()).forEach(this::define);
    new FunctionalCalculus<>(this).addRelations();
  }

  /**
   * The matrices whose inverses are written, and the polynomials in the parameters that divide a
   * formula or any of these coefficients.
   */
  public List<Formula> invertible(Collection<C> coefficients) {
    Stream<Expression> divisors =
        Stream.concat(arithmetic.reciprocals().stream(), coefficients.stream())
            .distinct()
            .flatMap(c -> scalars.poles(c).stream())
            .distinct()
            .map(scalars::spell);
    Stream<Expression> inverted =
        arithmetic.inverses().stream().map(letter -> Trees.parts(speller.letter(letter)).get(0));
    return Stream.concat(inverted, divisors).map(speller::formula).distinct().toList();
  }

  /**
   * Called when the relations give 1 = 0. The cause may be an inverse that the user never wrote,
   * the pivot of a block matrix, so nothing may be concluded.
   */
  public void refuseContradictoryInverses() {
    if (!arithmetic.inverses().isEmpty()) {
      throw new BadInputException(
          "the assumptions give 1 = 0 if these are invertible: "
              + invertible(List.of()).stream()
                  .limit(MOST_QUOTED)
                  .map(Formula::toString)
                  .collect(Collectors.joining(", "))
              + (arithmetic.inverses().size() > MOST_QUOTED ? ", ..." : ""));
    }
  }

  /** The reciprocals of the scalars that the formulas divide by. */
  public Set<C> reciprocals() {
    return arithmetic.reciprocals();
  }

  /** A list that the caller may add to. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(spelling.warnings());
    hypotheses.shapes().keySet().stream()
        .filter(name -> !alphabet.hasSymbol(name))
        .forEach(
            name -> warnings.add("'" + name + "' has a shape, but is no matrix of any formula."));
    return warnings;
  }

  void add(FreePolynomial<C> p, String origin, boolean stated) {
    if (!p.isZero() && !premises.containsKey(alphabet.algebra().negate(p))) {
      premises.putIfAbsent(p, new Premise<>(p, origin, stated));
    }
  }

  private void list(String text) {
    Blocks<C> value = expander.once(spelling.formula(text));
    FreePolynomial<C> p = value.get(0, 0);
    if (!value.isSingle()
        || p.isConstant()
        || !p.equals(alphabet.algebra().letter(p.lead().letter(0)))) {
      throw new BadInputException(
          "'" + text + "' is not a matrix symbol or an atom such as inv(a) or tp(a)");
    } else if (!listed.add(p.lead().letter(0)) && hypotheses.rules().isEmpty()) {
      throw new BadInputException("'" + text + "' is listed twice");
    }
  }

  private void assume(Expression e, String origin) {
    Blocks<C> value = expander.once(e);
    List<FreePolynomial<C>> entries = value.all();
    for (int i = 0; i < entries.size(); i++) {
      FreePolynomial<C> p = entries.get(i);
      if (p.isConstant() && !p.isZero() && scalars.constant(p.coefficient(0)).isEmpty()) {
        throw new BadInputException(
            "this is an equation in the parameters alone; substitute its solution instead");
      }
      add(p, origin + (value.isSingle() ? "" : ", block " + value.position(i)), true);
    }
  }

  private void declare(Trait trait, String text) {
    Expression a = spelling.formula(text);
    Blocks<C> value = expander.once(a);
    if (value.isSingle()) {
      arithmetic.requireSquare(value.get(0, 0), a.span(), "is");
    }
    Expression star =
        Trees.call(
            trait == Trait.HERMITIAN || trait == Trait.UNITARY ? Trees.ADJOINT : Trees.TRANSPOSE,
            a);
    Expression one = Trees.number(Rational.ONE);
    BinaryOperator<Expression> times = (left, right) -> new Product(a.span(), List.of(left, right));
    BiConsumer<Expression, Expression> equate =
        (left, right) ->
            assume(
                new Sum(a.span(), List.of(left, Trees.negate(right))),
                text.strip() + " is " + trait.key());
    switch (trait) {
      case SYMMETRIC, HERMITIAN -> equate.accept(star, a);
      case SKEW -> equate.accept(star, Trees.negate(a));
      case IDEMPOTENT -> equate.accept(times.apply(a, a), a);
      case INVERTIBLE -> expander.once(Trees.call(Trees.INVERSE, a));
      case ORTHOGONAL, UNITARY -> {
        equate.accept(times.apply(star, a), one);
        equate.accept(times.apply(a, star), one);
      }
    }
  }

  private void define(int letter) {
    if (alphabet.atom(letter) instanceof Atom.Applied<C> applied) {
      context.checkpoint();
      FreeAlgebra<C> algebra = alphabet.algebra();
      FreePolynomial<C> value = algebra.letter(letter);
      FreePolynomial<C> argument = applied.argument();
      if (applied.isInverse()) {
        add(
            algebra.subtract(algebra.multiply(argument, value), algebra.one()),
            "definition of an inverse",
            false);
        add(
            algebra.subtract(algebra.multiply(value, argument), algebra.one()),
            "definition of an inverse",
            false);
      } else if (applied.isRoot()) {
        add(
            algebra.subtract(algebra.multiply(value, value), argument),
            "definition of a square root",
            false);
      }
    }
  }

  /** Reads each text, and names it in any error. */
  private static void each(String what, List<String> texts, BiConsumer<String, String> read) {
    for (int i = 0; i < texts.size(); i++) {
      String place = what + " " + (i + 1);
      try {
        read.accept(texts.get(i), place);
      } catch (BadInputException e) {
        throw e.at(place);
      }
    }
  }
}
