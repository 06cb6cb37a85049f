package dev.locus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OilfieldCommandsTest {
  @TempDir Path folder;

  @Test
  void modelsAGatherAndFindsItsLayersAgain() {
    Path gather = folder.resolve("shot.su");
    assertThat(Cli.run("gather", Cli.example("layers.yaml"), "-o", gather).out())
        .contains("48 traces");
    Document result =
        Cli.run("seismic", gather, "--json", "--report", folder.resolve("a.html")).json();
    assertThat(
            result.get("layers").list().stream()
                .mapToDouble(layer -> layer.get("velocity").real())
                .toArray())
        .containsExactly(new double[] {1500, 2000, 2600, 3200}, within(30.0));
    assertThat(result.get("layers").list().get(0).get("thickness").real())
        .isCloseTo(300, within(3.0));
    assertThat(result.get("events").list().get(0).get("t0").real()).isCloseTo(0.4, within(0.002));
    assertThat(result.get("events").list().get(0).get("rmsVelocity").real())
        .isCloseTo(1500, within(15.0));
    assertThat(folder.resolve("a.html"))
        .content(UTF_8)
        .contains("Velocity against depth", "\"raster\"");
  }

  @Test
  void analysesPicks() {
    assertThat(
            Cli.run("seismic", Cli.example("picks.csv"), "--report", folder.resolve("a.html"))
                .out())
        .contains("2135", "a surface multiple of the event at 0.4 s");
    assertThat(Cli.run("seismic", Cli.example("picks.csv"), "--min-velocity", 3000).status())
        .isEqualTo(3);
  }

  @Test
  void fitsAndMeshesASurface() {
    Document result =
        Cli.run(
                "surface",
                Cli.example("torus.xyz"),
                "--json",
                "--resolution",
                16,
                "--mesh",
                folder.resolve("a.obj"),
                "--report",
                folder.resolve("a.html"))
            .json();
    assertThat(result.get("degree").integer()).isEqualTo(4);
    assertThat(result.get("terms").list()).hasSize(10);
    assertThat(result.get("text").text()).startsWith("x^4 + ");
    assertThat(result.get("rmsDistance").real()).isBetween(0.018, 0.022);
    assertThat(folder.resolve("a.obj")).content().contains("\nf 1 2 3\n");
    assertThat(Cli.run("surface", Cli.example("torus.xyz"), "--mesh", "a.stl").status())
        .isEqualTo(2);
  }

  @Test
  void modelsAWell() throws IOException {
    Cli run =
        Cli.run(
            "production",
            Cli.example("well.csv"),
            "--split",
            "2021-12-01",
            "-o",
            folder.resolve("a.csv"),
            "--report",
            folder.resolve("a.html"));
    assertThat(run.out())
        .contains(
            "6 dead gauge whp",
            "7 shut in",
            "test rows from 2021-12-01",
            "last-value (baseline)",
            "Redundant sensor: dp_choke");
    assertThat(run.err()).contains("extrapolates");
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .hasSize(382)
        .first()
        .isEqualTo("date,part,measured,extended-abm,abm-least-squares,linear,last-value");
    Document other =
        Cli.run(
                "production",
                Cli.example("well.csv"),
                "--method",
                "abm-least-squares",
                "--inputs",
                "choke,whp",
                "--json")
            .json();
    assertThat(other.get("testRmse").real())
        .isLessThan(other.get("baselines").list().get(0).get("testRmse").real() / 3);
    assertThat(Cli.run("production", Cli.example("well.csv"), "--to", "2021-01-10").err())
        .contains("8 usable training rows");
  }

  @Test
  void allocatesAndKeepsNamesAsText() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("zones.csv"),
            Files.readString(Cli.example("two-zones.csv")).replace("upper", "=a<b>"));
    Document result =
        Cli.run(
                "allocate",
                table,
                "--json",
                "-o",
                folder.resolve("a.csv"),
                "--report",
                folder.resolve("a.html"))
            .json();
    assertThat(result.get("scores").list().get(0).get("misallocated").real()).isLessThan(0.03);
    assertThat(Files.readAllLines(folder.resolve("a.csv")).get(0))
        .isEqualTo("date,total,\"'=a<b>\",\"lower\"");
    assertThat(folder.resolve("a.html")).content(UTF_8).doesNotContain("=a<b>");
  }
}
