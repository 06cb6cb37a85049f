package dev.locus.formulas.internal.theory;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Span;
import dev.locus.formulas.internal.text.Spelling;
import dev.locus.formulas.internal.text.Trees;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Arithmetic on polynomials that keeps them allowable in the sense of the paper's Appendix B, and
 * of a size that can be handled. A constant is a multiple of the identity of whatever size fits.
 * Each operation takes the subexpression that an error should name.
 *
 * @param <C> the coefficients
 */
final class ShapedArithmetic<C> {
  private static final long MAX_TERMS = 100_000;
  private static final long MAX_LETTERS = 4_000_000;
  private static final long BASE_WORK = 5_000_000;
  private static final long WORK_PER_CHARACTER = 200;
  private static final int QUOTED = 60;

  private final Alphabet<C> alphabet;
  private final FreeAlgebra<C> algebra;
  private final Scalars<C> scalars;
  private final Budget budget;
  private final Set<C> reciprocals = new LinkedHashSet<>();
  private final Set<Integer> inverses = new LinkedHashSet<>();
  private long allowed = BASE_WORK;

  ShapedArithmetic(Alphabet<C> alphabet, Scalars<C> scalars, Context context) {
    this.alphabet = alphabet;
    this.algebra = alphabet.algebra();
    this.scalars = scalars;
    this.budget = Budget.unlimited(context);
  }

  /** Grants work in proportion to a text, so that one that is long by itself can be read. */
  void allowFor(Span text) {
    allowed += WORK_PER_CHARACTER * (text.end() - text.start());
  }

  /** The letters of the inverses that were asked for, without those that transposing them gave. */
  Set<Integer> inverses() {
    return inverses;
  }

  /** The reciprocals of the scalars that were inverted. */
  Set<C> reciprocals() {
    return reciprocals;
  }

  FreePolynomial<C> sum(List<FreePolynomial<C>> terms, Span span) {
    List<FreePolynomial<C>> matrices = terms.stream().filter(term -> !term.isConstant()).toList();
    for (FreePolynomial<C> term : matrices) {
      FreePolynomial<C> first = matrices.get(0);
      if (!alphabet.rows(first).unify(alphabet.rows(term))
          || !alphabet.columns(first).unify(alphabet.columns(term))) {
        throw error(span, "adds matrices of the shapes " + shape(first) + " and " + shape(term));
      }
    }
    if (!matrices.isEmpty()
        && terms.stream().anyMatch(term -> term.isConstant() && !term.isZero())) {
      requireSquare(matrices.get(0), span, "adds a multiple of the identity to");
    }
    spend(terms.stream().mapToLong(this::cost).sum(), span);
    return algebra.sum(terms);
  }

  FreePolynomial<C> multiply(FreePolynomial<C> a, FreePolynomial<C> b, Span span) {
    if (!a.isConstant() && !b.isConstant() && !alphabet.columns(a).unify(alphabet.rows(b))) {
      throw error(span, "multiplies matrices of the shapes " + shape(a) + " and " + shape(b));
    }
    long terms = (long) a.size() * b.size();
    int degree = a.isZero() || b.isZero() ? 0 : a.lead().length() + b.lead().length();
    if (degree > Spelling.MAX_FACTORS) {
      throw tooLarge(span, Numerals.count(Spelling.MAX_FACTORS, "factor") + " in a product");
    } else if (terms > MAX_TERMS || terms * degree > MAX_LETTERS) {
      throw tooLarge(
          span, Numerals.count(MAX_TERMS, "term") + " or " + Numerals.count(MAX_LETTERS, "symbol"));
    }
    spend(cost(a) * b.size() + cost(b) * a.size(), span);
    return algebra.multiply(a, b);
  }

  FreePolynomial<C> image(FreePolynomial<C> p, Involution involution, Span span) {
    spend(cost(p), span);
    return alphabet.image(p, involution);
  }

  /** The inverse, root or function value: a letter, unless the argument is a scalar. */
  FreePolynomial<C> apply(
      String function, FreePolynomial<C> p, Optional<Expression> written, Span span) {
    if (!p.isConstant()) {
      requireSquare(p, span, "applies " + function + " to");
      int letter = alphabet.applied(function, p, written);
      if (function.equals(Trees.INVERSE)) {
        inverses.add(letter);
      }
      return algebra.letter(letter);
    } else if (function.equals(Trees.INVERSE)) {
      if (p.isZero()) {
        throw error(span, "inverts zero");
      }
      C reciprocal = algebra.field().inverse(p.coefficient(0));
      reciprocals.add(reciprocal);
      return algebra.term(reciprocal, Word.EMPTY);
    }
    return scalars
        .constant(p.isZero() ? algebra.field().zero() : p.coefficient(0))
        .filter(value -> function.equals(Trees.ROOT))
        .flatMap(Roots::of)
        .map(root -> algebra.term(algebra.field().valueOf(root), Word.EMPTY))
        .orElseThrow(
            () -> error(span, "is a scalar that need not be rational; declare a parameter for it"));
  }

  void requireSquare(FreePolynomial<C> p, Span span, String operation) {
    if (!p.isConstant() && !alphabet.rows(p).unify(alphabet.columns(p))) {
      throw error(span, operation + " a matrix of the shape " + shape(p) + ", which is not square");
    }
  }

  /** Checks that the blocks of each row have one height, and those of each column one width. */
  Blocks<C> aligned(Blocks<C> blocks, Span span) {
    List<Dimension> heights =
        Stream.generate(() -> new Dimension(Optional.empty())).limit(blocks.rows()).toList();
    List<Dimension> widths =
        Stream.generate(() -> new Dimension(Optional.empty())).limit(blocks.columns()).toList();
    for (int i = 0; i < blocks.rows(); i++) {
      for (int j = 0; j < blocks.columns(); j++) {
        FreePolynomial<C> p = blocks.get(i, j);
        boolean fits =
            p.isConstant()
                ? p.isZero() || heights.get(i).unify(widths.get(j))
                : heights.get(i).unify(alphabet.rows(p))
                    && widths.get(j).unify(alphabet.columns(p));
        if (!fits) {
          throw error(
              span,
              "has "
                  + (p.isConstant() ? "an identity" : "a matrix of the shape " + shape(p))
                  + " as block ("
                  + (i + 1)
                  + ", "
                  + (j + 1)
                  + "), where the others leave room for "
                  + heights.get(i)
                  + " x "
                  + widths.get(j));
        }
      }
    }
    return blocks;
  }

  /** An error that begins with the subexpression. */
  static BadInputException error(Span span, String cause) {
    return span.error(quote(span) + " " + cause + ",");
  }

  private void spend(long work, Span span) {
    budget.spend(1 + work);
    if (budget.spent() > allowed) {
      throw tooLarge(span, Numerals.count(BASE_WORK, "operation") + " on coefficients");
    }
  }

  private long cost(FreePolynomial<C> p) {
    long cost = 0;
    for (int i = 0; i < p.size(); i++) {
      cost += Budget.cost(Objects.requireNonNull(p.coefficient(i))) + p.word(i).length() / 8;
    }
    return cost;
  }

  private String shape(FreePolynomial<C> p) {
    return alphabet.rows(p) + " x " + alphabet.columns(p);
  }

  private static NoAnswerException tooLarge(Span span, String limit) {
    return Alphabet.tooLarge("multiplying out " + quote(span) + " passes the limit of " + limit);
  }

  private static String quote(Span span) {
    String text = span.text().replaceAll("[\\s\\p{Cntrl}]+", " ");
    return text.isEmpty()
        ? "the formula"
        : "'" + (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "'";
  }
}
