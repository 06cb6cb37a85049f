package dev.locus.spark.submit;

import dev.locus.api.BadInputException;
import dev.locus.api.LocusException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * Runs {@code spark-submit locus-spark.jar relations|fit PATH [options]}, with the command line's
 * exit statuses.
 */
@Command(
    name = "locus-spark",
    subcommands = {RelationsJob.class, FitJob.class},
    mixinStandardHelpOptions = true,
    description = "Analyse a Parquet or CSV table on Spark, and print the result as JSON.")
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int NO_ANSWER = 3;
  private static final int BUG = 70;

  private Main() {}

  public static void main(String[] arguments) {
    int status =
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (failure instanceof LocusException) {
                    command.getErr().println("locus: " + failure.getMessage());
                    return failure instanceof BadInputException ? BAD_INPUT : NO_ANSWER;
                  }
                  failure.printStackTrace(command.getErr());
                  return BUG;
                })
            .execute(arguments);
    // A cluster manager takes an exit from within the driver, even with status 0, for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }
}
