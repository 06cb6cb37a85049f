package dev.locus.formulas.internal.proof;

import dev.locus.exact.internal.free.Derivation;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.ring.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks a certificate by expansion alone. It knows nothing of orders, rules or Gröbner bases, and
 * shares no arithmetic on polynomials with the engine.
 */
final class CertificateVerifier {
  private CertificateVerifier() {}

  /** Whether the summands, each factor · left · premise · right, add up to the claim. */
  static <C> boolean verifies(
      FreePolynomial<C> claim,
      List<Derivation.Summand<C>> summands,
      List<FreePolynomial<C>> premises,
      Field<C> field,
      Runnable checkpoint) {
    Map<List<Integer>, C> sum = new HashMap<>();
    for (Derivation.Summand<C> summand : summands) {
      checkpoint.run();
      FreePolynomial<C> premise = premises.get(summand.generator());
      for (int i = 0; i < premise.size(); i++) {
        add(
            sum,
            field,
            field.multiply(summand.factor(), premise.coefficient(i)),
            summand.left(),
            premise.word(i),
            summand.right());
      }
    }
    for (int i = 0; i < claim.size(); i++) {
      add(sum, field, field.negate(claim.coefficient(i)), claim.word(i));
    }
    return sum.isEmpty();
  }

  private static <C> void add(
      Map<List<Integer>, C> sum, Field<C> field, C coefficient, Word... factors) {
    List<Integer> word = Arrays.stream(factors).flatMapToInt(Word::letters).boxed().toList();
    if (field.isZero(sum.merge(word, coefficient, field::add))) {
      sum.remove(word);
    }
  }
}
