package dev.locus.api.formulas;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A matrix formula in a result. Two are equal when their plain texts are. */
public final class Formula {
  private final Function<Notation, String> writer;

  private Formula(Function<Notation, String> writer) {
    this.writer = writer;
  }

  /** The formula that this function writes. It is called each time that a text is asked for. */
  public static Formula of(Function<Notation, String> writer) {
    return new Formula(writer);
  }

  public String text(Notation notation) {
    return writer.apply(notation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The text in {@link Notation#PLAIN}. */
  @Override
  public String toString() {
    return text(Notation.PLAIN);
  }
}
