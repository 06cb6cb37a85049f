package dev.locus.formats.internal.matrices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.LocusException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import dev.locus.api.systems.Time;
import dev.locus.formats.SystemFiles;
import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixFilesTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void readsDelimitedTextAsPeopleSaveIt() throws IOException {
    for (String text :
        List.of(
            "1.5,-2\n3,4e-1",
            "\uFEFF1,5;-2\r\n3;0,4\r\n;\r\n",
            "# from NumPy\n  1.5  -2\n\n 3\t0.4\n",
            "\"1.5\", \"-2\",\n3,.4,",
            "1.5\t\u22122\n3\t0.4")) {
      assertThat(MatrixFiles.read(file("a.csv", text), "A"))
          .as(text)
          .hasToString("[[1.5, -2], [3, 0.4]]");
    }
    assertThat(MatrixFiles.read(file("a.csv", "1/3,2j\n0,1"), "A"))
        .hasToString("[[1/3, 2i], [0, 1]]");
    for (String cell : List.of("#DIV/0!", "n/a", "(1.5)", "about 3")) {
      assertThatThrownBy(() -> MatrixFiles.read(file("a.csv", "1,2\n" + cell + ",4"), "A"))
          .hasMessageContaining("line 2, A[2][1]");
    }
    assertThatThrownBy(() -> MatrixFiles.read(file("a.csv", "x1,x2\n1,2"), "A"))
        .hasMessageContaining("header");
    assertThatThrownBy(() -> MatrixFiles.read(file("a.csv", "1,2\n3,NaN"), "A"))
        .hasMessageContaining("line 2, A[2][2]: 'NaN' is not a finite number");
    assertThatThrownBy(() -> MatrixFiles.read(file("a.csv", "1,2\n3"), "A"))
        .hasMessageContaining("row 2 of A");
  }

  @Test
  void readsEachSymmetryOfMatrixMarket() throws IOException {
    Map<String, String> cases =
        Map.of(
            "array real general\n% remark\n2 2\n1\n2\n3\n4D0", "[[1, 3], [2, 4]]",
            "array integer skew-symmetric\n2 2\n5", "[[0, -5], [5, 0]]",
            "coordinate complex hermitian\n2 2 2\n1 1 1 0\n2 1 2 3", "[[1, 2-3i], [2+3i, 0]]",
            "coordinate pattern symmetric\n2 2 1\n2 1", "[[0, 1], [1, 0]]");
    for (Map.Entry<String, String> known : cases.entrySet()) {
      assertThat(MatrixFiles.read(file("a.mtx", "%%MatrixMarket matrix " + known.getKey()), "A"))
          .hasToString(known.getValue());
    }
    assertThatThrownBy(
            () ->
                MatrixFiles.read(
                    file("a.mtx", "%%MatrixMarket matrix coordinate real general\n900000 900000 0"),
                    "A"))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("limit");
  }

  @Test
  void aSystemSurvivesAMatFile() throws IOException {
    LinearSystem system =
        SystemFiles.readSystem(
            file("s.yaml", "M: [[2]]\nD: 3\nK: 0.5+1i\nB: 1\nC: 4\ntime: discrete"));
    assertThat(system.matrices())
        .hasToString("[[[0, 1], [-1/2-1i, -3]], [[0], [1]], [[4, 0]], [[0]], [[1, 0], [0, 2]]]");
    SystemFiles.writeMat(folder.resolve("s.mat"), system, Map.of());
    LinearSystem read = SystemFiles.readSystem(folder.resolve("s.mat"));
    assertThat(read.time()).isEqualTo(Time.DISCRETE);
    assertThat(read.matrices())
        .map(MatrixValue::toMatrix)
        .isEqualTo(system.matrices().stream().map(MatrixValue::toMatrix).toList());
  }

  @Test
  void realisesATransferFunction() throws IOException {
    assertThat(
            SystemFiles.readSystem(file("s.yaml", "num: [0, 4, 0, 1]\nden: [2, 6, 0.2]"))
                .matrices())
        .hasToString("[[[-3, -1/10], [1, 0]], [[1], [0]], [[-6, 3/10]], [[2]]]");
    assertThat(
            SystemFiles.readSystem(file("s.yaml", "num: [a, 1]\nden: [I, 1]\nparameters: [a, I]"))
                .matrices())
        .hasToString("[[[-1/I]], [[1]], [[(-a + I)/I^2]], [[a/I]]]");
    assertThatThrownBy(() -> SystemFiles.readSystem(file("s.yaml", "num: [1, 0, 0]\nden: [1, 1]")))
        .hasMessageContaining("improper");
    assertThatThrownBy(() -> SystemFiles.readSystem(file("s.yaml", "num: 1\nden: [1, 1]\nD: 1")))
        .hasMessageContaining("'D' does not belong with num, den");
  }

  @Test
  void saysHowToSaveAMat73FileAgain() {
    assertThatThrownBy(
            () ->
                SystemFiles.readSystem(
                    file("new.mat", "MATLAB 7.3 MAT-file, Platform: GLNXA64" + " ".repeat(500))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("7.3", "'-v7'");
  }

  @Property(tries = 200)
  void decimalsRoundAsBigDecimalDoes(
      @ForAll long numerator,
      @ForAll @IntRange(min = 1, max = 400) int denominator,
      @ForAll @IntRange(min = 1, max = 25) int digits) {
    Rational value = Rational.of(numerator, denominator);
    String text =
        new NumberStyle(OptionalInt.of(digits), false)
            .texts(MatrixValue.ofRationals(1, 1, (i, j) -> value))
            .at(0, 0);
    assertThat(new BigDecimal(text))
        .isEqualByComparingTo(value.toBigDecimal(new MathContext(digits, RoundingMode.HALF_EVEN)));
  }

  @Property(tries = 200)
  void decimalsAreReadInLowestTerms(
      @ForAll int digits,
      @ForAll @IntRange(max = 9) int fives,
      @ForAll @IntRange(min = -3, max = 45) int scale) {
    BigDecimal decimal =
        new BigDecimal(
            BigInteger.valueOf(5).pow(fives).multiply(BigInteger.valueOf(digits)), scale);
    Document entry = Document.parse("[" + decimal + "]", "a.json").list().get(0);
    assertThat(new EntryReader(Optional.empty()).read(1, 1, (i, j) -> entry).exact(0, 0).re())
        .isEqualTo(Rational.of(decimal));
  }

  @Test
  void namesStayTextInLatex() {
    Polynomial<GaussianRational> sum =
        Polynomial.of(
            List.of("k_s", "m12", "ω", "\\input{x}"),
            Map.of(Monomial.of(1, 12, 1, 1), GaussianRational.ONE));
    MatrixValue matrix =
        MatrixValue.ofFunctions(
            1,
            1,
            (i, j) ->
                new RationalFunction(sum, RationalFunction.of(GaussianRational.ONE).denominator()));
    assertThat(Latex.entries(matrix, new NumberStyle(OptionalInt.empty(), false)).at(0, 0))
        .isEqualTo("k_{s} m_{12}^{12} \\omega \\mathit{\\_input\\_x\\_}");
  }

  @Test
  void damagedFilesAreReadOrRefused() throws IOException {
    SystemFiles.writeMat(
        folder.resolve("s.mat"),
        SystemFiles.readSystem(file("s.yaml", "num: 1\nden: [1, 2, 3]")),
        Map.of());
    Map<String, byte[]> samples =
        new TreeMap<>(
            Map.of(
                "f.mat", Files.readAllBytes(folder.resolve("s.mat")),
                "f.csv", "\"1.5\",-2e3,1/3\n3,4+2j,7\n".getBytes(ISO_8859_1),
                "f.mtx",
                    "%%MatrixMarket matrix coordinate complex symmetric\n3 3 2\n1 1 1 0\n3 1 2 3\n"
                        .getBytes(ISO_8859_1)));
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      for (Map.Entry<String, byte[]> sample : samples.entrySet()) {
        byte[] bytes =
            Arrays.copyOf(
                sample.getValue(),
                sample.getValue().length
                    - (round % 5 == 0 ? random.nextInt(sample.getValue().length) : 0));
        bytes[random.nextInt(bytes.length)] =
            round % 2 == 0 ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
        try {
          MatrixFiles.read(Files.write(folder.resolve(sample.getKey()), bytes), "A");
        } catch (LocusException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(100, 599);
  }
}
