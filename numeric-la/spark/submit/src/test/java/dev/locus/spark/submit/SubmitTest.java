package dev.locus.spark.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.formats.internal.Document;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits the finished jar to two executor processes on loopback, which have nothing else of Locus.
 */
class SubmitTest {
  @TempDir Path home;

  @Test
  void aFitRunsFromSparkSubmit() throws IOException, InterruptedException {
    Path table = home.resolve("table.csv");
    Files.writeString(
        table,
        IntStream.range(0, 400)
            .mapToObj(i -> i % 20 + "," + i / 20 + "," + (3 * (i % 20) * (i / 20) + 7) + "\n")
            .collect(Collectors.joining("", "a,b,c\n", "")));
    Files.createDirectories(home.resolve("jars"));
    String spark =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    entry.endsWith(".jar")
                        && !Path.of(entry)
                            .getFileName()
                            .toString()
                            .matches("(locus|guice|picocli|ejml).*"))
            .collect(Collectors.joining(File.pathSeparator));

    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                spark));
    command.addAll(List.of(System.getProperty("spark.jvm").split(" ", -1)));
    command.addAll(
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            "--conf",
            "spark.driver.host=127.0.0.1",
            "--conf",
            "spark.driver.bindAddress=127.0.0.1",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.executor.extraClassPath=" + spark,
            "--conf",
            "spark.executor.extraJavaOptions=-XX:+UseSerialGC -XX:TieredStopAtLevel=1",
            Path.of("target", "locus-spark.jar").toAbsolutePath().toString(),
            "fit",
            table.toString(),
            "--target",
            "c",
            "--max-degree",
            "2",
            "--holdout",
            "0.2"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(home.resolve("out").toFile())
            .redirectError(home.resolve("err").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_SCALA_VERSION",
                "2.13"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }

    assertThat(process.exitValue()).as(Files.readString(home.resolve("err"))).isZero();
    Map<List<Integer>, Double> terms =
        Document.read(home.resolve("out")).get("model").get("terms").list().stream()
            .collect(
                Collectors.toMap(
                    term -> term.get("exponents").list(Document::integer),
                    term -> term.get("coefficient").real()));
    assertThat(terms.get(List.of(1, 1))).isCloseTo(3, within(1e-9));
    assertThat(terms.get(List.of(0, 0))).isCloseTo(7, within(1e-9));
  }
}
