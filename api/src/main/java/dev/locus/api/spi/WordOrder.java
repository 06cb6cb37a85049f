package dev.locus.api.spi;

import java.util.Comparator;

/**
 * A well-order on words, given as arrays of letters, in which the empty word is smallest and u &lt;
 * v implies aub &lt; avb.
 */
public interface WordOrder extends Comparator<int[]> {
  /** The name with its parameters, as {@code --order} takes it. */
  String name();
}
