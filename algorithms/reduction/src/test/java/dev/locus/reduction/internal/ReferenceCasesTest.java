package dev.locus.reduction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.reduction.Optimality;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.Time;
import dev.locus.formats.SystemFiles;
import dev.locus.formats.internal.Document;
import dev.locus.testkit.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ReferenceCasesTest {
  @TestFactory
  Stream<DynamicTest> matchesTheReferences() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("h2.json")) {
      return field(
              Document.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), "h2.json"),
              "cases")
          .list()
          .stream()
          .flatMap(
              model ->
                  field(model, "reductions").list().stream()
                      .map(
                          reference ->
                              DynamicTest.dynamicTest(
                                  field(model, "name").text()
                                      + " to "
                                      + field(reference, "order").text(),
                                  () -> check(model, reference))));
    }
  }

  private static void check(Document model, Document reference) {
    LinearSystem system =
        Models.of(
                String.join(" ", field(model, "num").list(Document::text)),
                String.join(" ", field(model, "den").list(Document::text)))
            .withTime(
                model.find("time").map(Document::text).equals(Optional.of("discrete"))
                    ? Time.DISCRETE
                    : Time.CONTINUOUS);
    int order = Integer.parseInt(field(reference, "order").text());
    double error = Double.parseDouble(field(reference, "h2Error").text());
    Reduction reduction = Models.reduce(system, order, "auto");
    assertThat(Models.gramianError(system, reduction.model()))
        .isCloseTo(reduction.h2Error(), within(1e-7 * error));
    if (order < system.states() - 1) {
      assertThat(reduction.h2Error()).isLessThan(error * (1 + 1e-9));
      assertThat(reduction.optimality())
          .isEqualTo(order == 1 ? Optimality.CERTIFIED : Optimality.LOCAL);
      return;
    }
    for (Reduction found :
        system.states() < 9
            ? List.of(reduction, Models.reduce(system, order, "matrix"))
            : List.of(reduction)) {
      assertThat(found.h2Error()).isCloseTo(error, within(1e-10 * error));
      assertThat(found.optimality()).isEqualTo(Optimality.CERTIFIED);
      assertThat(found.search().solutionsFound())
          .isEqualTo(found.search().solutionsExpected())
          .isEqualTo((1L << system.states()) - 1);
      reference
          .find("stableCriticalErrors")
          .ifPresent(
              errors ->
                  assertClose(
                      found.search().criticalPoints().stream()
                          .map(Reduction.CriticalPoint::h2Error)
                          .toList(),
                      errors));
      reference.find("num").ifPresent(numerator -> assertClose(found.numerator(), numerator));
      reference.find("den").ifPresent(denominator -> assertClose(found.denominator(), denominator));
    }
  }

  @Test
  void reducesTheSharedModelsToOrderTen() {
    for (String name : List.of("building", "pde", "cdplayer", "heat", "iss", "LF10")) {
      LinearSystem system = SystemFiles.readSystem(SharedData.file("models/" + name + ".mat"));
      Reduction reduction =
          Models.LOCUS.solve(
              new ReductionProblem(
                  system, ReductionOptions.defaults().withOrder(10).withStarts(3)));
      assertThat(reduction.model().states()).isEqualTo(10);
      assertThat(reduction.optimality()).isEqualTo(Optimality.LOCAL);
      // LF10 is so stiff that its Gramian has only eight digits.
      double rounding = (name.equals("LF10") ? 1e-8 : 1e-12) * reduction.original().h2Norm();
      assertThat(Models.gramianError(system, reduction.model()))
          .as(name)
          .isCloseTo(reduction.h2Error(), within(1e-7 * reduction.h2Error() + rounding));
    }
  }

  private static void assertClose(List<Double> found, Document references) {
    List<Double> expected = references.list(value -> Double.parseDouble(value.text()));
    assertThat(found).hasSameSizeAs(expected);
    for (int k = 0; k < found.size(); k++) {
      assertThat(found.get(k)).isCloseTo(expected.get(k), within(1e-9 * Math.abs(expected.get(k))));
    }
  }

  private static Document field(Document document, String key) {
    return document.find(key).orElseThrow();
  }
}
