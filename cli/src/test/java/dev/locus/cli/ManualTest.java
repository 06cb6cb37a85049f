package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("locus.root"));

  private static String readme() throws IOException {
    return Files.readString(ROOT.resolve("README.md"));
  }

  @Test
  void theReadmeShowsTheRealOutput() throws IOException {
    assertThat(readme())
        .containsIgnoringNewLines(Cli.run("relations", Cli.example("gas.csv")).out());
  }

  @Test
  void theReadmesJavaIsTheExampleProjects() throws IOException {
    String code =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(readme())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(Files.readString(Cli.example("library/src/main/java/example/GasLaw.java")))
        .containsIgnoringWhitespaces(code);
  }

  @Test
  void theReadmeListsEveryCommand() throws IOException {
    assertThat(readme())
        .contains(
            Cli.run("--help")
                .out()
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> "[`" + line.strip().split(" ", -1)[0] + "`]")
                .toList());
  }

  @Test
  void linksLeadToFiles() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs).toList()) {
        assertThat(
                Pattern.compile("\\]\\(([\\w./-]+)(#[\\w-]+)?\\)")
                    .matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
                    .results()
                    .map(link -> page.resolveSibling(link.group(1))))
            .allSatisfy(target -> assertThat(target).exists());
      }
    }
  }
}
