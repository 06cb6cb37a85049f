package dev.locus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.math.Complex;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.matrices.MatrixFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixEquationCommandsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Inputs on which users of other tools reported a fault, with the right answers. */
  @Test
  void reportedCases() throws IOException {
    String cases;
    try (InputStream in = getClass().getResourceAsStream("reported-equations.json")) {
      cases = new String(in.readAllBytes(), UTF_8);
    }
    for (Document known : Document.parse(cases, "reported-equations.json").list()) {
      String name = known.get("command").text() + " on " + known.get("report").text();
      Cli run =
          Cli.run(
              Stream.concat(
                      Stream.of(known.get("command").text().split(" ", -1)),
                      Stream.of(file("case.json", known.get("input").text()), "--json"))
                  .toArray());
      double tolerance = known.find("tolerance").map(Document::real).orElse(1e-12);
      assertThat(run.status())
          .as(name + run.err())
          .isEqualTo(known.find("status").map(Document::integer).orElse(0));
      known
          .find("says")
          .ifPresent(text -> assertThat(run.out() + run.err()).as(name).contains(text.text()));
      known
          .find("expect")
          .ifPresent(
              expected ->
                  expected
                      .fields()
                      .forEach(
                          (key, value) -> assertSame(name, run.json().get(key), value, tolerance)));
      known
          .find("radius")
          .ifPresent(
              radius ->
                  assertThat(run.json().get("poles").list().get(0).complex().abs())
                      .as(name)
                      .isCloseTo(radius.real(), within(1e-7)));
    }
  }

  private static void assertSame(
      String name, Document actual, Document expected, double tolerance) {
    if (expected.isScalar()) {
      assertThat(actual.complex().minus(expected.complex()).abs())
          .as(name + ", " + actual.place())
          .isLessThanOrEqualTo(tolerance * (1 + expected.complex().abs()));
      return;
    }
    assertThat(actual.list()).hasSameSizeAs(expected.list());
    IntStream.range(0, expected.list().size())
        .forEach(k -> assertSame(name, actual.list().get(k), expected.list().get(k), tolerance));
  }

  @Test
  void exactResultsAreStringsAndFloatingOnesNumbers() throws IOException {
    Path problem = file("p.yaml", "A: [[0, 1], [-2, -3]]\nQ: [[1, 0], [0, 1]]");
    assertThat(Cli.run("lyapunov", problem, "--transpose", "--json").out())
        .contains(
            "\"equation\": \"A'X + XA + Q = 0\"",
            "\"exact\": true",
            "\"residual\": 0.0",
            "[\"5/4\", \"1/4\"]");
    assertThat(Cli.run("lyapunov", problem, "--method", "schur", "--json").out())
        .contains("\"exact\": false", "\"backend\"")
        .containsPattern("\\[(1\\.0|0\\.9999)\\d*, -0\\.");
    assertThat(Cli.run("lyapunov", problem).out()).contains("solved exactly", "     1  -1/2");
  }

  @Test
  void printsDecimalsAndLatex() throws IOException {
    Path problem = file("p.json", "{\"A\": -3, \"Q\": 4}");
    assertThat(Cli.run("lyapunov", problem, "--digits", 200).out())
        .contains("X[1][1] = 0." + "6".repeat(199) + "7");
    assertThat(Cli.run("lyapunov", problem, "--digits", 3, "--json").out())
        .contains("[\"0.667\"]", "\"exact\": false");
    assertThat(
            Cli.run(
                    "lyapunov",
                    Cli.example("mass-chain.yaml"),
                    "--transpose",
                    "--notation",
                    "latex")
                .out())
        .contains("\\frac{E}{2 \\zeta} & 0");
    assertThat(Cli.run("riccati", Cli.example("riccati.yaml"), "--digits", 30).out())
        .contains("1.73205080756887729352744634151", "Proved");
  }

  @Test
  void takesAFileForEachMatrix() throws IOException {
    Path a = Cli.example("matrix-a.csv");
    Path q = Cli.example("matrix-q.mtx");
    assertThat(Cli.run("lyapunov", a, q, "--method", "integer").out()).contains("18/17", "2/17");
    assertThat(Cli.run("lyapunov", "Q=" + q, "A=" + a).out()).contains("floating point", "1.05882");
    Files.copy(a, folder.resolve("a.csv"));
    assertThat(Cli.run("lyapunov", file("p.yaml", "A: a.csv\nQ: [[2, 0.5], [0.5, 1]]")).out())
        .contains("1.05882");
    assertThat(Cli.run("lyapunov", a).err()).contains("holds one matrix only");
  }

  @Test
  void savedResultsReadBack() {
    for (String name : List.of("x.mat", "x.csv", "x.mtx")) {
      assertThat(
              Cli.run("sylvester", Cli.example("sylvester.yaml"), "-o", folder.resolve(name))
                  .status())
          .isZero();
      assertThat(MatrixFiles.read(folder.resolve(name), "X").toMatrix().get(2, 1))
          .isEqualTo(new Complex(1721.0 / 4964, 1191.0 / 2482));
    }
    Cli.run("sylvester", Cli.example("sylvester.yaml"), "-o", folder.resolve("x.yaml"));
    assertThat(Document.read(folder.resolve("x.yaml")).get("X").list().get(2).list().get(1).exact())
        .hasToString("1721/4964+1191/2482*i");
  }

  @Test
  void analyzeSummarisesAndReports() throws IOException {
    Cli run =
        Cli.run(
            "analyze",
            Cli.example("system.yaml"),
            "--report",
            folder.resolve("r.html"),
            "-o",
            folder.resolve("r.mat"));
    assertThat(run.out()).contains("Stable: yes; proved", "Squared H2 norm: 53/176");
    assertThat(Files.readString(folder.resolve("r.html"))).contains("Hankel singular values");
    assertThat(MatrixFiles.read(folder.resolve("r.mat"), "h2Squared").toMatrix().re(0, 0))
        .isEqualTo(53.0 / 176);
    assertThat(Cli.run("analyze", Cli.example("feedback-gain.yaml"), "--json").out())
        .contains("\"stable\": null", "k > 0");
    assertThat(Cli.run("analyze", file("a.yaml", "A: [[0, 1], [1, 0]]"), "--json").out())
        .contains("\"stable\": false", "\"h2Norm\": null");
  }

  @Test
  void badInputIsNamedByMatrixAndPosition() throws IOException {
    Map<String, String> faults =
        Map.of(
            "A: [[1, 2], [3]]\nQ: 1", "row 2 of A has 1 entry",
            "A: [[1, 2]]\nQ: 1", "A is 1 x 2, but must be square",
            "A: [[-1]]\nQ: [[1, 0], [0, 1]]", "Q is 2 x 2, but must be 1 x 1",
            "A: [[-1, 0], [.nan, -1]]\nQ: 1", "A[2][1]: '.nan' is not a finite number",
            "A: [[-Infinity]]\nQ: 1", "A[1][1]: '-Infinity' is not a finite number",
            "A: [[1/0]]\nQ: 1", "A[1][1]: division by zero",
            "A: [[sqrt(2)]]\nQ: 1", "'sqrt'",
            "A: -1\nq: 1", "unknown key 'q'",
            "A: -1", "the matrix 'Q' is missing",
            "A: -a\nQ: b\nparameters: [a]", "unknown parameter 'b'");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Cli run = Cli.run("lyapunov", file("bad.yaml", fault.getKey()));
      assertThat(run.err()).contains("bad.yaml", fault.getValue());
      assertThat(run.status()).isEqualTo(2);
    }
    assertThat(
            Cli.run("lyapunov", file("singular.yaml", "A: [[1, 0], [0, -1]]\nQ: [[1, 0], [0, 1]]"))
                .status())
        .isEqualTo(3);
  }
}
