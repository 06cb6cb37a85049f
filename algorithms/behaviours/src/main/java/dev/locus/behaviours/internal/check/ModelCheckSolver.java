package dev.locus.behaviours.internal.check;

import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.TermOrder;
import dev.locus.behaviours.internal.distance.NearestTrajectory;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.generalised.Scalars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The methods that test a model against observations. */
public enum ModelCheckSolver implements Solver<ModelCheckProblem, ModelCheck> {
  /** Proposition 4.2, with a generalised term order for which the window is saturated. */
  GENERALISED,
  /** The linear relations among the ordinary normal forms of the window's terms. */
  NORMAL_FORMS;

  @Override
  public ModelCheck solve(ModelCheckProblem problem, Context context) {
    return solve(problem, Scalars.of(problem.model().characteristic()), context);
  }

  private <C> ModelCheck solve(ModelCheckProblem problem, Scalars<C> scalars, Context context) {
    DifferenceModel model = problem.model();
    Set<String> warnings = new LinkedHashSet<>();
    Bases<C> bases = new Bases<>(model, scalars, Effort.of(context));
    Function<Window, Rules<C>> rulesFor;
    if (this == GENERALISED) {
      Optional<TermOrder> wish =
          context.settings().order().map(name -> context.termOrder(model.variables().size()));
      rulesFor =
          window ->
              new LeadingMultiples<>(
                  bases.of(window.low(), Saturation.orderFor(window, wish, bases, warnings::add)));
    } else {
      TermOrder order =
          context.termOrder(model.variables().size()).requireOrdinary("the method 'normal-forms'");
      Rules<C> normalForms =
          new NormalFormRules<>(bases.of(Monomial.one(order.variables()), order));
      rulesFor = window -> normalForms;
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (Observation data : problem.observations()) {
      warnings.addAll(data.notes());
      String place = "Observation " + (verdicts.size() + 1);
      verdicts.add(
          judge(problem, data, rulesFor, text -> warnings.add(place + " " + text), context));
    }
    return new ModelCheck(
        name().toLowerCase(Locale.ROOT).replace('_', '-'), List.copyOf(warnings), model, verdicts);
  }

  private static <C> Verdict judge(
      ModelCheckProblem problem,
      Observation data,
      Function<Window, Rules<C>> rulesFor,
      Consumer<String> warn,
      Context context) {
    Rules<C> rules = rulesFor.apply(data.window());
    Basis<C> basis = rules.basis();
    Tally tally = new Tally(problem.model(), data, problem.tolerance().isPresent());
    Scan.conditions(rules, data, tally::add, context);
    if (tally.conditions() == 0) {
      warn.accept("tests nothing: no consequence of the equations fits into its window.");
    }

    boolean falsified = tally.broken() > 0;
    Optional<Verdict.Distance> distance = Optional.empty();
    if (problem.tolerance().isPresent()) {
      double tolerance = problem.tolerance().getAsDouble();
      Comparator<Integer> cellOrder =
          Comparator.comparing(cell -> basis.term(data, cell), basis.module().order());
      distance =
          Optional.of(
              new NearestTrajectory(data, tally.kept(), basis.module().effort(), context)
                  .distance(cellOrder, tolerance));
      falsified &= tolerance == 0 || distance.get().euclidean() > tolerance;
    }

    Optional<Verdict.Extension> extension = Optional.empty();
    if (problem.extension().isPresent() && tally.broken() == 0) {
      Window target = hull(data.window(), problem.extension().get());
      extension = Optional.of(Continuation.of(rulesFor.apply(target), data, target, context));
      if (target.equals(data.window())) {
        warn.accept("already fills the window that it was to be extended to.");
      }
    } else if (problem.extension().isPresent() && !falsified) {
      warn.accept(
          "was not extended: it is only near a trajectory, and continuing it would amplify its"
              + " errors.");
    }
    return new Verdict(
        data.window(),
        basis.order().name(),
        basis.equations(problem.model()),
        tally.conditions(),
        tally.broken(),
        falsified ? Optional.of(tally.witness()) : Optional.empty(),
        distance,
        extension);
  }

  private static Window hull(Window a, Window b) {
    return Window.box(
        a.low().times(b.low()).dividedBy(a.low().lcm(b.low())), a.high().lcm(b.high()));
  }
}
