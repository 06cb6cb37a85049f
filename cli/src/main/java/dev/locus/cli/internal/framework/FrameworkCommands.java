package dev.locus.cli.internal.framework;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands about plugins and experiments. */
public final class FrameworkCommands {
  public static final List<Class<? extends Job>> ALL =
      List.of(ExperimentCommand.class, PluginsCommand.class);

  private FrameworkCommands() {}
}
