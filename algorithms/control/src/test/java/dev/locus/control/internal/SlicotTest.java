package dev.locus.control.internal;

import static dev.locus.control.internal.Fixtures.LOCUS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Problem;
import dev.locus.api.control.Analysis;
import dev.locus.api.control.AnalysisProblem;
import dev.locus.api.control.GramianProblem;
import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.testkit.MatrixChecks;
import dev.locus.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** SLICOT's example programs, whose results are printed to four decimals. */
class SlicotTest {
  /** The numbers of a file, in order. */
  private record Numbers(Iterator<String> rest) {
    /** The data below the title and the line of sizes. */
    static Numbers data(String routine) throws IOException {
      return of(Files.readAllLines(SharedData.file("slicot/" + routine + ".dat")).stream().skip(2));
    }

    /** The results below the line that holds this text. */
    static Numbers results(String routine, String heading) throws IOException {
      return of(
          Files.readAllLines(SharedData.file("slicot/" + routine + ".res")).stream()
              .dropWhile(line -> !line.contains(heading))
              .skip(1));
    }

    private static Numbers of(Stream<String> lines) {
      return new Numbers(
          lines
              .flatMap(line -> Stream.of(line.strip().split("\\s+", -1)))
              .filter(word -> !word.isEmpty())
              .iterator());
    }

    MatrixValue next(int rows, int columns) {
      return MatrixValue.ofRationals(rows, columns, (i, j) -> Rational.parse(rest.next()));
    }
  }

  private static void assertPrinted(String routine, MatrixValue x) throws IOException {
    assertThat(
            x.toMatrix()
                .minus(
                    Numbers.results(routine, "solution matrix X")
                        .next(x.rows(), x.columns())
                        .toMatrix())
                .maxAbs())
        .as(routine)
        .isLessThanOrEqualTo(5e-5);
  }

  private static void assertPrinted(String routine, Problem<MatrixSolution> problem)
      throws IOException {
    assertPrinted(routine, LOCUS.solve(problem).x());
    assertPrinted(routine, Fixtures.solve(problem, "schur").x());
  }

  @Test
  void lyapunov() throws IOException {
    Numbers discrete = Numbers.data("SB03MD");
    assertPrinted(
        "SB03MD",
        LyapunovProblem.of(discrete.next(3, 3).toMatrix(), discrete.next(3, 3).toMatrix().times(-1))
            .withTime(Time.DISCRETE)
            .withTransposed(true));
    Numbers general = Numbers.data("SG03AD");
    MatrixValue a = general.next(3, 3);
    MatrixValue e = general.next(3, 3);
    MatrixValue upper = general.next(3, 3);
    assertPrinted(
        "SG03AD",
        LyapunovProblem.of(
                a,
                MatrixValue.ofExact(
                    3, 3, (i, j) -> upper.exact(Math.min(i, j), Math.max(i, j)).negate()))
            .withE(e)
            .withTransposed(true));
  }

  @Test
  void choleskyFactor() throws IOException {
    Numbers data = Numbers.data("SB03OD");
    Matrix factor =
        LOCUS
            .solve(
                new GramianProblem(
                    LinearSystem.of(
                        data.next(4, 4),
                        MatrixValue.zero(4, 1),
                        data.next(5, 4),
                        MatrixValue.zero(5, 1))))
            .observability();
    Numbers printed = Numbers.results("SB03OD", "Cholesky factor");
    for (int i = 0; i < 4; i++) {
      MatrixChecks.assertClose(
          factor.block(i, 0, 1, i + 1), printed.next(1, i + 1).toMatrix(), 5e-5);
    }
  }

  @Test
  void sylvester() throws IOException {
    Numbers continuous = Numbers.data("SB04MD");
    assertPrinted(
        "SB04MD",
        SylvesterProblem.of(continuous.next(3, 3), continuous.next(2, 2), continuous.next(3, 2)));
    Numbers discrete = Numbers.data("SB04QD");
    assertPrinted(
        "SB04QD",
        SylvesterProblem.of(discrete.next(3, 3), discrete.next(3, 3), discrete.next(3, 3))
            .withTime(Time.DISCRETE));
  }

  @Test
  void riccati() throws IOException {
    Numbers first = Numbers.data("SB02MD");
    MatrixValue a = first.next(2, 2);
    MatrixValue q = first.next(2, 2);
    // This G = B R⁻¹ B′ is a projection, so it serves as B.
    assertPrinted(
        "SB02MD",
        LOCUS.solve(RiccatiProblem.of(a, first.next(2, 2), q, MatrixValue.identity(2))).x());
    Numbers second = Numbers.data("SB02OD");
    Matrix dynamics = second.next(2, 2).toMatrix();
    Matrix b = second.next(2, 1).toMatrix();
    Matrix c = second.next(3, 2).toMatrix();
    Matrix d = second.next(3, 1).toMatrix();
    RiccatiProblem problem =
        RiccatiProblem.of(
            dynamics,
            b,
            MatrixChecks.product(c.adjoint(), c),
            MatrixChecks.product(d.adjoint(), d));
    assertPrinted("SB02OD", LOCUS.solve(problem).x());
    assertPrinted("SB02OD", LOCUS.solve(problem.withDigits(40)).x());
  }

  @Test
  void normsAndHankelValues() throws IOException {
    Numbers unstable = Numbers.data("AB13BD");
    Analysis analysis =
        LOCUS.solve(
            new AnalysisProblem(
                LinearSystem.of(
                    unstable.next(7, 7),
                    unstable.next(7, 2),
                    unstable.next(3, 7),
                    unstable.next(3, 2))));
    assertThat(analysis.l2Norm().orElseThrow()).isCloseTo(7.93948, within(5e-6));
    Numbers stable = Numbers.data("AB09AD");
    List<Double> values =
        LOCUS
            .solve(
                new AnalysisProblem(
                    LinearSystem.of(
                        stable.next(7, 7),
                        stable.next(7, 2),
                        stable.next(3, 7),
                        MatrixValue.zero(3, 2))))
            .hankelSingularValues();
    assertThat(
            Matrix.real(1, 7, (i, j) -> values.get(j))
                .minus(Numbers.results("AB09AD", "Hankel").next(1, 7).toMatrix())
                .maxAbs())
        .isLessThanOrEqualTo(5e-5);
  }
}
