package dev.locus.formulas.internal.theory;

import dev.locus.api.NoAnswerException;
import dev.locus.api.formulas.MatrixShape;
import dev.locus.api.internal.Numerals;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.order.WordOrders;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The atoms of a problem, numbered as they appear, each with its shape.
 *
 * @param <C> the coefficients
 */
public final class Alphabet<C> {
  private static final int MAX_LETTERS = 5_000;
  private static final int MAX_WEIGHT = 100_000;

  private record Entry<C>(
      Atom<C> atom, Dimension rows, Dimension columns, int weight, Optional<Expression> written) {}

  private record Image(int letter, Involution involution) {}

  private final FreeAlgebra<C> algebra;
  private final Map<String, MatrixShape> shapes;
  private final List<Entry<C>> entries = new ArrayList<>();
  private final Map<Atom<C>, Integer> letters = new HashMap<>();
  private final Map<Image, Integer> images = new HashMap<>();
  private final Set<Involution> involutions = EnumSet.noneOf(Involution.class);

  Alphabet(Field<C> field, Map<String, MatrixShape> shapes) {
    this.algebra = new FreeAlgebra<>(field, WordOrders.DEGLEX);
    this.shapes = shapes;
  }

  /** The polynomials in these letters. */
  public FreeAlgebra<C> algebra() {
    return algebra;
  }

  public int size() {
    return entries.size();
  }

  public Atom<C> atom(int letter) {
    return entries.get(letter).atom();
  }

  /** The number of symbols, inverses and functions that spell the letter when multiplied out. */
  public int weight(int letter) {
    return entries.get(letter).weight();
  }

  /** The weight of all letters of a polynomial. */
  public long weight(FreePolynomial<C> p) {
    return p.letters().mapToLong(this::weight).sum();
  }

  /** The rows of a polynomial that is not constant. */
  public Dimension rows(FreePolynomial<C> p) {
    return entries.get(p.lead().letter(0)).rows();
  }

  /** The columns of a polynomial that is not constant. */
  public Dimension columns(FreePolynomial<C> p) {
    return entries.get(p.lead().letter(p.lead().length() - 1)).columns();
  }

  /** The argument of an atom as the user first wrote it. */
  Optional<Expression> written(int letter) {
    return entries.get(letter).written();
  }

  boolean hasSymbol(String name) {
    return letters.containsKey(new Atom.Named<C>(name, Involution.NONE));
  }

  /** The involutions that were applied so far, and their products. */
  Set<Involution> involutions() {
    return involutions.size() > 1
        ? EnumSet.complementOf(EnumSet.of(Involution.NONE))
        : EnumSet.copyOf(involutions);
  }

  int symbol(String name) {
    Atom<C> atom = new Atom.Named<>(name, Involution.NONE);
    Optional<MatrixShape> shape = Optional.ofNullable(shapes.get(name));
    return letter(
        atom,
        () ->
            new Entry<>(
                atom,
                new Dimension(shape.map(MatrixShape::rows)),
                new Dimension(shape.map(MatrixShape::columns)),
                1,
                Optional.empty()));
  }

  /** The letter of a function of a square polynomial that is not constant. */
  int applied(String function, FreePolynomial<C> argument, Optional<Expression> written) {
    Atom<C> atom = new Atom.Applied<>(function, argument);
    return letter(
        atom,
        () -> {
          long weight = 1 + weight(argument);
          if (weight > MAX_WEIGHT) {
            throw tooLarge(
                "the argument of "
                    + function
                    + ", multiplied out, passes the limit of "
                    + Numerals.count(MAX_WEIGHT, "symbol"));
          }
          return new Entry<>(atom, rows(argument), rows(argument), (int) weight, written);
        });
  }

  /** The transpose, adjoint or conjugate of a polynomial. It passes through every function. */
  FreePolynomial<C> image(FreePolynomial<C> p, Involution involution) {
    involutions.add(involution);
    return algebra.mapWords(
        p,
        word -> {
          int[] image = new int[word.length()];
          for (int i = 0; i < image.length; i++) {
            image[involution.reverses() ? image.length - 1 - i : i] =
                image(word.letter(i), involution);
          }
          return Word.of(image);
        });
  }

  int image(int letter, Involution involution) {
    Integer known = images.get(new Image(letter, involution));
    if (known != null) {
      return known;
    }
    Entry<C> entry = entries.get(letter);
    int image;
    if (entry.atom() instanceof Atom.Applied<C> applied) {
      image = applied(applied.function(), image(applied.argument(), involution), Optional.empty());
    } else {
      Atom.Named<C> named = (Atom.Named<C>) entry.atom();
      Atom<C> atom = new Atom.Named<>(named.name(), named.involution().then(involution));
      boolean swap = involution.reverses();
      image =
          letter(
              atom,
              () ->
                  new Entry<>(
                      atom,
                      swap ? entry.columns() : entry.rows(),
                      swap ? entry.rows() : entry.columns(),
                      1,
                      Optional.empty()));
    }
    images.put(new Image(letter, involution), image);
    return image;
  }

  private int letter(Atom<C> atom, Supplier<Entry<C>> entry) {
    return letters.computeIfAbsent(
        atom,
        unseen -> {
          if (size() == MAX_LETTERS) {
            throw tooLarge(
                "the formulas pass the limit of " + Numerals.count(MAX_LETTERS, "different atom"));
          }
          entries.add(entry.get());
          return size() - 1;
        });
  }

  static NoAnswerException tooLarge(String cause) {
    return new NoAnswerException(
        NoAnswerException.Reason.LIMIT,
        cause + "; give a repeated part a name, and define it by an assumption");
  }
}
