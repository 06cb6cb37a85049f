package dev.locus.vanishing.internal;

import com.google.inject.AbstractModule;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.fit.AnomalyProblem;
import dev.locus.api.fit.PredictionProblem;
import dev.locus.api.fit.Predictions;
import dev.locus.api.relations.Division;
import dev.locus.api.relations.DivisionProblem;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.vanishing.internal.fit.FitSolver;
import dev.locus.vanishing.internal.fit.Predictor;
import dev.locus.vanishing.internal.walk.Method;
import java.util.List;

/** Registers the solvers for relations, fits and predictions. */
public final class VanishingPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder<SolverId, Solver<?, ?>> solvers =
        MapBinder.newMapBinder(
            binder(), TypeLiteral.get(SolverId.class), new TypeLiteral<Solver<?, ?>>() {});
    for (Method method : Method.values()) {
      solvers
          .addBinding(new SolverId("relations", method.label()))
          .toInstance(new RelationSolver(method));
    }
    solvers
        .addBinding(new SolverId("relations", "bm"))
        .toInstance((Solver<RelationProblem, Relations>) ExactSolvers::basis);
    solvers
        .addBinding(new SolverId("divide", "border"))
        .toInstance((Solver<DivisionProblem, Division>) ExactSolvers::divide);
    for (FitSolver solver :
        List.of(new FitSolver("extended-abm", false), new FitSolver("abm-least-squares", true))) {
      solvers.addBinding(new SolverId("fit", solver.method())).toInstance(solver);
    }
    solvers
        .addBinding(new SolverId("predict", "evaluate"))
        .toInstance((Solver<PredictionProblem, Predictions>) Predictor::predict);
    solvers
        .addBinding(new SolverId("anomalies", "distance"))
        .toInstance((Solver<AnomalyProblem, Predictions>) Predictor::score);
  }
}
