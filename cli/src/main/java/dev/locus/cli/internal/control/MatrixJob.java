package dev.locus.cli.internal.control;

import dev.locus.api.BadInputException;
import dev.locus.api.Result;
import dev.locus.api.systems.Time;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Job;
import dev.locus.formats.internal.matrices.ResultFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads matrices from one file or several, and can print its result as LaTeX. */
abstract class MatrixJob extends Job {
  private static final Pattern NAMED = Pattern.compile("([A-Za-z]+)=(.+)");

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "One JSON, YAML or MAT file; or a CSV, MatrixMarket or MAT file for each matrix, in the"
              + " order above or as NAME=FILE.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--discrete", description = "Discrete time, whatever the file says.")
  private boolean discrete;

  @Option(
      names = "--notation",
      paramLabel = "NAME",
      order = 800,
      description = "plain (default), or latex to print the result as LaTeX.")
  private Style notation = Style.PLAIN;

  private enum Style {
    PLAIN,
    LATEX
  }

  /** Reads the problem; files without a name take these names in turn. */
  final <T> T read(Function<Path, T> whole, Function<Map<String, Path>, T> apart, String... names) {
    Map<String, Path> named = new LinkedHashMap<>();
    for (Path file : files) {
      Matcher parts = NAMED.matcher(file.toString());
      boolean labelled = parts.matches() && !Files.exists(file);
      if (!labelled && files.size() == 1) {
        return whole.apply(file);
      } else if (!labelled && named.size() >= names.length) {
        throw new BadInputException(
            file + ": one file too many; the matrices are " + String.join(", ", names));
      }
      String name = labelled ? parts.group(1) : names[named.size()];
      if (named.put(name, labelled ? Path.of(parts.group(2)) : file) != null) {
        throw new BadInputException("two files are given for " + name);
      }
    }
    return apart.apply(named);
  }

  final String source() {
    return files.stream()
        .map(file -> String.valueOf(file.getFileName()))
        .collect(Collectors.joining(", "));
  }

  final Time time(Time stated) {
    return discrete ? Time.DISCRETE : stated;
  }

  final Answer answer(Result result, Supplier<String> summary, ResultFile file) {
    return Answer.of(result, notation == Style.LATEX ? file::toLatex : summary, file::toJson)
        .savedBy(file::write);
  }
}
