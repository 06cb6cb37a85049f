package dev.locus.behaviours.internal.identify;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.exact.internal.generalised.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Searches all stencils within the one given, smallest first. So each equation comes at its own
 * size and is tested wherever it fits, and its shifts are not reported again.
 */
public final class HankelSolver implements Solver<IdentificationProblem, Identification> {
  private static final int MAX_COEFFICIENTS = 256;

  @Override
  public Identification solve(IdentificationProblem problem, Context context) {
    Monomial stencil = problem.stencil();
    if (points(stencil) * problem.signal().components().size() > MAX_COEFFICIENTS) {
      throw new BadInputException(
          "an equation on the stencil "
              + stencil
              + " has more than the limit of "
              + MAX_COEFFICIENTS
              + " coefficients");
    }
    Search search =
        problem.tolerance().isPresent()
            ? new ApproximateSearch(problem, context)
            : new ExactSearch<>(problem, Scalars.of(problem.signal().characteristic()), context);
    Window shifts = Window.box(Monomial.one(stencil.variables()), stencil);
    List<Hankel> fitting =
        IntStream.range(0, shifts.size())
            .mapToObj(number -> Monomial.of(shifts.point(number)))
            .sorted(Comparator.comparingDouble(HankelSolver::points))
            .map(part -> new Hankel(problem.observations(), part, context))
            .filter(hankel -> hankel.forRows((observation, cells) -> false) > 0)
            .toList();
    if (fitting.size() < shifts.size()) {
      throw new BadInputException(
          "the stencil "
              + stencil
              + " fits into no observation; its numbers are the largest shifts, so 2,2 covers 3 x 3"
              + " points");
    }

    Map<Monomial, Search.Offer> doubtful = new LinkedHashMap<>();
    for (Hankel hankel : fitting) {
      search
          .examine(hankel)
          .ifPresent(
              offer -> {
                if (offer.confirmed()) {
                  offer.accept().run();
                } else {
                  doubtful.put(hankel.stencil(), offer);
                }
              });
    }
    List<String> warnings = new ArrayList<>();
    problem.observations().forEach(data -> warnings.addAll(data.notes()));
    for (Map.Entry<Monomial, Search.Offer> entry : doubtful.entrySet()) {
      boolean taken = !search.hasFound();
      if (taken) {
        entry.getValue().accept().run();
      }
      if (search.hasFound()) {
        warnings.add(
            "The stencil "
                + entry.getKey()
                + " fits too few times to confirm an equation: "
                + (taken
                    ? "the ones given may be artefacts of the small window."
                    : "further ones that the data allows there were left out."));
        break;
      }
    }
    return search.result("hankel", warnings);
  }

  private static double points(Monomial stencil) {
    return Arrays.stream(stencil.exponents())
        .asDoubleStream()
        .reduce(1, (product, shift) -> product * (shift + 1));
  }
}
