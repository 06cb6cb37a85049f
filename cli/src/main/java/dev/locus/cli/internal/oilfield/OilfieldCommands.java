package dev.locus.cli.internal.oilfield;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands on oil-field files. */
public final class OilfieldCommands {
  public static final List<Class<? extends Job>> ALL =
      List.of(
          ProductionCommand.class,
          AllocateCommand.class,
          SeismicCommand.class,
          GatherCommand.class,
          SurfaceCommand.class);

  private OilfieldCommands() {}
}
