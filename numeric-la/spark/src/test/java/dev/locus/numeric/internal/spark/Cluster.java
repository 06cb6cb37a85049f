package dev.locus.numeric.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Matrix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.ShutdownHookManager;
import scala.runtime.BoxedUnit;

/** Two executor processes on loopback, which all tests share and which end with this process. */
final class Cluster {
  static final SparkSession SESSION = start();

  /** What tasks wrote to shuffles and sent to the driver, in how many jobs, and where they ran. */
  record Traffic(long shuffled, long returned, int jobs, Set<String> executors) {}

  /** A lambda here would start a second cluster on each executor. */
  private static final class Rows implements FlatMapFunction<double[][], Row> {
    @Override
    public Iterator<Row> call(double[][] rows) {
      return Arrays.stream(rows)
          .map(row -> RowFactory.create(Arrays.stream(row).boxed().toArray()))
          .iterator();
    }
  }

  private Cluster() {}

  /** A data set whose partitions end at these rows. */
  static Dataset<Row> partitioned(List<String> names, Matrix cells, int... ends) {
    List<double[][]> parts =
        IntStream.range(0, ends.length)
            .mapToObj(
                part ->
                    IntStream.range(part == 0 ? 0 : ends[part - 1], ends[part])
                        .mapToObj(
                            i ->
                                IntStream.range(0, names.size())
                                    .mapToDouble(j -> cells.re(i, j))
                                    .toArray())
                        .toArray(double[][]::new))
            .toList();
    StructType schema =
        DataTypes.createStructType(
            names.stream()
                .map(name -> DataTypes.createStructField(name, DataTypes.DoubleType, true))
                .toList());
    return SESSION.createDataFrame(
        JavaSparkContext.fromSparkContext(SESSION.sparkContext())
            .parallelize(parts, ends.length)
            .flatMap(new Rows()),
        schema);
  }

  static Traffic traffic(Runnable work) {
    AtomicLong shuffled = new AtomicLong();
    AtomicLong returned = new AtomicLong();
    AtomicInteger jobs = new AtomicInteger();
    Set<String> executors = ConcurrentHashMap.newKeySet();
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart start) {
            jobs.incrementAndGet();
          }

          @Override
          public void onTaskEnd(SparkListenerTaskEnd end) {
            executors.add(end.taskInfo().executorId());
            shuffled.addAndGet(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
            returned.addAndGet(end.taskMetrics().resultSize());
          }
        };
    awaitEvents();
    SESSION.sparkContext().addSparkListener(listener);
    work.run();
    awaitEvents();
    SESSION.sparkContext().removeSparkListener(listener);
    return new Traffic(shuffled.get(), returned.get(), jobs.get(), executors);
  }

  private static void awaitEvents() {
    try {
      SESSION.sparkContext().listenerBus().waitUntilEmpty();
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  private static SparkSession start() {
    assertThat(System.getenv("SPARK_LOCAL_IP"))
        .as("SPARK_LOCAL_IP, which the module's POM sets")
        .isEqualTo("127.0.0.1");
    try {
      Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    SparkSession session =
        SparkSession.builder()
            .master("local-cluster[2,1,1024]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
            .config("spark.cores.max", 2)
            .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config(
                "spark.executor.extraJavaOptions",
                System.getProperty("executor.jvm", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1"))
            .config(
                "spark.sql.warehouse.dir",
                Path.of(System.getenv("SPARK_HOME"), "warehouse").toString())
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
    // Spark's own hooks would end the executors first, and the master would try to replace them.
    ShutdownHookManager.addShutdownHook(
        ShutdownHookManager.DEFAULT_SHUTDOWN_PRIORITY() + 1,
        () -> {
          session.stop();
          return BoxedUnit.UNIT;
        });
    return session;
  }
}
