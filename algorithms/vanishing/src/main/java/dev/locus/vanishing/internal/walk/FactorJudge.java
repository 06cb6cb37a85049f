package dev.locus.vanishing.internal.walk;

import static java.util.Objects.requireNonNull;

import dev.locus.api.internal.Numerals;
import dev.locus.vanishing.internal.factor.GradientGram;
import dev.locus.vanishing.internal.factor.GrowingFactor;
import dev.locus.vanishing.internal.factor.HomogeneousFit;
import dev.locus.vanishing.internal.factor.Norm;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The test of ABM, BB ABM and gradient ABM: one pass over the rows for each degree, and then every
 * term from the small factor.
 */
public final class FactorJudge implements Judge {
  private final Data data;
  private final Norm norm;
  private final double eps;
  private @Nullable HomogeneousFit fits;
  private GrowingFactor.@Nullable Fit fit;
  private int index;
  private int byRounding;

  public FactorJudge(Data data, Norm norm, double eps) {
    this.data = data;
    this.norm = norm;
    this.eps = eps;
  }

  @Override
  public void begin(List<Term> orderIdeal, List<Term> candidates) {
    List<Term> own = Stream.concat(orderIdeal.stream(), candidates.stream()).toList();
    List<Term> terms = norm == Norm.GRADIENT ? GradientGram.withDivisors(own) : own;
    HomogeneousFit next =
        new HomogeneousFit(data.factor(terms), terms, own.size(), norm, eps, data);
    for (int j = 0; j < orderIdeal.size(); j++) {
      data.context().checkpoint();
      next.admit(next.factor().fit(j), j);
    }
    fits = next;
    index = orderIdeal.size() - 1;
  }

  @Override
  public boolean vanishes(Term term) {
    fit = requireNonNull(fits).factor().fit(++index);
    boolean vanishes = fits.vanishes(fit, index);
    byRounding += !vanishes && fit.rounding() ? 1 : 0;
    return vanishes || fit.rounding();
  }

  @Override
  public Fitted relation(List<Term> orderIdeal, Term term, boolean forced) {
    HomogeneousFit.Best best = requireNonNull(fits).best(requireNonNull(fit), index);
    return Fitted.of(term, orderIdeal, best.monic(), best.residual(), best.size(), forced);
  }

  @Override
  public void admit(Term term) {
    requireNonNull(fits).admit(requireNonNull(fit), index);
  }

  @Override
  public List<String> warnings() {
    return byRounding == 0
        ? List.of()
        : List.of(
            "eps is below the rounding error of "
                + Numerals.count(byRounding, "relation")
                + ", which vanish as far as floating point can tell. --scale standard lowers that"
                + " error, and --method bm has none.");
  }
}
