package dev.locus.oilfield.internal.seismic;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.oilfield.Arrival;
import dev.locus.api.oilfield.Layer;
import dev.locus.api.oilfield.Pick;
import dev.locus.api.oilfield.SeismicOptions;
import dev.locus.api.spi.Context;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The wavefronts found so far, and the layers that explain them (steps 4 to 6 of Algorithm 36). */
final class Subsurface {
  /** The greatest standard error of a reflection's velocity, as a share of it. */
  private static final double MAX_UNCERTAINTY = 0.1;

  private static final int CURVE_STEPS = 60;

  private final SeismicOptions options;
  private final double period;
  private final Context context;
  private final List<Wavefront> straight = new ArrayList<>();
  private final List<Reflection> curved = new ArrayList<>();
  private final IdentityHashMap<Wavefront, String> multiples = new IdentityHashMap<>();
  private final IdentityHashMap<Wavefront, LayerStripping.Stripped> primaries =
      new IdentityHashMap<>();
  private FlatLayers stack = FlatLayers.NONE;

  /** An empty model, for wavelets of this period. */
  Subsurface(SeismicOptions options, double period, Context context) {
    this.options = options;
    this.period = period;
    this.context = context;
  }

  /** Fits new wavefronts, and chooses the primaries again among all. */
  void update(List<Wavefront> wavefronts) {
    for (Wavefront wavefront : wavefronts) {
      if (wavefront.path() instanceof Moveout.Curve path) {
        curved.add(Reflection.fit(wavefront, path, context));
      } else {
        straight.add(wavefront);
      }
    }
    curved.sort(Comparator.comparingDouble(Reflection::t0));
    List<Reflection> usable =
        curved.stream().filter(reflection -> flaw(reflection).isEmpty()).toList();
    multiples.clear();
    for (int k = 0; k < usable.size(); k++) {
      Reflection event = usable.get(k);
      Multiples.explain(event, usable.subList(0, k), period / 3)
          .ifPresent(origin -> multiples.put(event.wavefront(), origin));
    }
    List<Reflection> candidates = new ArrayList<>(usable);
    candidates.removeIf(reflection -> multiples.containsKey(reflection.wavefront()));
    Optional<Reflection> failed;
    do {
      failed = strip(ChainSearch.primaries(candidates, options));
      failed.ifPresent(candidates::remove);
    } while (failed.isPresent());
  }

  List<Layer> layers() {
    return stack.layers();
  }

  /** The times of a wavefront: modelled if it is a primary, and as tracked otherwise. */
  Moveout moveout(Wavefront wavefront) {
    LayerStripping.Stripped stripped = primaries.get(wavefront);
    return stripped == null
            || Wavefront.isClearlyBetter(wavefront.picks(), wavefront.path(), stripped.moveout())
        ? wavefront.path()
        : stripped.moveout();
  }

  /** All wavefronts with their interpretations, from the top down. */
  List<Arrival> arrivals() {
    return Stream.concat(straight.stream().map(this::describe), curved.stream().map(this::describe))
        .sorted(Comparator.comparingDouble(Arrival::t0))
        .toList();
  }

  /** Strips a layer for each reflection, and returns the first for which that fails. */
  private Optional<Reflection> strip(List<Reflection> chain) {
    primaries.clear();
    stack = FlatLayers.NONE;
    for (Reflection reflection : chain) {
      Optional<LayerStripping.Stripped> stripped =
          LayerStripping.strip(stack, reflection, context)
              .filter(
                  result ->
                      result.stack().layers().stream()
                          .allMatch(layer -> isPossible(layer.velocity())));
      if (stripped.isEmpty()) {
        return Optional.of(reflection);
      }
      primaries.put(reflection.wavefront(), stripped.get());
      stack = stripped.get().stack();
    }
    return Optional.empty();
  }

  private boolean isPossible(double velocity) {
    return velocity >= options.minVelocity() && velocity <= options.maxVelocity();
  }

  private Optional<String> flaw(Reflection reflection) {
    if (!(reflection.t0() > 0
        && Double.isFinite(reflection.velocity())
        && reflection.uncertainty() <= MAX_UNCERTAINTY)) {
      return Optional.of("too little moveout to give a velocity");
    }
    return isPossible(reflection.velocity())
        ? Optional.empty()
        : Optional.of("its velocity is out of bounds");
  }

  private Arrival describe(Wavefront wavefront) {
    double t0 = wavefront.path().time(0);
    double velocity = 1 / ((Moveout.Line) wavefront.path()).slowness();
    boolean direct = Math.abs(t0) <= period;
    return arrival(
        wavefront,
        direct ? Arrival.Kind.DIRECT : Arrival.Kind.LINEAR,
        t0,
        velocity,
        direct ? "a straight line from the shot" : "straight, not a hyperbola",
        Optional.empty());
  }

  private Arrival describe(Reflection reflection) {
    Wavefront wavefront = reflection.wavefront();
    Optional<Polynomial<Complex>> polynomial = Optional.of(reflection.squaredTime());
    LayerStripping.Stripped stripped = primaries.get(wavefront);
    if (stripped != null) {
      return arrival(
          wavefront,
          Arrival.Kind.PRIMARY,
          stripped.stack().t0(),
          stripped.stack().rmsVelocity(),
          "",
          polynomial);
    }
    String origin = multiples.get(wavefront);
    return arrival(
        wavefront,
        origin == null ? Arrival.Kind.INCONSISTENT : Arrival.Kind.MULTIPLE,
        reflection.t0(),
        reflection.velocity(),
        origin == null
            ? flaw(reflection)
                .orElse("gives no well-determined layer that agrees with the primaries")
            : origin,
        polynomial);
  }

  private Arrival arrival(
      Wavefront wavefront,
      Arrival.Kind kind,
      double t0,
      double velocity,
      String note,
      Optional<Polynomial<Complex>> polynomial) {
    Moveout moveout = moveout(wavefront);
    DoubleSummaryStatistics span =
        wavefront.picks().stream().mapToDouble(Pick::offset).summaryStatistics();
    List<Pick> curve =
        IntStream.rangeClosed(0, CURVE_STEPS)
            .mapToDouble(k -> span.getMin() + (span.getMax() - span.getMin()) * k / CURVE_STEPS)
            .mapToObj(x -> new Pick(x, moveout.time(x)))
            .toList();
    return new Arrival(
        kind,
        t0,
        Double.isFinite(velocity) ? velocity : Double.NaN,
        Wavefront.misfit(wavefront.picks(), moveout),
        note,
        polynomial,
        wavefront.picks(),
        curve);
  }
}
