package dev.locus.formats.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file as a sequence of batches of rows. The first batch is the sample that shows its layout. */
interface Source extends Closeable {
  /** Consecutive rows, which any thread may split into cells. */
  @FunctionalInterface
  interface Batch {
    List<RawRow> rows();
  }

  /** The first rows. */
  List<RawRow> sample();

  /** The next batch after the sample, or null at the end. */
  @Nullable Batch next() throws IOException;

  /** What separates the cells; 0 in a workbook. */
  char delimiter();

  /** What was assumed or passed over in opening the file. */
  List<String> notes();
}
