package dev.locus.cli.internal.control;

import dev.locus.formats.internal.matrices.NumberStyle;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that turns exact results into decimals. */
final class DigitsFlag {
  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Print exact numbers as decimals of N significant digits.")
  private @Nullable Integer digits;

  NumberStyle style() {
    return new NumberStyle(digits == null ? OptionalInt.empty() : OptionalInt.of(digits), false);
  }
}
