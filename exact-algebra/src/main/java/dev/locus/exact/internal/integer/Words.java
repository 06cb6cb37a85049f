package dev.locus.exact.internal.integer;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Long integers as words of 32 bits, least significant first, with room in each for a sum of
 * products.
 */
public final class Words {
  private static final long MASK = 0xFFFFFFFFL;

  private Words() {}

  /** The words that hold a number of this many bits. */
  public static int needed(int bits) {
    return bits / Integer.SIZE + 1;
  }

  /** The words of a number, each with its sign. */
  public static long[] split(BigInteger number, int count) {
    byte[] bytes = number.abs().toByteArray();
    ByteBuffer padded = ByteBuffer.allocate(count * Integer.BYTES);
    padded.put(padded.capacity() - bytes.length, bytes);
    long[] words = new long[count];
    for (int w = 0; w < count; w++) {
      words[w] = number.signum() * (padded.getInt((count - 1 - w) * Integer.BYTES) & MASK);
    }
    return words;
  }

  /** The sum of each word times its power of 2³². A word may be of any size below 2⁶². */
  public static BigInteger join(long[] words) {
    ByteBuffer bytes = ByteBuffer.allocate((words.length + 1) * Integer.BYTES);
    long carry = 0;
    for (int w = 0; w < words.length; w++) {
      carry += words[w];
      bytes.putInt((words.length - w) * Integer.BYTES, (int) carry);
      carry >>= Integer.SIZE;
    }
    return new BigInteger(bytes.putInt(0, (int) carry).array());
  }
}
