package dev.locus.api.relations;

import dev.locus.api.Problem;
import dev.locus.api.table.Table;

/**
 * Which polynomials nearly vanish on the rows of a table? The methods are {@code abm} (the
 * default), {@code bb-abm}, {@code avi}, {@code bm}, {@code gradient-abm}, {@code h-basis}, {@code
 * soi} and {@code nbm}.
 *
 * @param table the points, one a row
 * @param options threshold, limits and variants
 */
public record RelationProblem(Table table, RelationOptions options) implements Problem<Relations> {
  @Override
  public String kind() {
    return "relations";
  }

  @Override
  public String defaultMethod() {
    return "abm";
  }

  @Override
  public Class<Relations> resultType() {
    return Relations.class;
  }
}
