package dev.locus.workbench.internal.report;

import static dev.locus.workbench.internal.report.Listing.fixed;

import dev.locus.api.oilfield.Arrival;
import dev.locus.api.oilfield.Gather;
import dev.locus.api.oilfield.Layer;
import dev.locus.api.oilfield.ModelledGather;
import dev.locus.api.oilfield.Pick;
import dev.locus.api.oilfield.SeismicProblem;
import dev.locus.api.oilfield.Velocities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Shows a velocity analysis: the gather with the fitted curves over it, and velocity against depth.
 */
public final class SeismicReport {
  private static final int MAX_TRACES = 400;
  private static final int MAX_SAMPLES = 1500;

  private SeismicReport() {}

  /** Each layer with the reflection from its base. */
  public static Listing layers(Velocities result) {
    List<Arrival> primaries =
        result.arrivals().stream()
            .filter(arrival -> arrival.kind() == Arrival.Kind.PRIMARY)
            .toList();
    List<List<String>> rows = new ArrayList<>();
    double depth = 0;
    for (int k = 0; k < primaries.size(); k++) {
      Layer layer = result.layers().get(k);
      Arrival base = primaries.get(k);
      depth += layer.thickness();
      rows.add(
          List.of(
              String.valueOf(k + 1),
              fixed(layer.velocity(), 0),
              fixed(layer.thickness(), 1),
              fixed(depth, 1),
              fixed(base.t0(), 3),
              fixed(base.velocity(), 0),
              String.valueOf(base.picks().size()),
              fixed(1e3 * base.misfit(), 1)));
    }
    return new Listing(
        List.of(
            "layer",
            "velocity m/s",
            "thickness m",
            "base m",
            "t0 s",
            "RMS m/s",
            "picks",
            "misfit ms"),
        rows);
  }

  /** The wavefronts that gave no layer, and why. */
  public static Listing others(Velocities result) {
    return new Listing(
        List.of("set aside", "t0 s", "m/s", "why"),
        result.arrivals().stream()
            .filter(arrival -> arrival.kind() != Arrival.Kind.PRIMARY)
            .map(
                arrival ->
                    List.of(
                        name(arrival),
                        fixed(arrival.t0(), 3),
                        fixed(arrival.velocity(), 0),
                        arrival.note()))
            .toList());
  }

  public static Page of(String source, SeismicProblem problem, Velocities result) {
    Chart wavefronts =
        timeChart(
            problem.gather().isPresent()
                ? "The gather, balanced in time, with the fitted curves"
                : "The picks, with the fitted curves");
    problem.gather().ifPresent(gather -> draw(gather, wavefronts));
    for (Arrival arrival :
        result.arrivals().stream().sorted(Comparator.comparing(Arrival::kind)).toList()) {
      if (problem.gather().isEmpty()) {
        wavefronts.scatter(name(arrival), offsets(arrival.picks()), times(arrival.picks()));
      }
      if (arrival.kind() == Arrival.Kind.PRIMARY) {
        wavefronts.line(name(arrival), offsets(arrival.curve()), times(arrival.curve()));
      } else {
        wavefronts.dashedLine(name(arrival), offsets(arrival.curve()), times(arrival.curve()));
      }
    }
    Page page =
        new Page("Velocities of " + source)
            .warnings(result.warnings())
            .chart(wavefronts, profile(result))
            .heading("Layers");
    layers(result).addTo(page);
    if (!others(result).rows().isEmpty()) {
      others(result).addTo(page.heading("Other wavefronts"));
    }
    return page;
  }

  /** A page with a gather alone. */
  public static Page of(String source, ModelledGather result) {
    Chart chart = timeChart("The gather, balanced in time");
    draw(result.gather(), chart);
    return new Page("Gather over " + source).warnings(result.warnings()).chart(chart);
  }

  private static Chart timeChart(String title) {
    return new Chart(title, Axis.linear("offset (m)"), Axis.linear("time (s)").inverted())
        .height(720);
  }

  private static Chart profile(Velocities result) {
    DoubleStream.Builder velocities = DoubleStream.builder();
    DoubleStream.Builder depths = DoubleStream.builder();
    DoubleStream.Builder bases = DoubleStream.builder();
    double depth = 0;
    for (Layer layer : result.layers()) {
      velocities.add(layer.velocity()).add(layer.velocity());
      depths.add(depth).add(depth + layer.thickness());
      depth += layer.thickness();
      bases.add(depth);
    }
    double[] rms =
        result.arrivals().stream()
            .filter(arrival -> arrival.kind() == Arrival.Kind.PRIMARY)
            .mapToDouble(Arrival::velocity)
            .toArray();
    return new Chart(
            "Velocity against depth",
            Axis.linear("velocity (m/s)"),
            Axis.linear("depth (m)").inverted())
        .height(720)
        .line("layer", velocities.build().toArray(), depths.build().toArray())
        .scatter("RMS to the base", rms, bases.build().toArray());
  }

  private static void draw(Gather gather, Chart chart) {
    int[] sorted =
        IntStream.range(0, gather.traces())
            .boxed()
            .sorted(Comparator.comparingDouble(gather::offset))
            .mapToInt(i -> i)
            .toArray();
    int[] shown =
        IntStream.iterate(0, i -> i < sorted.length, i -> i + 1 + sorted.length / MAX_TRACES)
            .map(i -> sorted[i])
            .toArray();
    int step = 1 + gather.samples() / MAX_SAMPLES;
    double[] times =
        IntStream.range(0, (gather.samples() - 1) / step + 1)
            .mapToDouble(j -> gather.startTime() + j * step * gather.interval())
            .toArray();
    chart.image(
        Arrays.stream(shown).mapToDouble(gather::offset).toArray(),
        times,
        Arrays.stream(shown)
            .mapToObj(i -> balanced(gather.trace(i), step, times.length))
            .toArray(double[][]::new),
        3);
  }

  /** Every so many samples, divided by their size over an eighth of the record. */
  private static double[] balanced(float[] trace, int step, int count) {
    double[] energy = new double[count + 1];
    for (int j = 0; j < count; j++) {
      energy[j + 1] = energy[j] + (double) trace[j * step] * trace[j * step];
    }
    double floor = 1e-3 * energy[count] / count + Double.MIN_NORMAL;
    return IntStream.range(0, count)
        .mapToDouble(
            j -> {
              int first = Math.max(0, j - count / 16);
              int end = Math.min(count, j + count / 16 + 1);
              return trace[j * step]
                  / Math.sqrt((energy[end] - energy[first]) / (end - first) + floor);
            })
        .toArray();
  }

  private static String name(Arrival arrival) {
    return arrival.kind().name().toLowerCase(Locale.ROOT);
  }

  private static double[] offsets(List<Pick> picks) {
    return picks.stream().mapToDouble(Pick::offset).toArray();
  }

  private static double[] times(List<Pick> picks) {
    return picks.stream().mapToDouble(Pick::time).toArray();
  }
}
