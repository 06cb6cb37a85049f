package dev.locus.api.relations;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.table.ColumnSummary;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The relations of a table: an approximate border basis, unless a warning says otherwise.
 *
 * @param method the solver that ran
 * @param backend the backend that it used, or "none"
 * @param warnings what was left out of the table, and what limits the answer
 * @param columns the variables, largest first
 * @param rows the number of rows
 * @param eps the threshold, given or chosen
 * @param scaling the scaling under which ε applies
 * @param orderIdeal the terms that satisfy no relation, in the order in which they were found
 * @param complement the polynomials that stand in for those terms in a subideal or H-basis;
 *     otherwise empty
 * @param relations one for each border term up to the degree limit
 * @param automatic whether Locus chose the threshold and looked for laws
 * @param laws the few relations worth reading, best first
 * @param delta how far the relations are from an exact border basis, if that was asked
 */
public record Relations(
    String method,
    String backend,
    List<String> warnings,
    List<ColumnSummary> columns,
    long rows,
    double eps,
    Scaling scaling,
    List<Monomial> orderIdeal,
    List<Polynomial<Complex>> complement,
    List<Relation> relations,
    boolean automatic,
    List<Law> laws,
    OptionalDouble delta)
    implements Result {
  public Relations {
    warnings = List.copyOf(warnings);
    columns = List.copyOf(columns);
    orderIdeal = List.copyOf(orderIdeal);
    complement = List.copyOf(complement);
    relations = List.copyOf(relations);
    laws = List.copyOf(laws);
  }

  /** The names of the columns. */
  public List<String> variables() {
    return columns.stream().map(ColumnSummary::name).toList();
  }
}
