package dev.locus.api.experiment;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Rational;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The parameters of one cell of an experiment. A value that is not of the type asked for is a
 * {@link BadInputException} that names the parameter.
 */
public final class ParameterValues {
  private final Map<String, List<String>> values;
  private final Path folder;

  /**
   * Parameters as they were written.
   *
   * @param values a single value is a list of one
   * @param folder where relative paths start
   */
  public ParameterValues(Map<String, List<String>> values, Path folder) {
    this.values = Map.copyOf(values);
    this.folder = folder;
  }

  /** The items of a list; none if the parameter is not set. */
  public List<String> list(String name) {
    return List.copyOf(values.getOrDefault(name, List.of()));
  }

  public Optional<String> text(String name) {
    List<String> items = list(name);
    if (items.size() > 1) {
      throw new BadInputException(
          name + ": takes one value, not a list; values to try belong under grid");
    }
    return items.stream().findFirst();
  }

  /** The text of a parameter that must be set. */
  public String required(String name) {
    return text(name)
        .orElseThrow(() -> new BadInputException("the parameter '" + name + "' is missing"));
  }

  /** A further input file, which must be named. The experiment's input hash covers it. */
  public Path file(String name) {
    return folder.resolve(required(name));
  }

  /** A decimal or a fraction, exactly. */
  public Optional<Rational> rational(String name) {
    Optional<String> text = text(name);
    try {
      return text.map(Rational::parse);
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }

  public Optional<Double> real(String name) {
    return rational(name).map(Rational::doubleValue);
  }

  public Optional<Integer> integer(String name) {
    return rational(name)
        .map(
            value -> {
              if (!value.isInteger() || value.numerator().bitLength() >= Integer.SIZE) {
                throw new BadInputException(
                    name + ": expected a whole number below 2^31, found " + required(name));
              }
              return value.numerator().intValue();
            });
  }

  public Optional<Boolean> flag(String name) {
    return choice(name, List.of(true, false));
  }

  /** The option whose text this is, in lower case and with hyphens for underscores. */
  public <T> Optional<T> choice(String name, List<T> options) {
    List<String> labels =
        options.stream()
            .map(option -> option.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    return text(name)
        .map(
            text -> {
              int index = labels.indexOf(text.toLowerCase(Locale.ROOT));
              if (index < 0) {
                throw BadInputException.unknown("value", text, labels).at(name);
              }
              return options.get(index);
            });
  }
}
