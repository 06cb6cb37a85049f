package dev.locus.cli.internal.data;

import dev.locus.api.relations.Division;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.RelationFiles;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "divide",
    description = {
      "Divide a polynomial by an exact border basis.",
      "The remainder is 0 exactly when the polynomial vanishes on the basis's points."
    })
final class DivideCommand extends Job {
  @Parameters(
      index = "0",
      paramLabel = "BASIS",
      description = "A result saved by 'relations --method bm'.")
  private Path basis;

  @Parameters(index = "1", paramLabel = "POLYNOMIAL", description = "Such as 'x^3*y - 1/2'.")
  private String polynomial;

  @Override
  protected Answer answer(Invocation invocation) {
    Division division = invocation.solve(RelationFiles.readDivision(basis, polynomial));
    return Answer.of(
        division, () -> "Remainder: " + division.remainder(), () -> RelationFiles.toJson(division));
  }
}
