package dev.locus.formulas.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.SimplificationProblem;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.formulas.internal.proof.Prover;
import dev.locus.formulas.internal.theory.Engine;

/** Registers each engine as a method for each problem on formulas. */
public final class FormulasPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    var solvers = MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);
    for (Engine engine : Engine.values()) {
      solvers
          .addBinding(new SolverId(SimplificationProblem.KIND, engine.method()))
          .toInstance(new Simplifier(engine));
      solvers
          .addBinding(new SolverId(ProofProblem.KIND, engine.method()))
          .toInstance(new Prover(engine));
      solvers
          .addBinding(new SolverId(CompletionProblem.KIND, engine.method()))
          .toInstance(new Completer(engine));
    }
  }
}
