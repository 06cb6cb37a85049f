package dev.locus.formats.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * Parses a chunk of plain decimals straight from its bytes. It gives up at anything else, which
 * {@link ParsedBatch#of} then reads.
 */
final class PlainNumbers {
  private final byte[] bytes;
  private final int length;
  private final byte delimiter;
  private final boolean spaced;
  private final DecimalScanner scanner;
  private int at;

  private PlainNumbers(TextSource.Chunk chunk, char delimiter) {
    this.bytes = chunk.bytes;
    this.length = chunk.length;
    this.scanner = new DecimalScanner(bytes, length);
    this.delimiter = (byte) delimiter;
    this.spaced = delimiter == Delimiters.SPACE;
  }

  static Optional<ParsedBatch> parse(TextSource.Chunk chunk, Layout layout, int[] columns) {
    if (chunk.quoted
        || Arrays.stream(columns).anyMatch(j -> layout.spellings().get(j) == Spelling.COMMA)) {
      return Optional.empty();
    }
    // A full row has at least a byte a column, however many blank lines there are.
    ParsedBatch batch =
        new ParsedBatch(
            columns.length, Math.min(chunk.lines, chunk.length / layout.names().size()) + 1);
    double[][] targets = new double[layout.names().size()][];
    for (int j = 0; j < columns.length; j++) {
      targets[columns[j]] = batch.re[j];
    }
    PlainNumbers parser = new PlainNumbers(chunk, layout.delimiter());
    while (parser.nextLine()) {
      if (!parser.row(targets, batch.rows++)) {
        return Optional.empty();
      }
    }
    return Optional.of(batch);
  }

  private boolean nextLine() {
    while (at < length && (bytes[at] == '\n' || bytes[at] == '\r')) {
      at++;
    }
    return at < length;
  }

  private boolean row(double[][] targets, int row) {
    for (int j = 0; j < targets.length; j++) {
      if (j > 0 && !spaced && (at == length || bytes[at++] != delimiter)) {
        return false;
      }
      skipSpaces();
      double[] target = targets[j];
      if (target == null) {
        if (!skipText(j == 0)) {
          return false;
        }
      } else {
        double value = scanner.scan(at);
        at = scanner.end();
        if (!Double.isFinite(value)
            || row == target.length
            || (spaced && at < length && bytes[at] > ' ')) {
          return false;
        }
        target[row] = value + 0.0;
      }
      skipSpaces();
    }
    return at == length || bytes[at] == '\n' || bytes[at] == '\r';
  }

  /** Passes a cell that is not read; false if the row may be blank, a remark or a row of totals. */
  private boolean skipText(boolean first) {
    int start = at;
    while (at < length
        && bytes[at] != delimiter
        && bytes[at] != '\n'
        && bytes[at] != '\r'
        && !(spaced && bytes[at] == '\t')) {
      at++;
    }
    if (!first || at == start) {
      return at > start || !(first || spaced);
    }
    return Character.isDigit(bytes[start])
        || (Character.isLetter(bytes[start])
            && !RawRow.isTotal(
                new String(bytes, start, at - start, StandardCharsets.ISO_8859_1).strip()));
  }

  private void skipSpaces() {
    while (at < length && (bytes[at] == ' ' || (spaced && bytes[at] == '\t'))) {
      at++;
    }
  }
}
