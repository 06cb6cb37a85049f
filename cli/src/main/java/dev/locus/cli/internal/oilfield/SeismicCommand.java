package dev.locus.cli.internal.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.SeismicOptions;
import dev.locus.api.oilfield.SeismicProblem;
import dev.locus.api.oilfield.Velocities;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.TableFlags;
import dev.locus.formats.GatherOptions;
import dev.locus.formats.SeismicFiles;
import dev.locus.workbench.internal.report.Listing;
import dev.locus.workbench.internal.report.SeismicReport;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code seismic}. */
@Command(
    name = "seismic",
    description = {
      "Find the velocities and thicknesses of flat layers from a seismic gather.",
      "Results are in metres and seconds."
    })
final class SeismicCommand extends Job {
  private static final int MAX_LISTED = 8;

  @Parameters(
      paramLabel = "GATHER",
      description = "A SEG-Y or SU file, or a table of picks (offset, time, event).")
  private Path file;

  @Option(
      names = "--gather",
      paramLabel = "N",
      description = "Which gather of the file (default 1).")
  private int index = 1;

  @Option(names = "--cdp", paramLabel = "N", description = "Take the traces with this CDP number.")
  private @Nullable Integer cdp;

  @Option(
      names = "--shot",
      paramLabel = "N",
      description = "Take the traces with this field record number.")
  private @Nullable Integer shot;

  @Option(
      names = "--spacing",
      paramLabel = "M",
      description = "Distance between receivers; replaces the headers' offsets.")
  private @Nullable Double spacing;

  @Option(
      names = "--near-offset",
      paramLabel = "M",
      description = "With --spacing: offset of the nearest trace (default 0).")
  private @Nullable Double nearOffset;

  @Option(names = "--far-first", description = "With --spacing: the far trace comes first.")
  private boolean farFirst;

  @Option(names = "--feet", description = "Offsets in headers, flags and picks are in feet.")
  private boolean feet;

  @Option(
      names = "--interval",
      paramLabel = "SECONDS",
      description = "Sample interval; replaces the headers'.")
  private @Nullable Double interval;

  @Option(
      names = "--min-velocity",
      paramLabel = "M/S",
      description = "Least velocity (default 600).")
  private double minVelocity = SeismicOptions.defaults().minVelocity();

  @Option(
      names = "--max-velocity",
      paramLabel = "M/S",
      description = "Greatest velocity (default 8000).")
  private double maxVelocity = SeismicOptions.defaults().maxVelocity();

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      description = "Dominant frequency of the reflections (default: measured).")
  private @Nullable Double frequency;

  @Mixin private TableFlags table = new TableFlags();

  @Override
  protected Answer answer(Invocation invocation) {
    SeismicOptions bounds = SeismicOptions.defaults().withVelocities(minVelocity, maxVelocity);
    SeismicOptions options = frequency == null ? bounds : bounds.withFrequency(frequency);
    SeismicProblem problem =
        SeismicFiles.holdsTraces(file)
            ? SeismicProblem.of(SeismicFiles.readGather(file, gatherOptions()), options)
            : SeismicProblem.ofPicks(
                SeismicFiles.readPicks(file, table.options(invocation), feet), options);
    Velocities result = invocation.solve(problem);
    return Answer.of(result, () -> summary(result), () -> SeismicFiles.toJson(result))
        .reportedBy(
            page ->
                SeismicReport.of(String.valueOf(file.getFileName()), problem, result).write(page));
  }

  private GatherOptions gatherOptions() {
    if (spacing == null && (nearOffset != null || farFirst)) {
      throw new BadInputException("--near-offset and --far-first need --spacing");
    } else if (index != 1 && (cdp != null || shot != null)) {
      throw new BadInputException("choose a gather by --gather or by its number, not both");
    }
    GatherOptions options = GatherOptions.defaults().withIndex(index).withFeet(feet);
    options = cdp == null ? options : options.withCdp(cdp);
    options = shot == null ? options : options.withShot(shot);
    options = interval == null ? options : options.withInterval(interval);
    return spacing == null
        ? options
        : options.withOffsets(nearOffset == null ? 0 : nearOffset, spacing, farFirst);
  }

  private static String summary(Velocities result) {
    String layers = SeismicReport.layers(result).toText();
    Listing others = SeismicReport.others(result);
    int count = others.rows().size();
    return layers
        + (count == 0
            ? ""
            : count <= MAX_LISTED
                ? "\n" + others.toText()
                : "\nSet aside " + count + " other wavefronts; --json and --report say why.");
  }
}
