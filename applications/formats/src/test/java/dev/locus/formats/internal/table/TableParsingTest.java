package dev.locus.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.BadInputException;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import dev.locus.formats.TableOptions;
import dev.locus.formats.internal.Encoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class TableParsingTest {
  private static final String[] PIECES = {
    "1", "23", "-4.5", "1e3", ",", ",", ";", "\t", " ", "\n", "\n", "\r", "\"", "x", "#", "NaN",
    ".", "(", ")", "-", "i", "/", "Total", "1e999", "\u00e9"
  };

  private static Object outcome(String text, boolean fast) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    try (Source source =
            new TextSource(
                new ByteArrayInputStream(bytes), new Encoding(UTF_8, 0), TableOptions.defaults());
        LocalTable table = NumericReader.read(source, TableOptions.defaults(), fast)) {
      long hash = 0;
      for (int index = 0; index < table.blocks(); index++) {
        RowBlock block = table.block(index);
        for (int j = 0; j < block.columns(); j++) {
          hash = 31 * hash + Arrays.hashCode(Arrays.copyOf(block.re(j), block.rows()));
        }
      }
      return List.of(
          table.columns(), table.rows(), table.notes(), hash, table.exactRows().map(List::size));
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  private static String noise(Random random, int pieces) {
    return random.ints(pieces, 0, PIECES.length).mapToObj(i -> PIECES[i]).collect(joining());
  }

  @Property(tries = 1500)
  void anyTextGivesATableOrAMessage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    assertThat(outcome(noise(random, random.nextInt(40)), true))
        .isInstanceOfAny(List.class, String.class);
  }

  @Property
  void scannerRoundsAsTheJdkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 300; i++) {
      double near = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      BigDecimal exact =
          new BigDecimal(near)
              .add(new BigDecimal(Math.ulp(near) * random.nextInt(2) / 2))
              .round(new MathContext(random.nextInt(1, 23)));
      String text = random.nextBoolean() ? exact.toString() : exact.toPlainString();
      assertThat(new DecimalScanner(text.getBytes(UTF_8), text.length()).scan(0))
          .as(text)
          .isEqualTo(Double.parseDouble(text));
    }
  }

  @Property(tries = 30, shrinking = ShrinkingMode.OFF)
  void fastParserAgreesWithTheGeneralOne(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String delimiter = List.of(",", "\t", " ", "; ").get(random.nextInt(4));
    String label =
        random.nextBoolean() ? "w".repeat(300) + delimiter : "0." + "1".repeat(300) + delimiter;
    StringBuilder text = new StringBuilder(String.join(delimiter, "a", "b", "c") + "\n");
    for (int i = 0; i < 900; i++) {
      text.append(label)
          .append(random.nextGaussian() * 1e-3)
          .append(delimiter)
          .append(random.nextInt(9) - 4)
          .append(seed % 2 == 0 ? "\n" : "\r\n");
    }
    text.insert(text.length() - random.nextInt(20), noise(random, random.nextInt(3)));
    assertThat(outcome(text.toString(), true)).isEqualTo(outcome(text.toString(), false));
  }
}
