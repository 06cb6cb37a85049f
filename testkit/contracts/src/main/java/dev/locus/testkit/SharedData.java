package dev.locus.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.opentest4j.TestAbortedException;

/** Finds third-party data files, which are not part of the repository. */
public final class SharedData {
  private SharedData() {}

  /**
   * A file under {@code $LOCUS_TEST_DATA}, or else under {@code ../shared/data} beside the
   * repository. Where it is absent, the calling test is reported as skipped.
   */
  public static Path file(String relative) {
    String configured = System.getenv("LOCUS_TEST_DATA");
    Path root =
        configured != null
            ? Path.of(configured)
            : Path.of(System.getProperty("locus.root", "."), "..", "shared", "data");
    Path file = root.resolve(relative);
    if (!Files.exists(file)) {
      throw new TestAbortedException(
          relative + " is absent; set LOCUS_TEST_DATA to the folder that holds it");
    }
    return file;
  }
}
