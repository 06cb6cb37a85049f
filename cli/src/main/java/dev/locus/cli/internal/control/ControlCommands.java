package dev.locus.cli.internal.control;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands on matrix equations and linear systems. */
public final class ControlCommands {
  public static final List<Class<? extends Job>> ALL =
      List.of(
          LyapunovCommand.class,
          SylvesterCommand.class,
          RiccatiCommand.class,
          AnalyzeCommand.class);

  private ControlCommands() {}
}
