package dev.locus.formats.internal.behaviours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.formats.BehaviourFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesTest {
  private static final String POINTS =
      """
      {"variables": ["x", "y"], "equations": [["x - 1", "y"]],
       "observations": [[
         {"at": [0, 1], "value": [1, "1/3"]},
         {"value": [0.1, -2e3], "at": [0, 0]}
       ], {"grid": [[[1, 2], null], [[3, 4], [5, 6]]]}]}
      """;

  @TempDir Path folder;

  @Test
  void bothNotationsGiveOneEquation() {
    DifferenceModel indexed = BehaviourFiles.parseModel("v[i,j] = (u[i+1,j-1] - 2*u[i,j])/4");
    assertThat(indexed.components()).containsExactly("u", "v");
    assertThat(indexed.equations().get(0).polynomials())
        .extracting(Polynomial::toString)
        .containsExactly("-1/4*x1 + 1/2*x2", "x2");
    assertThat(indexed.equations().get(0).text(indexed.components()))
        .isEqualTo("-1/4*u[i+1,j] + 1/2*u[i,j+1] + v[i,j+1]");
    assertThat(
            read(
                    "m.yaml",
"""
variables: [x1, x2]
components: [u, v]
equations: [[(2*x2 - x1)/4, x2]]
observations: [[{at: [0, 0], value: [1, 2]}]]
""")
                .model())
        .isEqualTo(indexed);
  }

  @Test
  void equationsThatAreNoModelAreRefused() {
    Map.of(
            "w[i,j] = 1",
            "homogeneous",
            "w[i,j]*w[i+1,j]",
            "linear",
            "w[2*i,j]",
            "such as i+1",
            "w[i,j] - w[j,i]",
            "out of place",
            "w[i,j] - w[i]",
            "expected 2 indices",
            "i*w[i,j]",
            "'i' has no value",
            "w[0,1]",
            "such as i+1",
            "w[i+1/2,j]",
            "whole number")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> BehaviourFiles.parseModel(text))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("equation[1]", cause));
  }

  @Test
  void aStreamGivesWhatADocumentDoes() {
    List<Observation> plain = observations(POINTS, 1 << 20);
    assertThat(observations(POINTS, 8)).isEqualTo(plain);
    assertThat(plain.get(0).value(0, 0)).isEqualTo(Rational.of(1, 10));
    assertThat(plain.get(1).window().indexOf(0, 1)).isEqualTo(-1);
  }

  @Test
  void faultsNameTheirPlace() {
    for (int smallBytes : new int[] {8, 1 << 20}) {
      BiConsumer<String, String> expect =
          (text, message) ->
              assertThatThrownBy(() -> observations(text, smallBytes))
                  .isInstanceOf(BadInputException.class)
                  .hasMessageContaining(message);
      expect.accept(
          POINTS.replace("[0.1, -2e3]", "[1, 2, 3]"),
          "line 4, observations[1][2]: the value at [0, 0] has length 3");
      expect.accept(
          POINTS.replace("[0, 0]", "[0]"),
          "line 4, observations[1][2]: the point [0] has length 1");
      expect.accept(
          POINTS.replace("[0, 0]", "[0, -1]"),
          "line 4, observations[1][2]: the point [0, -1] has an index outside");
      expect.accept(
          POINTS.replace("[0, 0]", "[0, 1]"),
          "line 2, observations[1]: the point [0, 1] is repeated, in entries 1 and 2");
      expect.accept(
          POINTS.replace("], {\"grid", "], [], {\"grid"),
          "line 5, observations[2]: the window is empty");
      expect.accept(POINTS.replace("\"equations\"", "\"equation\""), "unknown key 'equation'");
    }
  }

  @Test
  void tablesComeInSeveralLayouts() {
    Observation expected =
        Observation.of(
            Window.box(Monomial.of(0, 0), Monomial.of(2, 2)),
            1,
            (p, k) -> Rational.of(10 * p[0] + p[1] * p[1] + 7));
    for (String table :
        List.of(
            "7,8,11\n17,18,21\n27,28,31\n",
            "a;b;c\r\n7,0;8;11\r\n17;18;21\r\n27;28;31",
            ",0,1,2\n0,7,8,11\n1,17,18,21\n2,27,28,31\n",
            ",0,1,2\n0,7.0,8.0,11.0\n1,17.0,18.0,21.0\n2,27.0,28.0,31.0\n",
            "t,a,b,c\n1,7,8,11\n2,17,18,21\n3,27,28,31\n",
            "i,j,w\n2,2,31\n0,0,7\n0,1,8\n0,2,11\n1,0,17\n1,1,18\n1,2,21\n2,0,27\n2,1,28\n")) {
      assertThat(table(table, "w[i+1,j] = w[i,j]")).as(table).isEqualTo(expected);
    }
    assertThat(table("1,2,4\n", "w[i+1] = 2*w[i]"))
        .isEqualTo(table("n,w\n0,1\n1,2\n2,4\n", "w[i+1] = 2*w[i]"))
        .isEqualTo(table("1\n2\n4\n", "w[i+1] = 2*w[i]"));
    assertThat(table("1,2,3\n4,,6\n7,NaN,9\n", "w[i,j]").window().size()).isEqualTo(7);
  }

  @Test
  void theColumnsOfPointsAreFoundByName() {
    assertThat(table("v,j,remark,u,i\n2,0,new,1,5\n4,1,old,3,5\n", "u[i,j] = v[i,j]"))
        .isEqualTo(table("i,j,a,b\n5,0,1,2\n5,1,3,4\n", "u[i,j] = v[i,j]"));
    assertThat(table("1,2,3\n4,inf,6\n", "w[i,j]").notes())
        .singleElement()
        .asString()
        .contains("1 cell", "holes");
  }

  @Test
  void aDoubtfulGridIsRefused() {
    assertThatThrownBy(() -> table("1,2\n3,4\n,\n5,6\n", "w[i,j]"))
        .hasMessageContaining("line 3 has no values");
    assertThatThrownBy(() -> table("1,2,3\n3,oops,4\n5,6,7\n", "w[i,j]"))
        .hasMessageContainingAll("grid.csv", "line 2", "'oops'");
  }

  @Test
  void savedTablesReadBack() {
    for (int first = 0; first < 2; first++) {
      Observation data =
          Observation.of(
              Window.box(Monomial.of(first, 0), Monomial.of(3, 2)),
              1,
              (p, k) -> Rational.of(p[0] - 7, p[1] + 2));
      BehaviourFiles.write(folder.resolve("saved.csv"), data);
      assertThat(
              BehaviourFiles.readModelCheck(List.of(folder.resolve("saved.csv")), List.of("w[i,j]"))
                  .observations())
          .containsExactly(data);
    }
  }

  @Test
  void damagedInputIsReadOrRefused() {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      try {
        if (round % 2 == 0) {
          BehaviourFiles.parseModel(damaged("u[i+1,j] - 2*v[i,j-1]/3 = u(i,j)", random));
        } else {
          observations(damaged(POINTS, random), round % 4 == 1 ? 8 : 1 << 20);
        }
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 599);
  }

  private static String damaged(String text, Random random) {
    String alphabet = "[]{}(),:\"-+*/^=019.eij ";
    int at = random.nextInt(text.length());
    return text.substring(0, at)
        + (random.nextBoolean() ? "" : alphabet.charAt(random.nextInt(alphabet.length())))
        + text.substring(Math.min(text.length(), at + random.nextInt(4)));
  }

  private List<Observation> observations(String json, int smallBytes) {
    return ProblemFile.read(write("points.json", json), smallBytes)
        .observations(new Shape(List.of("x", "y"), List.of("u", "v")));
  }

  private Observation table(String text, String equation) {
    return BehaviourFiles.readModelCheck(List.of(write("grid.csv", text)), List.of(equation))
        .observations()
        .get(0);
  }

  private ModelCheckProblem read(String name, String text) {
    return BehaviourFiles.readModelCheck(write(name, text));
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
