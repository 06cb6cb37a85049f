package dev.locus.exact.internal.integer;

import java.math.BigInteger;

/** Lehmer's gcd (Knuth, Algorithm 4.5.2L), which runs Euclid's on the leading bits. */
public final class Lehmer {
  private static final int LEADING_BITS = 61;
  private static final int SHORT_BITS = 256;

  private Lehmer() {}

  public static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger u = first.abs().max(second.abs());
    BigInteger v = first.abs().min(second.abs());
    while (v.bitLength() > SHORT_BITS) {
      int shift = u.bitLength() - LEADING_BITS;
      long x = u.shiftRight(shift).longValue();
      long y = v.shiftRight(shift).longValue();
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (y + c != 0 && y + d != 0 && (x + a) / (y + c) == (x + b) / (y + d)) {
        long quotient = (x + a) / (y + c);
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        long nextY = x - quotient * y;
        a = c;
        b = d;
        x = y;
        c = nextC;
        d = nextD;
        y = nextY;
      }
      BigInteger next = b == 0 ? u.mod(v) : combine(c, u, d, v);
      u = b == 0 ? v : combine(a, u, b, v);
      v = next;
    }
    return u.gcd(v);
  }

  public static BigInteger lcm(BigInteger first, BigInteger second) {
    return first.equals(second) ? first : first.multiply(second.divide(gcd(first, second)));
  }

  private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }
}
