package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.BadInputException;
import dev.locus.api.experiment.FittedKind.HeldOut;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.oilfield.Allocation;
import dev.locus.api.oilfield.Arrival;
import dev.locus.api.oilfield.Layer;
import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.ModelledGather;
import dev.locus.api.oilfield.PointCloud;
import dev.locus.api.oilfield.Production;
import dev.locus.api.oilfield.ProductionOptions;
import dev.locus.api.oilfield.ProductionProblem;
import dev.locus.api.oilfield.SeismicOptions;
import dev.locus.api.oilfield.SeismicProblem;
import dev.locus.api.oilfield.Surface;
import dev.locus.api.oilfield.SurfaceOptions;
import dev.locus.api.oilfield.SurfaceProblem;
import dev.locus.api.oilfield.Velocities;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import dev.locus.formats.GatherOptions;
import dev.locus.formats.HistoryOptions;
import dev.locus.formats.HistoryOptions.Role;
import dev.locus.formats.ProductionFiles;
import dev.locus.formats.SeismicFiles;
import dev.locus.formats.SurfaceFiles;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Surfaces, seismic gathers, production and allocation. */
final class OilfieldKinds {
  private OilfieldKinds() {}

  static ProblemKind<Surface> surface() {
    Flags<SurfaceOptions> flags =
        new Flags<SurfaceOptions>()
            .integer("degree", SurfaceOptions::withDegree)
            .integer("max-degree", SurfaceOptions::withMaxDegree)
            .real("tolerance", SurfaceOptions::withTolerance);
    TableKind<Surface> kind =
        TableKind.<Surface>of(
            (file, given) ->
                Table.of(
                    List.of("x", "y", "z"),
                    SurfaceFiles.readPoints(file, TableKind.options(given)).points()),
            (table, given) ->
                new SurfaceProblem(
                    new PointCloud(points(table), List.of()),
                    flags.apply(SurfaceOptions.defaults(), given)),
            List.of(
                new Measure<HeldOut<Surface>>(
                    "testRmsDistance", held -> rmsDistance(held.result(), points(held.rows())))));
    kind.measured()
        .taking(flags)
        .metric("surfaceDegree", Surface::degree)
        .metric("rmsDistance", Surface::rmsDistance)
        .value("polynomial", Surface::polynomial);
    return kind;
  }

  static ProblemKind<Velocities> seismic() {
    Flags<GatherOptions> choice =
        new Flags<GatherOptions>()
            .integer("gather", GatherOptions::withIndex)
            .integer("cdp", GatherOptions::withCdp)
            .integer("shot", GatherOptions::withShot)
            .flag("feet", GatherOptions::withFeet)
            .real("interval", GatherOptions::withInterval);
    Flags<SeismicOptions> search =
        new Flags<SeismicOptions>().real("frequency", SeismicOptions::withFrequency);
    return new Kind<Velocities>(
            (file, given) -> {
              SeismicOptions usual = SeismicOptions.defaults();
              SeismicOptions options =
                  search.apply(
                      usual.withVelocities(
                          given.real("min-velocity").orElse(usual.minVelocity()),
                          given.real("max-velocity").orElse(usual.maxVelocity())),
                      given);
              GatherOptions chosen = choice.apply(GatherOptions.defaults(), given);
              GatherOptions placed =
                  given
                      .real("spacing")
                      .map(
                          step ->
                              chosen.withOffsets(
                                  given.real("near-offset").orElse(0.0),
                                  step,
                                  given.flag("far-first").orElse(false)))
                      .orElse(chosen);
              return SeismicFiles.holdsTraces(file)
                  ? SeismicProblem.of(SeismicFiles.readGather(file, placed), options)
                  : SeismicProblem.ofPicks(
                      SeismicFiles.readPicks(file, TableKind.options(given), placed.feet()),
                      options);
            })
        .taking(choice)
        .taking(search)
        .taking("min-velocity", "max-velocity", "spacing", "near-offset", "far-first")
        .taking(TableKind.flags())
        .metric("events", found -> found.events().size())
        .metric("maxMisfit", found -> found.events().stream().mapToDouble(Arrival::misfit).max())
        .value("t0", found -> found.events().stream().map(Arrival::t0).toList())
        .value("velocities", found -> found.layers().stream().map(Layer::velocity).toList())
        .value("thicknesses", found -> found.layers().stream().map(Layer::thickness).toList());
  }

  static ProblemKind<ModelledGather> gather() {
    return new Kind<ModelledGather>((file, given) -> SeismicFiles.readModel(file))
        .metric("traces", found -> found.gather().traces())
        .value("t0", ModelledGather::t0)
        .value("rmsVelocities", ModelledGather::rmsVelocities);
  }

  static ProblemKind<Production> production() {
    Flags<HistoryOptions> history = history().names("well", HistoryOptions::withWells);
    Flags<ProductionOptions> flags =
        new Flags<ProductionOptions>()
            .real("holdout", ProductionOptions::withHoldout)
            .text("split", (options, text) -> options.withSplit(day("split", text)))
            .real("min-hours", ProductionOptions::withMinHours)
            .names("allow-zero", ProductionOptions::withZeroAllowed)
            .flag("keep-outliers", ProductionOptions::withKeepOutliers)
            .integer("smooth", ProductionOptions::withSmoothing)
            .choice(
                "rate-transform",
                ModelForm.Transform.values(),
                ProductionOptions::withRateTransform)
            .choice(
                "input-transform",
                ModelForm.Transform.values(),
                ProductionOptions::withInputTransform)
            .choice("trend", ModelForm.Trend.values(), ProductionOptions::withTrend)
            .real("half-life", ProductionOptions::withHalfLife)
            .integer("max-degree", ProductionOptions::withMaxDegree)
            .real("eps", ProductionOptions::withEps)
            .real("recalibrate", ProductionOptions::withRecalibration);
    return new Kind<Production>(
            (file, given) ->
                new ProductionProblem(
                    ProductionFiles.readHistory(file, history.apply(rows(given), given)),
                    flags.apply(ProductionOptions.defaults(), given)))
        .taking(history)
        .taking(flags)
        .taking("from", "to")
        .taking(TableKind.flags())
        .metric("testRmse", found -> found.forecasts().get(0).testRmse())
        .metric(
            "linearTestRmse",
            found ->
                found.forecasts().stream()
                    .filter(forecast -> forecast.name().equals("linear"))
                    .findFirst()
                    .map(Production.Forecast::testRmse))
        .metric("trainRmse", found -> found.forecasts().get(0).trainRmse())
        .metric("trainRows", Production::trainRows)
        .value("rates", found -> found.forecasts().get(0).rates());
  }

  static ProblemKind<Allocation> allocate() {
    Flags<HistoryOptions> history =
        history()
            .names("sources", HistoryOptions::withWells)
            .text("total", (options, name) -> options.withColumn(Role.TOTAL, name));
    return new Kind<Allocation>(
            (file, given) ->
                ProductionFiles.readAllocation(
                    file,
                    history.apply(rows(given), given),
                    given.integer("test-every").map(OptionalInt::of).orElse(OptionalInt.empty())))
        .taking(history)
        .taking("test-every", "from", "to")
        .taking(TableKind.flags())
        .metric("imbalance", Allocation::imbalance)
        .metric("rmse", found -> found.scores().stream().findFirst().map(Allocation.Score::rmse))
        .metric(
            "misallocated",
            found -> found.scores().stream().findFirst().map(Allocation.Score::misallocated))
        .value("volumes", found -> found.shares().stream().map(Allocation.Share::volumes).toList());
  }

  private static Flags<HistoryOptions> history() {
    return new Flags<HistoryOptions>()
        .text("target", (options, name) -> options.withColumn(Role.TARGET, name))
        .names("inputs", HistoryOptions::withInputs)
        .text("date-column", (options, name) -> options.withColumn(Role.DATE, name))
        .text("well-column", (options, name) -> options.withColumn(Role.WELL, name))
        .text("hours-column", (options, name) -> options.withColumn(Role.HOURS, name));
  }

  private static HistoryOptions rows(ParameterValues given) {
    return HistoryOptions.defaults()
        .withTable(TableKind.options(given))
        .withDays(
            given.text("from").map(text -> day("from", text)).orElse(Double.NEGATIVE_INFINITY),
            given.text("to").map(text -> day("to", text) + 1).orElse(Double.POSITIVE_INFINITY));
  }

  private static double day(String name, String text) {
    try {
      return text.matches("-?\\d{1,9}")
          ? Integer.parseInt(text)
          : (double) LocalDate.parse(text).toEpochDay();
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          name + ": takes a date such as 2014-01-31, not '" + text + "'", e);
    }
  }

  private static Matrix points(LocalTable table) {
    return Matrix.ofRows(
        IntStream.range(0, table.blocks())
            .mapToObj(table::block)
            .flatMap(
                block ->
                    IntStream.range(0, block.rows())
                        .mapToObj(
                            row ->
                                new double[] {
                                  block.re(0)[row], block.re(1)[row], block.re(2)[row]
                                }))
            .toArray(double[][]::new));
  }

  /** The root mean square of |f| / ‖∇f‖, the distance to first order. */
  private static double rmsDistance(Surface surface, Matrix points) {
    double squares = 0;
    for (int row = 0; row < points.rows(); row++) {
      double[] point = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        point[axis] = points.re(row, axis) - surface.origin().get(axis);
      }
      double slope =
          IntStream.range(0, 3)
              .mapToDouble(axis -> derivative(surface.polynomial(), point, axis))
              .reduce(0, Math::hypot);
      squares += Math.pow(derivative(surface.polynomial(), point, -1) / slope, 2);
    }
    return Math.sqrt(squares / points.rows());
  }

  /** The derivative along an axis; for −1, the value. */
  private static double derivative(Polynomial<Complex> polynomial, double[] point, int axis) {
    double sum = 0;
    for (Polynomial.Term<Complex> term : polynomial.terms()) {
      double product = term.coefficient().re();
      for (int i = 0; i < point.length; i++) {
        int power = term.monomial().exponent(i);
        product *=
            i == axis
                ? power * Math.pow(point[i], Math.max(0, power - 1))
                : Math.pow(point[i], power);
      }
      sum += product;
    }
    return sum;
  }
}
