package dev.locus.cli.internal.data;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands on tables of measurements. */
public final class DataCommands {
  public static final List<Class<? extends Job>> ALL =
      List.of(RelationsCommand.class, FitCommand.class, PredictCommand.class, DivideCommand.class);

  private DataCommands() {}
}
