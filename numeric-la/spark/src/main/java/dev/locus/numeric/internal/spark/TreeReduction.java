package dev.locus.numeric.internal.spark;

import static java.util.Objects.requireNonNull;

import dev.locus.api.BadInputException;
import dev.locus.api.spi.Context;
import dev.locus.api.table.RowBlock;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * One pass over a table. Spark's own {@code treeReduce} merges in the order in which tasks finish;
 * this tree merges neighbours in the order of their rows, so folds need not commute and results
 * repeat bit for bit.
 *
 * <p>Partial results travel in Java's serial form, which the SPI promises, whatever Spark's
 * serialiser is.
 */
final class TreeReduction {
  /** How many partial results one task, or the driver, merges. */
  static final int FAN_IN = 16;

  private TreeReduction() {}

  static <A extends Serializable> A run(
      CachedTable table, Summary<A> summary, String stage, Context context) {
    LongAccumulator done = table.chunks().context().longAccumulator();
    Map<Chunk.Run, CachedTable.Place> places = table.places();
    JavaPairRDD<Integer, byte[]> parts =
        table.chunks().mapPartitionsToPair(chunks -> new Leaves<>(chunks, places, summary, done));
    for (int count = places.size(); count > FAN_IN; count = groups(count)) {
      parts =
          parts
              .groupBy(part -> part._1() / FAN_IN, groups(count))
              .mapValues(group -> bytes(merged(group, summary)));
    }
    JavaRDD<Tuple2<Integer, byte[]>> top = parts.map(part -> part);
    return merged(
        Jobs.await(
            top.collectAsync(),
            () -> {
              context.checkpoint();
              context.settings().progress().report(stage, done.sum(), table.rows());
            }),
        summary);
  }

  private static int groups(int count) {
    return (count + FAN_IN - 1) / FAN_IN;
  }

  private static <A extends Serializable> A merged(
      Iterable<Tuple2<Integer, byte[]>> parts, Summary<A> summary) {
    return summary.merge(
        StreamSupport.stream(parts.spliterator(), false)
            .sorted(Comparator.comparing(Tuple2::_1))
            .map(part -> TreeReduction.<A>object(part._2()))
            .iterator());
  }

  private static byte[] bytes(Serializable partial) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(partial);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return buffer.toByteArray();
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // this job's own tasks wrote the bytes
  private static <A> A object(byte[] bytes) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            try {
              return super.resolveClass(type);
            } catch (ClassNotFoundException inAnotherJar) {
              return Class.forName(
                  type.getName(), false, Thread.currentThread().getContextClassLoader());
            }
          }
        }) {
      return (A) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The summaries of a partition's runs, each under its rank. */
  private static final class Leaves<A extends Serializable>
      implements Iterator<Tuple2<Integer, byte[]>> {
    private final Iterator<Chunk> chunks;
    private final Map<Chunk.Run, CachedTable.Place> places;
    private final Summary<A> summary;
    private final LongAccumulator done;
    private @Nullable Chunk ahead;
    private long nextRow;

    Leaves(
        Iterator<Chunk> chunks,
        Map<Chunk.Run, CachedTable.Place> places,
        Summary<A> summary,
        LongAccumulator done) {
      this.chunks = chunks;
      this.places = places;
      this.summary = summary;
      this.done = done;
      advance();
    }

    @Override
    public boolean hasNext() {
      return ahead != null;
    }

    @Override
    public Tuple2<Integer, byte[]> next() {
      Chunk.Run run = requireNonNull(ahead).run();
      CachedTable.Place place = places.get(run);
      if (place == null) {
        throw changed();
      }
      nextRow = place.firstRow();
      A partial =
          summary.of(
              new Iterator<>() {
                @Override
                public boolean hasNext() {
                  return ahead != null && ahead.run().equals(run);
                }

                @Override
                public RowBlock next() {
                  RowBlock block = requireNonNull(ahead).block(nextRow);
                  nextRow += block.rows();
                  advance();
                  return block;
                }
              });
      if (nextRow != place.firstRow() + place.rows()) {
        throw changed();
      }
      done.add(place.rows());
      return new Tuple2<>(place.rank(), bytes(partial));
    }

    private void advance() {
      do {
        ahead = chunks.hasNext() ? chunks.next() : null;
      } while (ahead != null && ahead.rows() == 0);
    }

    private static BadInputException changed() {
      return new BadInputException(
          "Spark computed a lost partition again and got other rows; save the data set before"
              + " analysing it");
    }
  }
}
