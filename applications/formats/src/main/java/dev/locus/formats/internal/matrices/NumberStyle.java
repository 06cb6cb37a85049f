package dev.locus.formats.internal.matrices;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.MatrixValue;
import dev.locus.exact.internal.integer.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How exact numbers are written: as fractions, or as decimals.
 *
 * @param digits the significant digits of decimals
 * @param padded whether a decimal that ends early is filled up with zeros
 */
public record NumberStyle(OptionalInt digits, boolean padded) {
  public static final int MAX_DIGITS = 1_000_000;

  /** Numbers of more bits are converted once each, in parallel. */
  private static final int LONG_BITS = 1000;

  public NumberStyle {
    if (digits.orElse(1) < 1 || digits.orElse(1) > MAX_DIGITS) {
      throw new BadInputException(
          "digits must be from 1 to " + MAX_DIGITS + ", not " + digits.getAsInt());
    }
  }

  /**
   * Writes each number of an exact matrix in pieces. A long denominator is one string, however many
   * entries share it.
   */
  Function<Rational, List<String>> pieces(MatrixValue matrix) {
    if (digits.isPresent()) {
      long length = (long) matrix.rows() * matrix.columns() * digits.getAsInt();
      if (length > Runtime.getRuntime().maxMemory() / 8) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            Numerals.count(length, "digit")
                + " are past the limit of an eighth of the heap; raise it with LOCUS_OPTS=-Xmx...");
      }
      return number -> List.of(decimal(number, digits.getAsInt()));
    }
    Set<BigInteger> longOnes =
        integers(matrix)
            .filter(integer -> integer.bitLength() > LONG_BITS)
            .collect(Collectors.toSet());
    Decimals decimals =
        new Decimals(longOnes.stream().mapToInt(BigInteger::bitLength).max().orElse(0));
    Map<BigInteger, String> texts =
        List.copyOf(longOnes).parallelStream()
            .collect(Collectors.toConcurrentMap(integer -> integer, decimals::text));
    Function<BigInteger, String> text =
        integer -> Objects.requireNonNullElseGet(texts.get(integer), integer::toString);
    return number ->
        number.isInteger()
            ? List.of(text.apply(number.numerator()))
            : List.of(text.apply(number.numerator()), "/", text.apply(number.denominator()));
  }

  /** Each entry as one text. Floating point is rounded to the digits, if there are any. */
  public MatrixValue.Entries<String> texts(MatrixValue matrix) {
    if (matrix.kind() == MatrixValue.Kind.FLOATING && digits.isPresent()) {
      return (i, j) -> matrix.toMatrix().get(i, j).toString(digits.getAsInt());
    } else if (matrix.kind() != MatrixValue.Kind.EXACT) {
      return matrix::text;
    }
    Function<Rational, String> text = pieces(matrix).andThen(pieces -> String.join("", pieces));
    return (i, j) -> {
      GaussianRational entry = matrix.exact(i, j);
      String real = entry.re().isZero() && !entry.isReal() ? "" : text.apply(entry.re());
      return entry.isReal()
          ? real
          : real
              + (real.isEmpty() || entry.im().signum() < 0 ? "" : "+")
              + text.apply(entry.im())
              + (digits.isPresent() || entry.im().isInteger() ? "i" : "*i");
    };
  }

  /** All numerators and denominators of an exact matrix. */
  public static Stream<BigInteger> integers(MatrixValue matrix) {
    return IntStream.range(0, matrix.rows() * matrix.columns())
        .mapToObj(k -> matrix.exact(k / matrix.columns(), k % matrix.columns()))
        .flatMap(
            z ->
                Stream.of(
                    z.re().numerator(),
                    z.re().denominator(),
                    z.im().numerator(),
                    z.im().denominator()));
  }

  /**
   * Two digits more than asked for and a last one that stands for the remainder round as the
   * fraction does.
   */
  private String decimal(Rational number, int count) {
    if (number.isZero()) {
      return "0";
    }
    int scale =
        count
            + 3
            - (int)
                ((number.numerator().bitLength() - number.denominator().bitLength())
                    * Math.log10(2));
    BigInteger[] division =
        number
            .numerator()
            .multiply(BigInteger.TEN.pow(Math.max(scale, 0)))
            .divideAndRemainder(
                number.denominator().multiply(BigInteger.TEN.pow(Math.max(-scale, 0))));
    BigDecimal exact =
        new BigDecimal(
            division[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(division[1].signum())),
            scale + 1);
    BigDecimal rounded = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
    String text = rounded.toString().replace('E', 'e');
    return padded || rounded.compareTo(exact) != 0 || text.indexOf('.') < 0
        ? text
        : withoutFinalZeros(text);
  }

  private static String withoutFinalZeros(String text) {
    int exponent = text.contains("e") ? text.indexOf('e') : text.length();
    int end = exponent;
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end)
        + text.substring(exponent);
  }
}
