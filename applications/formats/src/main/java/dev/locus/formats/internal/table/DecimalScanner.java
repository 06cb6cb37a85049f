package dev.locus.formats.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Reads plain decimals from bytes, correctly rounded. It multiplies digits and power of ten in
 * double-double arithmetic, and leaves to the library whatever that does not decide. The library
 * alone is slow on the 19 digits that NumPy saves.
 */
final class DecimalScanner {
  private static final int MAX_POWER = 40;
  private static final int MAX_DIGITS = 19;
  private static final double[] HIGH = new double[2 * MAX_POWER + 1];
  private static final double[] LOW = new double[HIGH.length];

  static {
    for (int i = 0; i < HIGH.length; i++) {
      BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(i - MAX_POWER);
      HIGH[i] = power.doubleValue();
      LOW[i] = power.subtract(new BigDecimal(HIGH[i])).round(MathContext.DECIMAL64).doubleValue();
    }
  }

  private final byte[] bytes;
  private final int length;
  private int end;

  DecimalScanner(byte[] bytes, int length) {
    this.bytes = bytes;
    this.length = length;
  }

  /** Where the last number ended. */
  int end() {
    return end;
  }

  /** The number that starts here, or NaN if none does. */
  double scan(int start) {
    int first = afterSign(start);
    int at = first;
    int point = -1;
    long digits = 0;
    for (; at < length; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int count = at - first - (point < 0 ? 0 : 1);
    int power = point < 0 ? 0 : point + 1 - at;
    end = at;
    if (at < length && (bytes[at] | 32) == 'e') {
      power += exponent(at + 1);
    }
    if (count == 0 || end < 0) {
      return Double.NaN;
    }
    for (int i = first; count > MAX_DIGITS && (bytes[i] == '0' || bytes[i] == '.'); i++) {
      count -= bytes[i] == '0' ? 1 : 0;
    }
    double value =
        count <= MAX_DIGITS && Math.abs(power) <= MAX_POWER ? product(digits, power) : Double.NaN;
    return Double.isNaN(value)
        ? JavaDoubleParser.parseDouble(bytes, start, end - start)
        : bytes[start] == '-' ? -value : value;
  }

  /** Reads an exponent and moves the end past it, or to −1 if it has no digits. */
  private int exponent(int start) {
    int first = afterSign(start);
    int at = first;
    int value = 0;
    for (; at < length && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      value = Math.min(10 * value + bytes[at] - '0', 100_000_000);
    }
    end = at > first ? at : -1;
    return first > start && bytes[start] == '-' ? -value : value;
  }

  private int afterSign(int at) {
    return at < length && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  /**
   * The unsigned digits times a power of ten; NaN if that is too near the middle of two doubles.
   */
  private static double product(long digits, int power) {
    double upper = (double) (digits >>> 11) * 2048;
    double lower = (double) (digits & 2047);
    double high = upper + lower;
    double low = lower - (high - upper);
    double ten = HIGH[power + MAX_POWER];
    double product = high * ten;
    double rest = Math.fma(high, ten, -product) + (high * LOW[power + MAX_POWER] + low * ten);
    double error = product * 0x1p-90;
    double rounded = product + (rest + error);
    return rounded == product + (rest - error) ? rounded : Double.NaN;
  }
}
