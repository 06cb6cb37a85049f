package dev.locus.exact.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes long integers in decimal, by halving them with {@link Barrett} divisions that all of them
 * share.
 */
public final class Decimals {
  /** Up to this many digits, the JDK's own conversion is as fast. */
  private static final int SHORT_DIGITS = 300;

  /** For each level, the digits in the lower half and the power of ten that splits it off. */
  private final List<Integer> digits = new ArrayList<>();

  private final List<Barrett> powers = new ArrayList<>();

  /** A writer for numbers of up to this many bits. */
  public Decimals(int bits) {
    for (int length = (int) (bits * 0.30103) + 1; length > SHORT_DIGITS; ) {
      length = (length + 1) / 2;
      digits.add(length);
      powers.add(new Barrett(BigInteger.TEN.pow(length)));
    }
  }

  public String text(BigInteger number) {
    StringBuilder text =
        new StringBuilder((int) (number.bitLength() * 0.30103) + 2)
            .append(number.signum() < 0 ? "-" : "");
    append(number.abs(), 0, 0, text);
    return text.toString();
  }

  /** Appends the number, with zeros in front up to the width. */
  private void append(BigInteger number, int level, int width, StringBuilder text) {
    if (level == powers.size()) {
      String plain = number.toString();
      text.append("0".repeat(Math.max(0, width - plain.length()))).append(plain);
      return;
    }
    Barrett.Division halves = powers.get(level).divide(number);
    if (halves.quotient().signum() == 0) {
      append(number, level + 1, width, text);
    } else {
      append(halves.quotient(), level + 1, width - digits.get(level), text);
      append(halves.remainder(), level + 1, digits.get(level), text);
    }
  }
}
