package dev.locus.vanishing.internal.walk;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.factor.Norm;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import java.util.List;
import java.util.stream.IntStream;

/** The floating-point methods, with what each can take. */
public enum Method {
  ABM("abm", Norm.COEFFICIENTS, Long.MAX_VALUE),
  BB_ABM("bb-abm", Norm.BORDER_TERM, Long.MAX_VALUE),
  GRADIENT_ABM("gradient-abm", Norm.GRADIENT, Long.MAX_VALUE),
  AVI("avi", Norm.COEFFICIENTS, Long.MAX_VALUE),
  H_BASIS("h-basis", Norm.COEFFICIENTS, 5000),
  NBM("nbm", Norm.BORDER_TERM, 3000),
  SOI("soi", Norm.BORDER_TERM, 250);

  private final String label;
  private final Norm norm;

  /** The most rows; a method with a limit holds all of them in memory and takes real ones only. */
  private final long maxRows;

  Method(String label, Norm norm, long maxRows) {
    this.label = label;
    this.norm = norm;
    this.maxRows = maxRows;
  }

  /** The name that {@code --method} takes. */
  public String label() {
    return label;
  }

  /** Whether ε is a tolerance on the coordinates. */
  public boolean takesTolerances() {
    return this == NBM || this == SOI;
  }

  /** Refuses a table or an option that this method cannot take. */
  public void check(Table table, RelationOptions options) {
    refuse(maxRows < Long.MAX_VALUE && table.isComplex(), "complex numbers", "abm");
    refuse(
        !options.subideal().isEmpty() && this != ABM && this != BB_ABM,
        "a subideal",
        "abm or bb-abm");
    refuse(!options.tolerances().isEmpty() && !takesTolerances(), "tolerances", "soi or nbm");
    refuse(!options.orderIdeal().isEmpty(), "an order ideal", "bm");
    refuse(options.tau().isPresent() && this != AVI, "tau", "avi");
    refuse(
        this == H_BASIS
            && (options.pruning().isPresent() || !options.forbidden().isEmpty() || options.delta()),
        "pruning, forbidden terms or delta",
        "abm");
    if (table.rows() > maxRows) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          label
              + " takes at most "
              + Numerals.count(maxRows, "row")
              + ", not "
              + table.rows()
              + "; choose some with --where, or use abm, which has no limit");
    }
  }

  /** Runs the method, then any pruning. */
  public Basis run(Data data, Border border, double eps, RelationOptions options) {
    Context context = data.context();
    Basis basis =
        switch (this) {
          case ABM, BB_ABM, GRADIENT_ABM ->
              BorderWalk.run(border, new FactorJudge(data, norm, eps), context);
          case AVI -> Avi.run(data, border, eps, options.tau().orElse(Math.min(eps, 1) / 1000));
          case H_BASIS -> HBasis.run(data.points(), border, eps, context);
          case NBM ->
              BorderWalk.run(
                  border, new NbmJudge(data.points(), tolerances(data, eps, options)), context);
          case SOI ->
              BorderWalk.run(
                  border,
                  new SoiJudge(
                      data.points(),
                      tolerances(data, eps, options),
                      context.linearAlgebra((int) data.rows())),
                  context);
        };
    return options.pruning().map(pruning -> Refit.prune(basis, pruning, norm, data)).orElse(basis);
  }

  /** The tolerances in the scaled variables; those that the user gives are in the table's units. */
  private static double[] tolerances(Data data, double eps, RelationOptions options) {
    List<Coordinates.Axis> axes = data.space().coordinates().axes();
    List<Double> given = options.tolerances();
    if (given.size() > 1 && given.size() != axes.size()) {
      throw new BadInputException(
          "there are " + given.size() + " tolerances for " + Numerals.count(axes.size(), "column"));
    }
    return IntStream.range(0, axes.size())
        .mapToDouble(i -> given.isEmpty() ? eps : given.get(i % given.size()) / axes.get(i).unit())
        .toArray();
  }

  private void refuse(boolean asked, String what, String others) {
    if (asked) {
      throw new BadInputException(
          "the method " + label + " does not take " + what + "; use " + others);
    }
  }
}
