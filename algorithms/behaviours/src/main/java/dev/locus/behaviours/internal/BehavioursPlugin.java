package dev.locus.behaviours.internal;

/** Registers the solvers of {@code check-model} and {@code identify}. */
public final class BehavioursPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder<SolverId, Solver<?, ?>> solvers = MapBinder.newMapBinder(binder(), new TypeLiteral<SolverId>() {}, new TypeLiteral<Solver<?, ?>>() {});
    solvers.addBinding(new SolverId("check-model", "generalised")).toProvider(() -> ModelCheckSolver.GENERALISED);
    solvers.addBinding(new SolverId("check-model", "normal-forms")).toProvider(() -> ModelCheckSolver.NORMAL_FORMS);
    solvers.addBinding(new SolverId("identify", "hankel")).toProvider(() -> new HankelSolver());
  }
}
