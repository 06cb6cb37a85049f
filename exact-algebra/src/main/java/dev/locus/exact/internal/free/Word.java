package dev.locus.exact.internal.free;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable product of letters, which are numbered from 0. */
public final class Word {
  public static final Word EMPTY = new Word(new int[0]);

  private final int[] letters;
  private final int hash;

  /** Takes the array over. */
  Word(int[] letters) {
    this.letters = letters;
    int mixed = 0;
    for (int letter : letters) {
      mixed = (mixed + letter + 1) * 0x9E3779B1;
    }
    this.hash = mixed;
  }

  public static Word of(int... letters) {
    return new Word(letters.clone());
  }

  public int length() {
    return letters.length;
  }

  public int letter(int position) {
    return letters[position];
  }

  public IntStream letters() {
    return Arrays.stream(letters);
  }

  /** The letters from {@code from} up to, but without, {@code to}. */
  public Word slice(int from, int to) {
    return from == to ? EMPTY : new Word(Arrays.copyOfRange(letters, from, to));
  }

  /** The word with each letter replaced. */
  public Word map(IntUnaryOperator change) {
    int[] changed = new int[letters.length];
    Arrays.setAll(changed, i -> change.applyAsInt(letters[i]));
    return new Word(changed);
  }

  public Word times(Word right) {
    return between(EMPTY, right);
  }

  /** The word left · this · right. */
  public Word between(Word left, Word right) {
    if (left.length() + right.length() == 0) {
      return this;
    }
    int[] all = Arrays.copyOf(left.letters, left.length() + length() + right.length());
    System.arraycopy(letters, 0, all, left.length(), length());
    System.arraycopy(right.letters, 0, all, left.length() + length(), right.length());
    return new Word(all);
  }

  /** Where the factor first starts in this word, or −1. */
  public int indexOf(Word factor) {
    for (int at = 0; at + factor.length() <= length(); at++) {
      if (Arrays.equals(letters, at, at + factor.length(), factor.letters, 0, factor.length())) {
        return at;
      }
    }
    return -1;
  }

  /** The letters themselves, not to be changed. */
  int[] array() {
    return letters;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word that && hash == that.hash && Arrays.equals(letters, that.letters);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(letters);
  }
}
