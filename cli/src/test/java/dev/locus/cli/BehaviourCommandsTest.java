package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BehaviourCommandsTest {
  @TempDir Path folder;

  @Test
  void theSecondObservationOfExample41Falsifies() {
    Cli run = Cli.run("check-model", Cli.example("pauer-zampieri.yaml"), "--json");
    assertThat(run.status()).isEqualTo(1);
    List<Document> verdicts = run.json().get("verdicts").list();
    assertThat(verdicts)
        .extracting(verdict -> verdict.get("unfalsified").bool())
        .containsExactly(true, false);
    assertThat(verdicts.get(0).find("witness")).isEmpty();
    assertThat(verdicts.get(1).get("witness").get("text").text()).isEqualTo("w[2,2] + w[1,1] = 0");
    assertThat(verdicts.get(1).get("witness").get("residual").text()).isEqualTo("2");
  }

  @Test
  void theSummaryNamesTheWrongValue() {
    assertThat(Cli.run("check-model", Cli.example("cauchy-riemann.yaml")).out())
        .contains("FALSIFIED", "every broken condition involves v[2,2]\n");
  }

  @Test
  void theBoxBasisIsThatOfExample32() {
    assertThat(
            Cli.run("groebner", Cli.example("two-shifts.yaml"), "--order", "box:1,1", "--json")
                .json()
                .get("basis")
                .list(Document::text))
        .containsExactly("x2^2 + 1/2*x1*x2", "x1*x2^2 + x2", "x1^2 + 2*x1*x2");
    Cli refused =
        Cli.run(
            "groebner", Cli.example("two-shifts.yaml"), "--order", "fan:2,1/1,2", "--method", "f4");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("fan:2,1/1,2");
  }

  @Test
  void measuredDataPassesOnlyWithATolerance() throws IOException {
    Path model = Cli.example("heat.yaml");
    Path data = Cli.example("heat-measured.csv");
    Path nearest = folder.resolve("nearest.csv");
    Path page = folder.resolve("page.html");
    assertThat(Cli.run("check-model", model, data).status()).isEqualTo(1);
    assertThat(Cli.run("check-model", model, data, "--tolerance", "0.001").status()).isEqualTo(1);
    assertThat(
            Cli.run(
                    "check-model",
                    model,
                    data,
                    "--tolerance",
                    "0.05",
                    "-o",
                    nearest,
                    "--report",
                    page)
                .status())
        .isZero();
    assertThat(Cli.run("check-model", model, nearest, "--tolerance", "1e-12").status()).isZero();
    assertThat(Files.readString(page)).contains("Change to the nearest trajectory");
  }

  @Test
  void aSavedExtensionIsASolution() {
    Path longer = folder.resolve("longer.csv");
    assertThat(
            Cli.run(
                    "check-model",
                    Cli.example("heat.yaml"),
                    Cli.example("heat.csv"),
                    "--extend",
                    "10x12",
                    "-o",
                    longer)
                .out())
        .contains("4 free values");
    assertThat(Cli.run("check-model", Cli.example("heat.yaml"), longer).out())
        .contains("120 points", "meets 90 conditions");
  }

  @Test
  void anIdentifiedModelCanBeChecked() {
    Path found = folder.resolve("found.json");
    Cli run =
        Cli.run(
            "identify",
            Cli.example("heat-measured.csv"),
            "--stencil",
            "2,2",
            "--tolerance",
            "0.01",
            "--json",
            "-o",
            found);
    assertThat(run.json().get("equations").list(Document::text))
        .containsExactly("x1*x2 - 1/4*x2^2 - 1/2*x2 - 1/4");
    assertThat(Cli.run("check-model", found, Cli.example("heat.csv")).status()).isZero();
  }

  @Test
  void anEquationMayBeAFlag() {
    assertThat(
            Cli.run(
                    "check-model",
                    Cli.example("heat.csv"),
                    "--equation",
                    "4*w(i+1,j) = w(i,j-1) + 2*w(i,j) + w(i,j+1)")
                .status())
        .isZero();
  }

  @Test
  void badFlagsAreRefused() {
    for (String flag :
        List.of(
            "--extend=3",
            "--extend=a,b",
            "--extend=9,9:1,1",
            "--tolerance=-1",
            "--tolerance=NaN",
            "--order=box:1",
            "--equation=w[i,j]^2")) {
      assertThat(
              Cli.run("check-model", Cli.example("heat.yaml"), Cli.example("heat.csv"), flag)
                  .status())
          .as(flag)
          .isEqualTo(2);
    }
    assertThat(
            Cli.run(
                    "check-model",
                    Cli.example("heat.yaml"),
                    Cli.example("heat.csv"),
                    "--extend=99999999,99999999")
                .status())
        .isEqualTo(2);
    assertThat(Cli.run("identify", Cli.example("heat.csv"), "--stencil=99,99").err())
        .contains("limit of 256");
  }
}
