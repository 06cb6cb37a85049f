package dev.locus.formulas.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.Derivation;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.order.WordOrders;
import dev.locus.exact.internal.ring.Fields;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CertificateVerifierTest {
  private static final FreeAlgebra<Rational> ALGEBRA =
      new FreeAlgebra<>(Fields.RATIONALS, WordOrders.DEGLEX);
  private static final Word B = Word.of(1);
  private static final Word C = Word.of(2);

  /** Equations (9) and (10) of the paper: bc − b − c = (ba − 1)c − b(ac − c + 1). */
  @Test
  void acceptsOnlyTheRightSum() {
    Derivation.Summand<Rational> first = new Derivation.Summand<>(Rational.ONE, Word.EMPTY, 0, C);
    assertThat(
            verifies(List.of(first, new Derivation.Summand<>(Rational.of(-1), B, 1, Word.EMPTY))))
        .isTrue();
    assertThat(
            verifies(List.of(first, new Derivation.Summand<>(Rational.of(-1), Word.EMPTY, 1, B))))
        .isFalse();
    assertThat(verifies(List.of(first, new Derivation.Summand<>(Rational.ONE, B, 1, Word.EMPTY))))
        .isFalse();
    assertThat(verifies(List.of())).isFalse();
  }

  private static boolean verifies(List<Derivation.Summand<Rational>> summands) {
    Rational one = Rational.ONE;
    Rational minus = one.negate();
    return CertificateVerifier.verifies(
        ALGEBRA.of(Map.of(B.times(C), one, B, minus, C, minus)),
        summands,
        List.of(
            ALGEBRA.of(Map.of(Word.of(1, 0), one, Word.EMPTY, minus)),
            ALGEBRA.of(Map.of(Word.of(0, 2), one, C, minus, Word.EMPTY, one))),
        Fields.RATIONALS,
        () -> {});
  }
}
