package dev.locus.cli.internal;

import static java.util.stream.Collectors.joining;

import dev.locus.api.BadInputException;
import dev.locus.cli.internal.behaviours.BehaviourCommands;
import dev.locus.cli.internal.control.ControlCommands;
import dev.locus.cli.internal.data.DataCommands;
import dev.locus.cli.internal.formulas.FormulaCommands;
import dev.locus.cli.internal.framework.FrameworkCommands;
import dev.locus.cli.internal.oilfield.OilfieldCommands;
import dev.locus.cli.internal.reduction.ReductionCommands;
import dev.locus.cli.internal.roots.RootCommands;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** All commands. Only the one that runs is given to the parser, which keeps start-up short. */
final class Commands {
  private static final List<Class<? extends Job>> ALL =
      Stream.of(
              DataCommands.ALL,
              OilfieldCommands.ALL,
              RootCommands.ALL,
              BehaviourCommands.ALL,
              ControlCommands.ALL,
              ReductionCommands.ALL,
              FormulaCommands.ALL,
              FrameworkCommands.ALL)
          .flatMap(List::stream)
          .toList();

  private Commands() {}

  /** The parser of the command with this name. */
  static CommandLine parser(String name) {
    Class<? extends Job> job =
        ALL.stream()
            .filter(candidate -> about(candidate).name().equals(name))
            .findFirst()
            .orElseThrow(() -> BadInputException.unknown("command", name, names()));
    return new CommandLine(job)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
  }

  /** The script that completes commands and flags in bash and zsh. */
  static String completion() {
    CommandLine root = new CommandLine(CommandLine.Model.CommandSpec.create().name("locus"));
    ALL.forEach(job -> root.addSubcommand(new CommandLine(job)));
    return picocli.AutoComplete.bash("locus", root);
  }

  static List<String> names() {
    return ALL.stream().map(job -> about(job).name()).toList();
  }

  /** The help that lists the commands. */
  static String overview() {
    return ALL.stream()
        .map(Commands::about)
        .map(command -> String.format("  %-13s%s\n", command.name(), command.description()[0]))
        .collect(
            joining(
                "",
                "Usage: locus COMMAND INPUT [options]\n\n",
                "\n'locus COMMAND --help' lists a command's options.\n"));
  }

  private static Command about(Class<? extends Job> job) {
    return job.getAnnotation(Command.class);
  }
}
