package dev.locus.cli.internal.reduction;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands that reduce models. */
public final class ReductionCommands {
  public static final List<Class<? extends Job>> ALL = List.of(ReduceCommand.class);

  private ReductionCommands() {}
}
