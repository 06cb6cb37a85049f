package example;

import dev.locus.Locus;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.Relations;
import dev.locus.formats.Tables;
import java.nio.file.Path;

/** Prints the laws of the table that its argument names. */
public final class GasLaw {
  private GasLaw() {}

  public static void main(String[] arguments) {
    Locus locus = Locus.withDefaults();
    RelationOptions options = RelationOptions.defaults().withMaxDegree(3);
    Relations found = locus.relations(Tables.read(Path.of(arguments[0])), options);
    found.laws().forEach(System.out::println);
  }
}
