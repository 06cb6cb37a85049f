package dev.locus.cli.internal.formulas;

import java.util.Map;
import java.util.Stack;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lets a formula begin with a minus sign: {@code -a*b} gets a space in front, so that the parser
 * does not take it for options. Those who read the formula strip the space again.
 */
final class LeadingMinus implements IParameterPreprocessor {
  private static final Pattern OUTPUT_FILE =
      Pattern.compile("-o(=.*|[\\w./-]*[./][\\w.-]*[A-Za-z]\\w*)");

  @Override
  @SuppressWarnings("JdkObsolete") // picocli's signature
  public boolean preprocess(
      Stack<String> arguments,
      CommandSpec command,
      @Nullable ArgSpec matched,
      Map<String, Object> info) {
    Map<String, OptionSpec> options = command.optionsMap();
    String previous = "";
    // The first argument is on top of the stack.
    for (int i = arguments.size() - 1; i >= 0 && !previous.equals("--"); i--) {
      String argument = arguments.get(i);
      OptionSpec before = options.get(previous);
      boolean formula =
          previous.equals(FormulaJob.ASSUME)
              || ((before == null || before.arity().max() == 0)
                  && !options.containsKey(argument)
                  && !OUTPUT_FILE.matcher(argument).matches());
      if (formula
          && argument.length() > 1
          && argument.startsWith("-")
          && !argument.startsWith("--")) {
        arguments.set(i, " " + argument);
      } else if (argument.startsWith(FormulaJob.ASSUME + "=-")) {
        arguments.set(i, argument.replaceFirst("=", "= "));
      }
      previous = arguments.get(i);
    }
    return false;
  }
}
