package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.experiment.FittedKind;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.table.LocalTable;
import dev.locus.formats.TableOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A kind of problem on the rows of a table, which can be split into folds.
 *
 * @param measured has its parameters, metrics and values
 * @param reader reads the table
 * @param poser makes a problem of some rows
 * @param scores judge a result on other rows
 * @param <R> the type of its results
 */
record TableKind<R extends Result>(
    Kind<R> measured,
    BiFunction<Path, ParameterValues, LocalTable> reader,
    BiFunction<LocalTable, ParameterValues, Problem<R>> poser,
    List<Measure<HeldOut<R>>> scores)
    implements FittedKind<R> {
  /** The kind with no parameters or measures yet but those of reading a table. */
  static <R extends Result> TableKind<R> of(
      BiFunction<Path, ParameterValues, LocalTable> reader,
      BiFunction<LocalTable, ParameterValues, Problem<R>> poser,
      List<Measure<HeldOut<R>>> scores) {
    return new TableKind<>(
        new Kind<R>((file, given) -> poser.apply(reader.apply(file, given), given)).taking(flags()),
        reader,
        poser,
        scores);
  }

  /** The parameters that choose part of a table, or settle what its file leaves open. */
  static Flags<TableOptions> flags() {
    return new Flags<TableOptions>()
        .names("columns", TableOptions::withColumns)
        .list("where", TableOptions::withWhere)
        .text("sheet", TableOptions::withSheet)
        .integer("header", TableOptions::withHeaderLine)
        .text("decimal", (options, text) -> options.withDecimal(character("decimal", text)))
        .text("delimiter", (options, text) -> options.withDelimiter(character("delimiter", text)))
        .text("encoding", (options, name) -> options.withEncoding(charset(name)));
  }

  static TableOptions options(ParameterValues given) {
    return flags().apply(TableOptions.defaults(), given);
  }

  private static char character(String name, String text) {
    String character =
        Map.of("point", ".", "comma", ",", "semicolon", ";", "tab", "\t", "space", " ")
            .getOrDefault(text, text);
    if (character.length() != 1) {
      throw new BadInputException(
          name + ": takes one character or its name, such as comma, not '" + text + "'");
    }
    return character.charAt(0);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("encoding: '" + name + "' is unknown", e);
    }
  }

  @Override
  public LocalTable table(Path file, ParameterValues given) {
    return reader.apply(file, given);
  }

  @Override
  public Problem<R> problem(LocalTable rows, ParameterValues given) {
    return poser.apply(rows, given);
  }

  @Override
  public List<String> parameters() {
    return measured.parameters();
  }

  @Override
  public List<Measure<R>> metrics() {
    return measured.metrics();
  }

  @Override
  public List<Measure<R>> values() {
    return measured.values();
  }
}
