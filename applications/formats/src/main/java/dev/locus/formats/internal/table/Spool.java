package dev.locus.formats.internal.table;

import static java.util.Objects.requireNonNull;

import dev.locus.api.BadInputException;
import dev.locus.api.table.RowBlock;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds batches of numbers: the first in memory, the rest in a temporary file. */
final class Spool implements AutoCloseable {
  private static final long MAX_HELD = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 8);

  private final List<Supplier<RowBlock>> batches = new ArrayList<>();
  private long held;
  private @Nullable RandomAccessFile file;

  /** Appends a batch. */
  void add(ParsedBatch batch) {
    int rows = batch.rows;
    int columns = batch.re.length;
    double[][] arrays =
        Stream.concat(Arrays.stream(batch.re), Arrays.stream(batch.im)).toArray(double[][]::new);
    held += (long) Double.BYTES * arrays.length * arrays[0].length;
    if (held <= MAX_HELD) {
      RowBlock block = new RowBlock(0, rows, batch.re, batch.im);
      batches.add(() -> block);
      return;
    }
    int count = arrays.length;
    byte[] bytes = new byte[Double.BYTES * count * rows];
    DoubleBuffer numbers = view(bytes);
    Arrays.stream(arrays).forEach(array -> numbers.put(array, 0, rows));
    long offset = append(bytes);
    batches.add(() -> load(offset, rows, columns, count));
  }

  int size() {
    return batches.size();
  }

  /** A batch with its gaps; its first row is not known here. */
  RowBlock get(int index) {
    return batches.get(index).get();
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RowBlock load(long offset, int rows, int columns, int count) {
    byte[] bytes = new byte[Double.BYTES * count * rows];
    read(offset, bytes);
    DoubleBuffer numbers = view(bytes);
    double[][] arrays = new double[count][rows];
    Arrays.stream(arrays).forEach(numbers::get);
    return new RowBlock(
        0, rows, Arrays.copyOf(arrays, columns), Arrays.copyOfRange(arrays, columns, count));
  }

  // A RandomAccessFile, because interrupting a thread would close a channel for all.
  private synchronized long append(byte[] bytes) {
    try {
      if (file == null) {
        File path = Files.createTempFile("locus-table", ".bin").toFile();
        file = new RandomAccessFile(path, "rw");
        if (!path.delete()) {
          path.deleteOnExit();
        }
      }
      long offset = file.getFilePointer();
      file.write(bytes);
      return offset;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized void read(long offset, byte[] bytes) {
    try {
      requireNonNull(file).seek(offset);
      file.readFully(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static DoubleBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  private static BadInputException failure(IOException cause) {
    return new BadInputException(
        "the table's temporary file in "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + cause.getMessage()
            + "; LOCUS_OPTS=-Djava.io.tmpdir=... moves it",
        cause);
  }
}
