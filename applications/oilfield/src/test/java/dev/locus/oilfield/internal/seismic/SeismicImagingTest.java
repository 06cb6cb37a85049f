package dev.locus.oilfield.internal.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.Locus;
import dev.locus.api.NoAnswerException;
import dev.locus.api.oilfield.Arrival;
import dev.locus.api.oilfield.Gather;
import dev.locus.api.oilfield.GatherProblem;
import dev.locus.api.oilfield.Layer;
import dev.locus.api.oilfield.Pick;
import dev.locus.api.oilfield.SeismicOptions;
import dev.locus.api.oilfield.SeismicProblem;
import dev.locus.api.oilfield.Velocities;
import dev.locus.formats.GatherOptions;
import dev.locus.formats.SeismicFiles;
import dev.locus.testkit.SharedData;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SeismicImagingTest {
  private static final Locus LOCUS = Locus.withDefaults();
  private static final List<Layer> FOUR =
      List.of(
          new Layer(1500, 300), new Layer(2000, 280), new Layer(2600, 380), new Layer(3200, 500));

  private static Velocities analyse(Gather gather) {
    return LOCUS.solve(SeismicProblem.of(gather, SeismicOptions.defaults()));
  }

  private static Gather model(double first, double spacing, double noise, boolean multiples) {
    return LOCUS
        .solve(
            new GatherProblem(
                FOUR,
                4000,
                IntStream.range(0, 48).mapToObj(i -> first + spacing * i).toList(),
                0.004,
                1.8,
                25,
                noise,
                true,
                multiples))
        .gather();
  }

  private static void assertLayers(Velocities result, List<Layer> truth, double percent) {
    assertThat(result.layers()).hasSameSizeAs(truth);
    for (int k = 0; k < truth.size(); k++) {
      assertThat(result.layers().get(k).velocity())
          .isCloseTo(truth.get(k).velocity(), withinPercentage(percent));
      assertThat(result.layers().get(k).thickness())
          .isCloseTo(truth.get(k).thickness(), withinPercentage(percent));
    }
  }

  private static void assertEvents(Velocities result, double... timesAndVelocities) {
    assertThat(result.events())
        .hasSize(timesAndVelocities.length / 2)
        .allMatch(event -> event.kind() == Arrival.Kind.PRIMARY);
    for (int k = 0; k < result.events().size(); k++) {
      assertThat(result.events().get(k).t0()).isCloseTo(timesAndVelocities[2 * k], within(0.015));
      assertThat(result.events().get(k).velocity())
          .isCloseTo(timesAndVelocities[2 * k + 1], withinPercentage(3));
    }
  }

  private static List<Pick> picks(DoubleUnaryOperator time) {
    return IntStream.range(0, 15)
        .mapToObj(i -> new Pick(100.0 * i, time.applyAsDouble(100.0 * i)))
        .toList();
  }

  private static List<Pick> hyperbola(double t0, double velocity) {
    return picks(x -> Math.hypot(t0, x / velocity));
  }

  /** The least time over the crossing point of the first interface, by Fermat's principle. */
  private static double fermat(Layer top, Layer bottom, double offset) {
    return IntStream.rangeClosed(0, 20_000)
        .mapToDouble(k -> k * offset / 40_000)
        .map(
            x ->
                2 * Math.hypot(x, top.thickness()) / top.velocity()
                    + 2 * Math.hypot(offset / 2 - x, bottom.thickness()) / bottom.velocity())
        .min()
        .orElseThrow();
  }

  @Property(tries = 30)
  void raysTakeTheLeastTime(
      @ForAll @IntRange(min = 800, max = 6000) int below,
      @ForAll @IntRange(max = 5000) int offset) {
    List<Layer> layers = List.of(new Layer(2000, 300), new Layer(below, 450));
    assertThat(new FlatLayers(layers).time(offset))
        .isCloseTo(fermat(layers.get(0), layers.get(1), offset), within(1e-7));
  }

  @Test
  void stripsLayersExactlyWhereDixIsBiased() {
    List<Layer> layers = List.of(new Layer(1500, 400), new Layer(3500, 300));
    List<List<Pick>> picks =
        List.of(hyperbola(800 / 1500.0, 1500), picks(x -> fermat(layers.get(0), layers.get(1), x)));
    assertLayers(
        LOCUS.solve(SeismicProblem.ofPicks(picks, SeismicOptions.defaults())), layers, 0.01);
  }

  @Test
  void backtracksFromAReflectionThatShutsOutTheDeeperOnes() {
    List<List<Pick>> picks =
        List.of(
            picks(x -> x / 1500),
            picks(x -> 0.1 + x / 2400),
            hyperbola(0.5, 2000),
            hyperbola(0.7, 3400),
            hyperbola(0.9, 2200),
            hyperbola(1.0, 2000),
            hyperbola(1.2, 2400));
    Velocities result = LOCUS.solve(SeismicProblem.ofPicks(picks, SeismicOptions.defaults()));
    assertThat(result.arrivals())
        .extracting(arrival -> arrival.kind().name())
        .containsExactly(
            "DIRECT", "LINEAR", "PRIMARY", "INCONSISTENT", "PRIMARY", "MULTIPLE", "PRIMARY");
    assertThat(result.layers().get(1).velocity())
        .isCloseTo(
            Math.sqrt((0.9 * 2200 * 2200 - 0.5 * 2000 * 2000) / 0.4), withinPercentage(0.01));
  }

  @Test
  void recoversFourLayersUnderNoise() {
    assertLayers(analyse(model(50, 40, 0.7, false)), FOUR, 3);
  }

  @Test
  void flagsMultiplesAndTheDirectWaveOnASplitSpread() {
    Velocities result = analyse(model(-1440, 60, 0.02, true));
    assertLayers(result, FOUR, 1);
    assertThat(result.arrivals().get(0).kind()).isEqualTo(Arrival.Kind.DIRECT);
    assertThat(
            result.events().stream()
                .filter(event -> event.kind() == Arrival.Kind.MULTIPLE)
                .mapToDouble(Arrival::t0)
                .toArray())
        .containsExactly(new double[] {0.8, 1.08, 1.372, 1.685}, within(0.005));
  }

  @Test
  void findsNothingInNoise() {
    assertThatThrownBy(() -> analyse(model(50, 40, 1000, false)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("no wavefront stands out");
  }

  @Test
  void findsTheKnownEventsOfOtherPeoplesGathers() {
    assertEvents(analyse(shared("raw.su")), 0.4, 2000, 1.0, 2500);
    assertEvents(analyse(shared("syn_cmp.su")), 0.5, 1990, 1.224, 2330, 1.656, 2510);
    assertThat(analyse(shared("cdp700.su")).events())
        .anyMatch(near(1.07, 3350))
        .anyMatch(near(1.458, 4080));
    Arrival first = analyse(shared("shotgather.sgy")).arrivals().get(0);
    assertThat(first.kind()).isEqualTo(Arrival.Kind.DIRECT);
    assertThat(first.velocity()).isCloseTo(1504, withinPercentage(3));
  }

  private static Predicate<Arrival> near(double t0, double velocity) {
    return event ->
        Math.abs(event.t0() - t0) < 0.015 && Math.abs(event.velocity() / velocity - 1) < 0.03;
  }

  private static Gather shared(String name) {
    return SeismicFiles.readGather(SharedData.file("seismic/" + name), GatherOptions.defaults());
  }
}
