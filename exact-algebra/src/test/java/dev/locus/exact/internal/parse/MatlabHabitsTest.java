package dev.locus.exact.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatlabHabitsTest {
  private static Expression parse(String text) {
    return ExpressionParser.parse(text, ExpressionParser.DoubleStar.PRODUCT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {"[a b; c d]@commas between entries", "A\\b@inv(A)*b", "x.^2@without the dot"})
  void getAHint(String text, String hint) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(hint);
  }

  @Test
  void aFinalSemicolonIsIgnored() {
    assertThat(parse("a*b;").span().text()).isEqualTo("a*b");
  }
}
