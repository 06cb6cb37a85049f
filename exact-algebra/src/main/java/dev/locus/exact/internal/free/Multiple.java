package dev.locus.exact.internal.free;

/**
 * The polynomial left · rule · right.
 *
 * @param <C> the coefficients
 */
record Multiple<C>(Word left, Rule<C> rule, Word right) {
  /**
   * The multiple whose leading word is this word, in which the rule's lead starts at the offset.
   */
  static <C> Multiple<C> at(Word word, int offset, Rule<C> rule) {
    return new Multiple<>(
        word.slice(0, offset), rule, word.slice(offset + rule.lead().length(), word.length()));
  }

  Derivation.Step<C> times(C factor) {
    return new Derivation.Step<>(factor, left, rule.derivation(), right);
  }
}
