package dev.locus.cli.internal.formulas;

import dev.locus.cli.internal.Job;
import java.util.List;

/** Lists the commands on matrix formulas. */
public final class FormulaCommands {
  public static final List<Class<? extends Job>> ALL =
      List.of(SimplifyCommand.class, ProveCommand.class, CompleteCommand.class);

  private FormulaCommands() {}
}
