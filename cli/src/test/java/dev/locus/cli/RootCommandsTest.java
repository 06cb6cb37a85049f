package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootCommandsTest {
  @TempDir Path folder;

  @Test
  void solveListsRootsWithTheirEvidence() throws IOException {
    Path page = folder.resolve("roots.html");
    Document result =
        Cli.run(
                "solve",
                Cli.example("critical-points.yaml"),
                "--method",
                "both",
                "--json",
                "--report",
                page)
            .json();

    assertThat(result.get("complete").bool()).isTrue();
    assertThat(result.get("methodsAgree").bool()).isTrue();
    assertThat(result.get("criticalValues").list(Document::real)).containsExactly(-2.0, 0.0, 2.0);
    List<Document> solutions = result.get("solutions").list();
    assertThat(solutions).hasSize(9);
    assertThat(solutions.get(0).get("point").list(Document::real)).containsExactly(-1.0, -1.0);
    assertThat(solutions.get(0).get("multiplicity").integer()).isEqualTo(1);
    assertThat(solutions.get(8).get("real").bool()).isFalse();
    assertThat(solutions.get(8).get("residual").real()).isLessThan(1e-15);
    assertThat(Files.readString(page)).contains("9 solutions");
  }

  @Test
  void solvePrintsAllDigitsAskedFor() throws IOException {
    Path file = write("1\nx^2 - 2;");

    assertThat(Cli.run("solve", file, "--digits", 30).out())
        .contains("x = 1.41421356237309504880168872421\n");
    assertThat(Cli.run("solve", file, "--digits", 30, "--json").out())
        .contains("\"-1.41421356237309504880168872421\"");
  }

  @Test
  void noSolutionAndInfinitelyManyExitWithZero() throws IOException {
    assertThat(Cli.run("solve", write("x\n0\nx, x - 1")))
        .matches(run -> run.status() == 0 && run.out().startsWith("No solution"));
    assertThat(Cli.run("solve", write("x,y\n0\nx*y")))
        .matches(run -> run.status() == 0 && run.out().startsWith("Infinitely many"));
  }

  @Test
  void badInputExitsWithTwo() throws IOException {
    assertThat(Cli.run("solve", write("x\n7\nx - 1")))
        .matches(run -> run.status() == 2 && run.err().contains("characteristic"));
    assertThat(Cli.run("solve", write("x\n0\nx - 1"), "--function", "1/y"))
        .matches(run -> run.status() == 2 && run.err().contains("--function"));
    assertThat(Cli.run("diagonalize", write("matrices: [[[1, 2], [3]]]")))
        .matches(run -> run.status() == 2 && run.err().contains("matrices[1][2]"));
  }

  @Test
  void groebnerTakesTheOrderFromTheFlag() throws IOException {
    Path file = write("{variables: [x, y], equations: [x^2 - y, x*y - 1], order: deglex}");

    assertThat(
            Cli.run("groebner", file, "--order", "lex", "--json")
                .json()
                .get("basis")
                .list(Document::text))
        .containsExactly("y^3 - 1", "x - y^2");
  }

  @Test
  void diagonalizeReportsNonConvergenceWithStatusThree() {
    Path example = Cli.example("nearly-commuting.yaml");
    Document result =
        Cli.run("diagonalize", example, "--json", "--report", folder.resolve("sweeps.html")).json();
    assertThat(result.get("offDiagonal").real()).isLessThan(1e-4);
    assertThat(result.get("diagonals").list().get(0).list(value -> Math.round(value.real())))
        .containsExactlyInAnyOrder(1L, 2L, 3L);
    assertThat(result.get("transform").list()).hasSize(3);

    assertThat(Cli.run("diagonalize", example, "--method", "simqdiag-cold", "--max-sweeps", 1))
        .matches(run -> run.status() == 3 && run.err().contains("did not converge"));
  }

  @Test
  void recoverReadsWhatRelationsAndItselfSaved() throws IOException {
    Path approximate = folder.resolve("approximate.json");
    Path exact = folder.resolve("exact.json");
    Cli.run(
        "relations",
        write("flow rate,y\n0,0\n0.1,1.3\n1.7,0.2\n1.1,0.9\n0.3,0.7\n"),
        "--eps",
        1e-6,
        "-o",
        approximate);

    Document result =
        Cli.run(
                "recover",
                approximate,
                "--json",
                "-o",
                exact,
                "--report",
                folder.resolve("basis.html"))
            .json();

    assertThat(result.get("exactPoints").list(point -> point.list(Document::text)))
        .hasToString("[[0, 0], [1/10, 13/10], [3/10, 7/10], [11/10, 9/10], [17/10, 1/5]]");
    assertThat(result.get("distance").real()).isLessThan(1e-12);
    assertThat(Cli.run("recover", exact).out())
        .contains("exact border basis already", "(1.7, 0.2)");
  }

  @Test
  void solvesASavedBasis() throws IOException {
    Path basis = folder.resolve("groebner.json");
    Cli.run("groebner", write("{variables: [x, y], equations: [x^2 + y, x*y + 1]}"), "-o", basis);

    assertThat(Cli.run("solve", basis).out()).contains("3 solutions, 1 real", "x = 1, y = -1");
    assertThat(Cli.run("groebner", basis, "--order", "lex").out()).contains("y^3 + 1");
  }

  @Test
  void saysWhenDiagonalisationOverflows() throws IOException {
    Cli eigenvalue = Cli.run("diagonalize", write("matrices: [[[1e308, 1e308], [1e308, 1e308]]]"));
    Cli squares =
        Cli.run("diagonalize", write("matrices: [[[1e200, 2e200], [3e200, 4e200]]]"), "--json");

    assertThat(eigenvalue.status()).isEqualTo(3);
    assertThat(eigenvalue.err()).contains("too large for floating point");
    assertThat(squares.json().get("warnings").list(Document::text))
        .singleElement()
        .asString()
        .contains("sum of squares is too large");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "input", ".txt"), text);
  }
}
