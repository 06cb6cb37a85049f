package dev.locus.cli.internal.behaviours;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands on difference equations. */
public final class BehaviourCommands {
  public static final List<Class<? extends Job>> ALL =
      List.of(CheckModelCommand.class, IdentifyCommand.class);

  private BehaviourCommands() {}
}
