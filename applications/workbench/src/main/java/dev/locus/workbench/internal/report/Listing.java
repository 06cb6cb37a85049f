package dev.locus.workbench.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small table that both a page and a terminal can show. */
public record Listing(List<String> header, List<List<String>> rows) {
  /** A number with a fixed count of decimals; a dash if it is not finite. */
  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : "-";
  }

  void addTo(Page page) {
    page.table(header, rows);
  }

  /** Aligned columns, those of numbers flush right, with a final line end. */
  public String toText() {
    List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream()).toList();
    String format =
        IntStream.range(0, header.size())
            .mapToObj(
                j ->
                    (rows.stream().allMatch(row -> row.get(j).matches("[-0-9.,e%]*")) ? "%" : "%-")
                        + lines.stream()
                            .mapToInt(line -> Math.max(1, line.get(j).length()))
                            .max()
                            .orElseThrow()
                        + "s")
            .collect(Collectors.joining("  "));
    return lines.stream()
        .map(line -> String.format(Locale.ROOT, format, line.toArray()).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
