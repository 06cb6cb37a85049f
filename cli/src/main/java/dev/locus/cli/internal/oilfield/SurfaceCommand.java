package dev.locus.cli.internal.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.PointCloud;
import dev.locus.api.oilfield.Surface;
import dev.locus.api.oilfield.SurfaceOptions;
import dev.locus.api.oilfield.SurfaceProblem;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.TableFlags;
import dev.locus.formats.SurfaceFiles;
import dev.locus.formats.internal.OutputFile;
import dev.locus.workbench.internal.report.SurfaceReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code surface}. */
@Command(
    name = "surface",
    description = {
      "Fit the lowest-degree implicit surface f(x, y, z) = 0 to points.",
      "Methods: geometric (default), abm."
    })
final class SurfaceCommand extends Job {
  @Parameters(paramLabel = "POINTS", description = "An XYZ, CSV or PLY file.")
  private Path file;

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "Fit this degree instead of choosing one.")
  private @Nullable Integer degree;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "Try degrees up to this (default 6).")
  private int maxDegree = SurfaceOptions.defaults().maxDegree();

  @Option(
      names = "--tolerance",
      paramLabel = "DISTANCE",
      description = "Take the lowest degree with at most this RMS distance.")
  private @Nullable Double tolerance;

  @Option(names = "--mesh", paramLabel = "FILE", description = "Save a mesh, as .obj or .ply.")
  private @Nullable Path mesh;

  @Option(
      names = "--resolution",
      paramLabel = "N",
      description = "Mesh cells along the longest extent (default 64).")
  private int resolution = SurfaceOptions.defaults().resolution();

  @Option(names = "--untrimmed", description = "Also mesh the parts that are far from the points.")
  private boolean untrimmed;

  @Option(
      names = "--columns",
      paramLabel = "X,Y,Z",
      split = ",",
      description = "The three columns of a table.")
  private List<String> columns = new ArrayList<>();

  @Mixin private TableFlags table = new TableFlags();

  @Override
  protected Answer answer(Invocation invocation) {
    SurfaceOptions options =
        SurfaceOptions.defaults()
            .withMaxDegree(maxDegree)
            .withResolution(resolution)
            .withTrimmed(!untrimmed);
    options = degree == null ? options : options.withDegree(degree);
    options = tolerance == null ? options : options.withTolerance(tolerance);
    if (mesh != null) {
      if (!SurfaceFiles.isMeshName(mesh)) {
        throw new BadInputException(mesh + ": the name of a mesh ends in .obj or .ply");
      }
      OutputFile.requireWritable(mesh);
    }
    PointCloud cloud =
        SurfaceFiles.readPoints(file, table.options(invocation).withColumns(columns));
    Surface surface = invocation.solve(new SurfaceProblem(cloud, options));
    if (mesh != null) {
      SurfaceFiles.write(mesh, surface.mesh());
    }
    return Answer.of(
            surface, () -> SurfaceReport.summary(surface), () -> SurfaceFiles.toJson(surface))
        .savedBy(output -> save(surface, output))
        .reportedBy(
            page ->
                SurfaceReport.of(String.valueOf(file.getFileName()), cloud, surface).write(page));
  }

  private static void save(Surface surface, Path output) {
    if (SurfaceFiles.isMeshName(output)) {
      SurfaceFiles.write(output, surface.mesh());
    } else {
      OutputFile.write(output, SurfaceFiles.toJson(surface));
    }
  }
}
