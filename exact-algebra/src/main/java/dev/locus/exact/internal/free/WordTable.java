package dev.locus.exact.internal.free;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the words of a matrix. A word's key is its value as a numeral with digits from 1, so the
 * key of left · w · right follows from the key of w by one multiplication. Keys of short words are
 * unique, and such a word is spelled out only the first time that it is met.
 */
final class WordTable {
  private final long base;
  private final int uniqueLength;

  /** Open addressing: the key at an even index, then the word's number plus one, or 0 if free. */
  private long[] slots = new long[256];

  private int shift = Long.SIZE - 7;
  private final List<int[]> words = new ArrayList<>();
  private long bytes;

  WordTable(int letters) {
    base = Math.max(3, letters | 1); // odd, so that no letter is shifted out of a long word's key
    uniqueLength = (int) (61 * Math.log(2) / Math.log((double) base));
  }

  int size() {
    return words.size();
  }

  /** About the memory that the words hold. */
  long bytes() {
    return bytes;
  }

  int[] word(int number) {
    return words.get(number);
  }

  /** The key of each word of the polynomial at an even index, then the base to its length. */
  long[] keys(FreePolynomial<?> p) {
    long[] keys = new long[2 * p.size()];
    for (int i = 0; i < p.size(); i++) {
      int[] word = p.word(i).array();
      keys[2 * i] = key(word, 0, word.length);
      keys[2 * i + 1] = power(word.length);
    }
    return keys;
  }

  /** The numbers of the words of the multiple of p that has {@code lead} as its leading word. */
  int[] multiply(int[] lead, int offset, FreePolynomial<?> p, long[] keys) {
    int end = offset + p.lead().length();
    long left = key(lead, 0, offset);
    long right = key(lead, end, lead.length);
    long rightPower = power(lead.length - end);
    int[] numbers = new int[p.size()];
    for (int i = 0; i < numbers.length; i++) {
      long key = (left * keys[2 * i + 1] + keys[2 * i]) * rightPower + right;
      numbers[i] = number(key, lead, offset, p.word(i).array(), end);
    }
    return numbers;
  }

  private int number(long key, int[] outer, int offset, int[] middle, int end) {
    int length = offset + middle.length + outer.length - end;
    // Short and long words never share a key: the top bit tells them apart.
    long tagged = length <= uniqueLength ? key : key | Long.MIN_VALUE;
    int slot = slot(tagged);
    for (; slots[slot + 1] != 0; slot = (slot + 2) & (slots.length - 1)) {
      int number = (int) slots[slot + 1] - 1;
      if (slots[slot] == tagged
          && (tagged >= 0 || Arrays.equals(words.get(number), spell(outer, offset, middle, end)))) {
        return number;
      }
    }
    words.add(spell(outer, offset, middle, end));
    bytes += 120 + 4L * length;
    slots[slot] = tagged;
    slots[slot + 1] = words.size();
    if (4 * words.size() > slots.length) {
      grow();
    }
    return words.size() - 1;
  }

  private static int[] spell(int[] outer, int offset, int[] middle, int end) {
    int[] word = new int[offset + middle.length + outer.length - end];
    System.arraycopy(outer, 0, word, 0, offset);
    System.arraycopy(middle, 0, word, offset, middle.length);
    System.arraycopy(outer, end, word, offset + middle.length, outer.length - end);
    return word;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    shift--;
    for (int i = 0; i < old.length; i += 2) {
      if (old[i + 1] != 0) {
        int slot = slot(old[i]);
        while (slots[slot + 1] != 0) {
          slot = (slot + 2) & (slots.length - 1);
        }
        slots[slot] = old[i];
        slots[slot + 1] = old[i + 1];
      }
    }
  }

  private int slot(long key) {
    return 2 * (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
  }

  private long key(int[] word, int from, int to) {
    long key = 0;
    for (int i = from; i < to; i++) {
      key = key * base + word[i] + 1;
    }
    return key;
  }

  private long power(int exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= base;
    }
    return power;
  }
}
