package dev.locus.workbench.internal.report;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.systems.Time;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The page for a reduction: Bode plots, poles, Hankel singular values and critical points. */
public final class ReductionReport {
  private ReductionReport() {}

  /** The page for a result that holds its frequency response. */
  public static Page of(String source, String summary, Reduction reduction) {
    Page page =
        new Page("Reduction of " + source).warnings(reduction.warnings()).preformatted(summary);
    page.heading("Frequency response").chart(magnitude(reduction));
    if (hasOneChannel(reduction)) {
      page.chart(phase(reduction));
    }
    page.heading("Poles and Hankel singular values")
        .chart(poles(reduction), hankelValues(reduction));
    List<Reduction.CriticalPoint> points = reduction.search().criticalPoints();
    if (!points.isEmpty()) {
      double[] errors = points.stream().mapToDouble(Reduction.CriticalPoint::h2Error).toArray();
      page.heading("Real stable critical points")
          .chart(
              new Chart("Their errors", ranks("rank", errors.length), Axis.log("H2 error"))
                  .scatter("critical point", positions(0, errors.length), errors)
                  .height(260))
          .table(
              List.of("Rank", "H2 error", "Share of the norm", "Poles"),
              IntStream.range(0, errors.length)
                  .mapToObj(
                      k ->
                          List.of(
                              String.valueOf(k + 1),
                              Numerals.rounded(errors[k], 10),
                              Numerals.rounded(errors[k] / reduction.original().h2Norm(), 4),
                              points.get(k).poles().stream()
                                  .filter(pole -> pole.im() >= 0)
                                  .map(
                                      pole ->
                                          Numerals.rounded(pole.re(), 4)
                                              + (pole.im() > 0
                                                  ? "±" + Numerals.rounded(pole.im(), 4) + "i"
                                                  : ""))
                                  .collect(Collectors.joining(", "))))
                  .toList());
    }
    return page;
  }

  private static Chart magnitude(Reduction reduction) {
    double[] frequencies = column(reduction, Reduction.Sample::frequency);
    return new Chart(
            hasOneChannel(reduction)
                ? "Magnitude"
                : "Magnitude: the Frobenius norm over all inputs and outputs",
            frequencyAxis(reduction),
            Axis.linear("dB"))
        .line("model", frequencies, column(reduction, sample -> decibels(sample.original())))
        .dashedLine(
            "reduction", frequencies, column(reduction, sample -> decibels(sample.reduced())))
        .line(
            "error",
            frequencies,
            column(reduction, sample -> decibels(sample.original().minus(sample.reduced()))));
  }

  private static Chart phase(Reduction reduction) {
    double[] frequencies = column(reduction, Reduction.Sample::frequency);
    return new Chart("Phase", frequencyAxis(reduction), Axis.linear("degrees"))
        .line("model", frequencies, unwrapped(reduction, Reduction.Sample::original))
        .dashedLine("reduction", frequencies, unwrapped(reduction, Reduction.Sample::reduced))
        .height(280);
  }

  private static Chart poles(Reduction reduction) {
    List<Complex> original = reduction.original().poles();
    Chart chart =
        new Chart("Poles", Axis.linear("real part"), Axis.linear("imaginary part"))
            .scatter(
                "model",
                original.stream().mapToDouble(Complex::re).toArray(),
                original.stream().mapToDouble(Complex::im).toArray())
            .rings(
                "reduction",
                reduction.poles().stream().mapToDouble(Complex::re).toArray(),
                reduction.poles().stream().mapToDouble(Complex::im).toArray());
    double[] angles = IntStream.rangeClosed(0, 120).mapToDouble(k -> k * Math.PI / 60).toArray();
    return reduction.model().time() == Time.CONTINUOUS
        ? chart
        : chart
            .dashedLine(
                "unit circle",
                Arrays.stream(angles).map(Math::cos).toArray(),
                Arrays.stream(angles).map(Math::sin).toArray())
            .equalAspect();
  }

  private static Chart hankelValues(Reduction reduction) {
    double[] values =
        reduction.original().hankelSingularValues().stream()
            .limit(reduction.original().minimalStates())
            .mapToDouble(Double::doubleValue)
            .toArray();
    int kept = Math.min(values.length, reduction.model().states());
    return new Chart("Hankel singular values", ranks("state", values.length), Axis.log("value"))
        .scatter("up to the reduced order", positions(0, kept), Arrays.copyOfRange(values, 0, kept))
        .scatter(
            "beyond it",
            positions(kept, values.length),
            Arrays.copyOfRange(values, kept, values.length));
  }

  private static Axis frequencyAxis(Reduction reduction) {
    return Axis.log(
            reduction.model().time() == Time.CONTINUOUS
                ? "frequency (rad per unit of time)"
                : "frequency (rad per sample)")
        .range(
            reduction.response().get(0).frequency(),
            reduction.response().get(reduction.response().size() - 1).frequency());
  }

  private static Axis ranks(String label, int count) {
    return Axis.categories(
        label, IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList());
  }

  private static double[] positions(int from, int to) {
    return IntStream.range(from, to).asDoubleStream().toArray();
  }

  /** The phase in degrees, without jumps of a full turn. */
  private static double[] unwrapped(Reduction reduction, Function<Reduction.Sample, Matrix> value) {
    double[] phases =
        column(
            reduction,
            sample ->
                Math.toDegrees(
                    Math.atan2(value.apply(sample).im(0, 0), value.apply(sample).re(0, 0))));
    for (int k = 1; k < phases.length; k++) {
      phases[k] -= 360 * Math.rint((phases[k] - phases[k - 1]) / 360);
    }
    return phases;
  }

  private static double[] column(Reduction reduction, ToDoubleFunction<Reduction.Sample> value) {
    return reduction.response().stream().mapToDouble(value).toArray();
  }

  private static double decibels(Matrix gain) {
    return 20 * Math.log10(gain.norm());
  }

  private static boolean hasOneChannel(Reduction reduction) {
    return reduction.model().inputs() == 1 && reduction.model().outputs() == 1;
  }
}
