package dev.locus.workbench.internal.report;

import dev.locus.api.control.Analysis;
import dev.locus.api.math.Complex;
import dev.locus.api.systems.Time;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The page for the analysis of a system: its poles and Hankel singular values. */
public final class AnalysisReport {
  private AnalysisReport() {}

  public static Page of(String source, String summary, Analysis analysis, Time time) {
    Page page =
        new Page("Analysis of " + source).warnings(analysis.warnings()).preformatted(summary);
    if (!analysis.poles().isEmpty()) {
      page.chart(poles(analysis.poles(), time));
    }
    double[] values =
        analysis.hankelSingularValues().stream().mapToDouble(Double::doubleValue).toArray();
    if (values.length > 0 && values[0] > 0) {
      page.chart(
          new Chart("Hankel singular values", Axis.linear("index"), Axis.log("value"))
              .scatter(
                  "value",
                  IntStream.rangeClosed(1, values.length).asDoubleStream().toArray(),
                  values));
    }
    return page;
  }

  private static Chart poles(List<Complex> poles, Time time) {
    Chart chart =
        new Chart("Poles", Axis.linear("real part"), Axis.linear("imaginary part"))
            .scatter(
                "pole",
                poles.stream().mapToDouble(Complex::re).toArray(),
                poles.stream().mapToDouble(Complex::im).toArray());
    if (time == Time.CONTINUOUS) {
      double height =
          poles.stream()
              .mapToDouble(pole -> Math.abs(pole.im()))
              .filter(size -> size > 0)
              .max()
              .orElse(1);
      return chart.dashedLine(
          "boundary of stability", new double[2], new double[] {-height, height});
    }
    IntFunction<double[]> wave =
        quarter ->
            IntStream.rangeClosed(0, 120)
                .mapToDouble(k -> Math.sin((k + 30 * quarter) * Math.PI / 60))
                .toArray();
    return chart.dashedLine("boundary of stability", wave.apply(1), wave.apply(0)).equalAspect();
  }
}
