package dev.locus.spark.submit;

import dev.locus.Locus;
import dev.locus.api.Settings;
import dev.locus.api.relations.Noise;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.table.Table;
import dev.locus.formats.RelationFiles;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code relations} on Spark. */
@Command(name = "relations", description = "Find the polynomial laws among a table's columns.")
final class RelationsJob extends TableJob {
  @Option(names = "--no-strict", description = "Never force a relation to keep an order ideal.")
  private boolean lenient;

  @Option(
      names = "--noise",
      paramLabel = "S",
      split = ",",
      description = "The known standard deviation of the errors, for all columns or for each.")
  private List<String> noise = new ArrayList<>();

  @Override
  List<String> required() {
    return List.of();
  }

  @Override
  String answer(Locus locus, Table table, Settings settings) {
    RelationOptions options = RelationOptions.defaults().withStrict(!lenient);
    options = noise.isEmpty() ? options : options.withNoise(Noise.parse(noise));
    options = eps == null ? options : options.withEps(eps);
    options = scaling == null ? options : options.withScaling(scaling);
    options = maxDegree == null ? options : options.withMaxDegree(maxDegree);
    options = maxTerms == null ? options : options.withMaxTerms(maxTerms);
    return RelationFiles.toJson(locus.solve(new RelationProblem(table, options), settings));
  }
}
