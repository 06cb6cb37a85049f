package dev.locus.behaviours.internal.identify;

import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.spi.Context;
import dev.locus.behaviours.internal.check.ModelCheckSolver;
import dev.locus.behaviours.internal.conditions.Form;
import dev.locus.exact.internal.generalised.Divisor;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.generalised.FreeModule;
import dev.locus.exact.internal.generalised.GeneralisedBuchberger;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.generalised.Scalars;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Finds equations that hold exactly. Equations that each hold wherever they fit can still have a
 * consequence that the data breaks (Pauer and Zampieri, Example 4.1), so each new one is accepted
 * only if the model with it passes the test of Proposition 4.2.
 *
 * @param <C> the coefficients
 */
final class ExactSearch<C> implements Search {
  private static final long PRIME = Integer.MAX_VALUE;

  private final IdentificationProblem problem;
  private final Scalars<C> scalars;
  private final Context context;
  private final FreeModule<C> module;
  private final boolean hopeless;
  private final List<DifferenceEquation> equations = new ArrayList<>();
  private final List<Identification.Evidence> evidence = new ArrayList<>();
  private List<Divisor<C>> basis = List.of();
  private int rejected;

  ExactSearch(IdentificationProblem problem, Scalars<C> scalars, Context context) {
    this.problem = problem;
    this.scalars = scalars;
    this.context = context;
    this.module =
        new FreeModule<>(
            scalars.field(),
            StandardOrders.DEGREVLEX.onTerms(problem.stencil().variables()),
            Effort.of(context));
    this.hopeless = problem.signal().characteristic() == 0 && hasFullRankModuloAPrime();
  }

  @Override
  public Optional<Offer> examine(Hankel hankel) {
    if (hopeless) {
      return Optional.empty();
    }
    ExactKernel<C> kernel =
        new ExactKernel<>(hankel.columns(), problem.observations(), scalars, module.effort());
    // What follows from the model holds on every row, so only the rest is tested.
    List<Form> open = new ArrayList<>(unexplained(kernel, hankel));
    long rows =
        hankel.forRows(
            (observation, cells) -> {
              if (!open.stream()
                  .allMatch(
                      form ->
                          form.vanishesOn(
                              problem.observations().get(observation),
                              cells,
                              problem.signal().characteristic()))) {
                kernel.cut(observation, cells);
                open.clear();
                open.addAll(unexplained(kernel, hankel));
              }
              return !open.isEmpty();
            });
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Offer.of(
                rows,
                hankel.columns() - kernel.vectors().size(),
                () ->
                    kernel
                        .vectors()
                        .forEach(
                            entries -> propose(hankel.vector(entries, scalars.field()), rows))));
  }

  @Override
  public boolean hasFound() {
    return !equations.isEmpty();
  }

  @Override
  public Identification result(String method, List<String> warnings) {
    List<String> all = new ArrayList<>(warnings);
    if (rejected > 0) {
      all.add(
          "Left out "
              + Numerals.count(rejected, "equation")
              + " that the data satisfies on the stencil, because it breaks a shift or a"
              + " consequence of them.");
    }
    return new Identification(
        method, all, problem.signal().withEquations(equations), evidence, Optional.empty());
  }

  private List<Form> unexplained(ExactKernel<C> kernel, Hankel hankel) {
    return kernel.vectors().stream()
        .filter(entries -> !follows(hankel.vector(entries, scalars.field())))
        .map(entries -> new Form(entries.stream().map(scalars.lift()).toList()))
        .toList();
  }

  private boolean follows(Map<ModuleTerm, C> vector) {
    return !basis.isEmpty() && module.remainder(vector, basis).isEmpty();
  }

  private void propose(Map<ModuleTerm, C> vector, long rows) {
    if (follows(vector)) {
      return;
    }
    DifferenceModel signal = problem.signal();
    DifferenceEquation equation =
        new DifferenceEquation(
            scalars.polynomials(vector, signal.variables(), signal.components().size()));
    DifferenceModel model =
        signal.withEquations(Stream.concat(equations.stream(), Stream.of(equation)).toList());
    if (ModelCheckSolver.GENERALISED
        .solve(ModelCheckProblem.of(model, problem.observations()), context)
        .unfalsified()) {
      equations.add(equation);
      evidence.add(new Identification.Evidence(rows, 0));
      basis =
          GeneralisedBuchberger.basis(
              module,
              equations.stream().map(known -> scalars.vector(known.polynomials())).toList());
    } else {
      rejected++;
    }
  }

  /**
   * Proves at little cost that noisy data has no exact equation, where fractions would grow very
   * long.
   */
  private boolean hasFullRankModuloAPrime() {
    Hankel hankel = new Hankel(problem.observations(), problem.stencil(), context);
    ExactKernel<?> kernel =
        new ExactKernel<>(
            hankel.columns(), problem.observations(), Scalars.of(PRIME), module.effort());
    AtomicInteger rowsLeft = new AtomicInteger(50 * hankel.columns());
    try {
      hankel.forRows(
          (observation, cells) -> {
            kernel.cut(observation, cells);
            return !kernel.vectors().isEmpty() && rowsLeft.decrementAndGet() > 0;
          });
    } catch (ArithmeticException primeDividesADenominator) {
      return false;
    }
    return kernel.vectors().isEmpty();
  }
}
