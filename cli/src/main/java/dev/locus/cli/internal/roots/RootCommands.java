package dev.locus.cli.internal.roots;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands on polynomial systems. */
public final class RootCommands {
  public static final List<Class<? extends Job>> ALL =
      List.of(
          SolveCommand.class,
          GroebnerCommand.class,
          RecoverCommand.class,
          DiagonalizeCommand.class);

  private RootCommands() {}
}
