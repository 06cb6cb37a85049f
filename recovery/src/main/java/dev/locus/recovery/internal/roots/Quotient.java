package dev.locus.recovery.internal.roots;

import dev.locus.api.internal.Numerals;
import dev.locus.api.roots.Roots;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.exact.internal.groebner.ModularIdeal;
import dev.locus.exact.internal.groebner.MultiplicationTable;
import dev.locus.exact.internal.groebner.Staircase;
import dev.locus.exact.internal.groebner.UnivariateRepresentation;
import dev.locus.exact.internal.order.StandardOrders;
import java.math.BigInteger;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The quotient ring of a system, whose parts are computed when they are first needed. */
final class Quotient {
  private final ScaledSystem system;
  private final Context context;
  private final ModularIdeal ideal;
  private final Roots.Count count;
  private @Nullable MultiplicationTable table;
  private UnivariateRepresentation.@Nullable Separator separator;
  private @Nullable UnivariateRepresentation representation;

  Quotient(ScaledSystem system, Context context) {
    this.system = system;
    this.context = context;
    ideal =
        new ModularIdeal(
            system.equations(),
            StandardOrders.DEGREVLEX.onTerms(system.variables().size()),
            context);
    Staircase staircase = ideal.staircase();
    if (staircase.isFinite()) {
      BigInteger size = staircase.size(context);
      Memory.require(
          size.doubleValue() * (200 + 500.0 * system.variables().size()), "the " + size + " roots");
      count =
          new Roots.Count(
              size.signum() - 1, OptionalLong.of(size.longValueExact()), Roots.Source.GROEBNER);
    } else {
      count =
          new Roots.Count(
              staircase.dimension(context), OptionalLong.empty(), Roots.Source.GROEBNER);
    }
  }

  Roots.Count count() {
    return count;
  }

  /** The number of roots with multiplicity, if it is finite. */
  int size() {
    return Math.toIntExact(count.withMultiplicity().orElseThrow());
  }

  /** The memory that the multiplication matrices and their eigenvectors take. */
  double matrixBytes() {
    return 16.0 * size() * size() * (system.variables().size() / 2.0 + 4);
  }

  EigenvectorCandidates eigenvectors() {
    MultiplicationTable products = table();
    return new EigenvectorCandidates(
        ideal.basis(system.variables()), products, system.isReal(), context);
  }

  UnivariateRepresentation.Separator separator() {
    if (separator == null) {
      separator = new UnivariateRepresentation.Separator(ideal, table(), context);
    }
    return separator;
  }

  UnivariateRepresentation representation() {
    if (representation == null) {
      representation = separator().lift();
    }
    return representation;
  }

  private MultiplicationTable table() {
    if (table == null) {
      Memory.require(
          matrixBytes(), "the multiplication matrices for " + Numerals.count(size(), "root"));
      table = new MultiplicationTable(ideal.staircase(), ideal.order());
    }
    return table;
  }
}
