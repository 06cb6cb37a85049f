package dev.locus.cli.internal;

import dev.locus.api.Result;
import dev.locus.formats.internal.OutputFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A result with the ways to show it. Only those that the user asks for are computed.
 *
 * @param result the source of the warnings
 * @param summary the text for a person
 * @param json the text for {@code --json}
 * @param save writes the file that {@code -o} names
 * @param report writes the page that {@code --report} names; without it, the page holds the summary
 * @param status the exit status
 */
public record Answer(
    Result result,
    Supplier<String> summary,
    Supplier<String> json,
    Consumer<Path> save,
    Optional<Consumer<Path>> report,
    int status) {
  /** An answer with status 0, which is saved as its JSON. */
  public static Answer of(Result result, Supplier<String> summary, Supplier<String> json) {
    return new Answer(
        result,
        summary,
        json,
        file -> OutputFile.write(file, json.get()),
        Optional.empty(),
        Shell.ANSWERED);
  }

  /** This answer, saved in another way. */
  public Answer savedBy(Consumer<Path> writer) {
    return new Answer(result, summary, json, writer, report, status);
  }

  /** This answer with a report. */
  public Answer reportedBy(Consumer<Path> writer) {
    return new Answer(result, summary, json, save, Optional.of(writer), status);
  }

  /** This answer with {@link Shell#ANSWER_IS_NO} or {@link Shell#NO_ANSWER}. */
  public Answer withStatus(int exitStatus) {
    return new Answer(result, summary, json, save, report, exitStatus);
  }
}
