package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Polynomial;
import dev.locus.api.oilfield.Arrival;
import dev.locus.api.oilfield.Gather;
import dev.locus.api.oilfield.GatherProblem;
import dev.locus.api.oilfield.Layer;
import dev.locus.api.oilfield.ModelledGather;
import dev.locus.api.oilfield.Pick;
import dev.locus.api.oilfield.Velocities;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.seismic.GatherReader;
import dev.locus.formats.internal.seismic.GatherWriter;
import dev.locus.formats.internal.seismic.PickTable;
import dev.locus.formats.internal.seismic.TraceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads and writes gathers, picks, layer models and velocity analyses. Results are in metres. */
public final class SeismicFiles {
  private static final int MAX_MODELLED_TRACES = 100_000;

  private SeismicFiles() {}

  /** Whether a file, or standard input for {@code -}, is to be read as traces and not as picks. */
  public static boolean holdsTraces(Path file) {
    return TraceFile.isTraceFile(file);
  }

  /**
   * Reads one gather of a SEG-Y or SU file of any size.
   *
   * @throws BadInputException if the file is cut or of another kind, or the gather has no offsets
   */
  public static Gather readGather(Path file, GatherOptions options) {
    return GatherReader.read(file, options);
  }

  /** Saves a gather as SU if the name ends in {@code .su}, and otherwise as SEG-Y. */
  public static void write(Path file, Gather gather) {
    GatherWriter.write(gather, file);
  }

  /**
   * Reads the picks of each wavefront from a table with an offset column, and either a time column
   * for each wavefront or one for all.
   */
  public static List<List<Pick>> readPicks(Path file, TableOptions options, boolean feet) {
    return PickTable.read(file, options, feet);
  }

  /** Reads a model of layers and receivers from JSON or YAML. */
  public static GatherProblem readModel(Path file) {
    Document model =
        Document.read(file)
            .allowKeys(
                "layers",
                "halfSpace",
                "offsets",
                "interval",
                "duration",
                "frequency",
                "noise",
                "directWave",
                "multiples");
    List<Layer> layers = model.get("layers").list(SeismicFiles::layer);
    double t0 =
        layers.stream().mapToDouble(layer -> 2 * layer.thickness() / layer.velocity()).sum();
    double last = layers.isEmpty() ? 0 : layers.get(layers.size() - 1).velocity();
    double halfSpace = real(model, "halfSpace", 1.2 * last);
    List<Double> offsets = offsets(model.get("offsets"));
    double interval = real(model, "interval", 0.004);
    double duration = real(model, "duration", 1.5 * t0 + 0.2);
    double frequency = real(model, "frequency", 25);
    double noise = real(model, "noise", 0);
    boolean direct = model.find("directWave").map(Document::bool).orElse(false);
    boolean multiples = model.find("multiples").map(Document::bool).orElse(false);
    return model.check(
        () ->
            new GatherProblem(
                layers, halfSpace, offsets, interval, duration, frequency, noise, direct,
                multiples));
  }

  public static String toJson(Velocities result) {
    List<Json> layers = new ArrayList<>();
    double top = 0;
    for (Layer layer : result.layers()) {
      layers.add(
          new Json()
              .put("velocity", layer.velocity())
              .put("thickness", layer.thickness())
              .put("top", top));
      top += layer.thickness();
    }
    return Json.of(result)
        .put("frequency", result.frequency())
        .put("events", result.events().stream().map(SeismicFiles::arrival).toList())
        .put("layers", layers)
        .put(
            "rejected",
            result.arrivals().stream()
                .filter(arrival -> !arrival.isReflection())
                .map(SeismicFiles::arrival)
                .toList())
        .toString();
  }

  public static String toJson(ModelledGather result) {
    return Json.of(result)
        .put("traces", result.gather().traces())
        .put("samples", result.gather().samples())
        .put(
            "events",
            IntStream.range(0, result.t0().size())
                .mapToObj(
                    k ->
                        new Json()
                            .put("t0", result.t0().get(k))
                            .put("rmsVelocity", result.rmsVelocities().get(k)))
                .toList())
        .toString();
  }

  private static Json arrival(Arrival arrival) {
    return new Json()
        .put("t0", arrival.t0())
        .put(arrival.isReflection() ? "rmsVelocity" : "velocity", arrival.velocity())
        .put("kind", arrival.kind().name().toLowerCase(Locale.ROOT))
        .put("multiple", arrival.kind() == Arrival.Kind.MULTIPLE)
        .put("note", Optional.of(arrival.note()).filter(note -> !note.isEmpty()))
        .put("picks", arrival.picks().size())
        .put("misfit", arrival.misfit())
        .put("squaredTime", arrival.squaredTime().map(Polynomial::toString));
  }

  private static Layer layer(Document layer) {
    double velocity = layer.allowKeys("velocity", "thickness").get("velocity").real();
    double thickness = layer.get("thickness").real();
    return layer.check(() -> new Layer(velocity, thickness));
  }

  private static List<Double> offsets(Document offsets) {
    if (offsets.isList()) {
      return offsets.list(Document::real);
    }
    double first = real(offsets.allowKeys("first", "spacing", "count"), "first", 0);
    double spacing = offsets.get("spacing").real();
    int count = offsets.get("count").integer();
    if (count < 1 || count > MAX_MODELLED_TRACES) {
      throw offsets.get("count").error("must be from 1 to " + MAX_MODELLED_TRACES);
    }
    return IntStream.range(0, count).mapToObj(i -> first + i * spacing).toList();
  }

  private static double real(Document parent, String key, double fallback) {
    return parent.find(key).map(Document::real).orElse(fallback);
  }
}
