package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.cli.internal.Shell;
import dev.locus.cli.internal.Terminal;
import dev.locus.formats.internal.Document;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line inside the test's process. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Shell.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false, false),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** A file under examples/. */
  public static Path example(String name) {
    return Path.of(System.getProperty("locus.root"), "examples", name);
  }

  /** Standard output as JSON. */
  public Document json() {
    assertThat(out).as(err).startsWith("{");
    return Document.parse(out, "output.json");
  }
}
