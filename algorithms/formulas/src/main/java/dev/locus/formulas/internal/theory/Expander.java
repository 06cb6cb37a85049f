package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Call;
import dev.locus.exact.internal.parse.Expression.Literal;
import dev.locus.exact.internal.parse.Expression.Negation;
import dev.locus.exact.internal.parse.Expression.Power;
import dev.locus.exact.internal.parse.Expression.Reciprocal;
import dev.locus.exact.internal.parse.Expression.Sequence;
import dev.locus.exact.internal.parse.Expression.Sum;
import dev.locus.exact.internal.parse.Expression.Symbol;
import dev.locus.exact.internal.parse.Span;
import dev.locus.formulas.internal.text.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Multiplies out a formula in the standard {@link Spelling}.
 *
 * @param <C> the coefficients
 */
final class Expander<C> {
  private final Alphabet<C> alphabet;
  private final FreeAlgebra<C> algebra;
  private final Scalars<C> scalars;
  private final Set<String> parameters;
  private final ShapedArithmetic<C> entries;
  private final BlockArithmetic<C> blocks;
  private final IdentityHashMap<Expression, Blocks<C>> values = new IdentityHashMap<>();
  private boolean symbolsAreListed;

  Expander(
      Alphabet<C> alphabet,
      Scalars<C> scalars,
      Set<String> parameters,
      ShapedArithmetic<C> entries) {
    this.alphabet = alphabet;
    this.algebra = alphabet.algebra();
    this.scalars = scalars;
    this.parameters = parameters;
    this.entries = entries;
    this.blocks = new BlockArithmetic<>(entries, algebra);
  }

  /** From now on, a symbol that has not appeared is an error. */
  void refuseNewSymbols() {
    symbolsAreListed = true;
  }

  /** The value of a formula whose parts will not be asked for. */
  Blocks<C> once(Expression e) {
    entries.allowFor(e.span());
    return expand(e, this::unremembered);
  }

  /** The value of a formula. It is remembered, with those of all its parts. */
  Blocks<C> remembered(Expression e) {
    Blocks<C> value = values.get(e);
    if (value == null) {
      value = expand(e, this::remembered);
      values.put(e, value);
    }
    return value;
  }

  private Blocks<C> unremembered(Expression e) {
    return expand(e, this::unremembered);
  }

  private Blocks<C> expand(Expression e, Function<Expression, Blocks<C>> part) {
    Span span = e.span();
    if (e instanceof Literal literal) {
      return Blocks.of(algebra.term(algebra.field().valueOf(literal.value()), Word.EMPTY));
    } else if (e instanceof Symbol symbol) {
      return Blocks.of(symbol(symbol));
    } else if (e instanceof Sequence rows) {
      return matrix(rows, part);
    }
    List<Blocks<C>> operands = new ArrayList<>();
    for (Expression operand : Trees.parts(e)) {
      operands.add(part.apply(operand));
    }
    Blocks<C> first = operands.get(0);
    if (e instanceof Sum) {
      return blocks.sum(operands, span);
    } else if (e instanceof Negation) {
      return new Blocks<>(first.map(algebra::negate));
    } else if (e instanceof Reciprocal) {
      if (first.get(0, 0).isZero()) {
        throw span.error("division by zero");
      }
      return Blocks.of(entries.apply(Trees.INVERSE, first.get(0, 0), Optional.empty(), span));
    } else if (e instanceof Call call) {
      return call(call, first);
    }
    List<Blocks<C>> factors =
        e instanceof Power power ? Collections.nCopies(Trees.exponent(power), first) : operands;
    return factors.stream()
        .reduce((a, b) -> blocks.multiply(a, b, span))
        .orElseGet(() -> Blocks.of(algebra.one()));
  }

  private FreePolynomial<C> symbol(Symbol symbol) {
    if (parameters.contains(symbol.name())) {
      return algebra.term(scalars.parameter(symbol.name()), Word.EMPTY);
    } else if (symbolsAreListed && !alphabet.hasSymbol(symbol.name())) {
      throw symbol
          .span()
          .error("'" + symbol.name() + "' is neither among the variables nor a parameter,");
    }
    return algebra.letter(alphabet.symbol(symbol.name()));
  }

  private Blocks<C> call(Call call, Blocks<C> argument) {
    if (Trees.isInvolution(call)) {
      return blocks.image(argument, Involution.of(call.function()), call.span());
    } else if (argument.isSingle()) {
      Optional<Expression> written =
          Optional.of(call.arguments().get(0))
              .filter(e -> !call.span().equals(Trees.NOWHERE) && !Trees.hasBlocks(e));
      return Blocks.of(entries.apply(call.function(), argument.get(0, 0), written, call.span()));
    } else if (call.function().equals(Trees.INVERSE)) {
      return blocks.inverse(argument, call.span());
    }
    throw ShapedArithmetic.error(
        call.span(), "applies " + call.function() + " to a block matrix, which only inv can take");
  }

  private Blocks<C> matrix(Sequence matrix, Function<Expression, Blocks<C>> part) {
    List<List<FreePolynomial<C>>> rows = new ArrayList<>();
    for (Expression row : matrix.items()) {
      if (!(row instanceof Sequence items)
          || (!rows.isEmpty() && items.items().size() != rows.get(0).size())) {
        throw ShapedArithmetic.error(matrix.span(), "is not a list of rows of one length");
      }
      List<FreePolynomial<C>> entriesOfRow = new ArrayList<>();
      for (Expression item : items.items()) {
        Blocks<C> entry = part.apply(item);
        if (!entry.isSingle()) {
          throw ShapedArithmetic.error(
              item.span(), "is a block matrix inside another; write out their entries");
        }
        entriesOfRow.add(entry.get(0, 0));
      }
      rows.add(entriesOfRow);
    }
    return entries.aligned(new Blocks<>(rows), matrix.span());
  }
}
