package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.experiment.ProblemKind;

/**
 * The kinds of problem that come with Locus. Each is put together when an experiment first names
 * it.
 */
public enum BuiltInKind implements com.google.inject.Provider<ProblemKind<?>> {
  RELATIONS,
  FIT,
  PREDICT,
  SURFACE,
  SEISMIC,
  GATHER,
  PRODUCTION,
  ALLOCATE,
  GROEBNER,
  SOLVE,
  DIAGONALIZE,
  RECOVER,
  CHECK_MODEL,
  IDENTIFY,
  LYAPUNOV,
  SYLVESTER,
  RICCATI,
  ANALYZE,
  REDUCE,
  SIMPLIFY,
  PROVE,
  COMPLETE;

  @Override
  public ProblemKind<?> get() {
    return switch (this) {
      case RELATIONS -> DataKinds.relations();
      case FIT -> DataKinds.fit();
      case PREDICT -> DataKinds.predict();
      case SURFACE -> OilfieldKinds.surface();
      case SEISMIC -> OilfieldKinds.seismic();
      case GATHER -> OilfieldKinds.gather();
      case PRODUCTION -> OilfieldKinds.production();
      case ALLOCATE -> OilfieldKinds.allocate();
      case GROEBNER -> PolynomialKinds.groebner();
      case SOLVE -> PolynomialKinds.solve();
      case DIAGONALIZE -> PolynomialKinds.diagonalize();
      case RECOVER -> PolynomialKinds.recover();
      case CHECK_MODEL -> PolynomialKinds.checkModel();
      case IDENTIFY -> PolynomialKinds.identify();
      case LYAPUNOV -> SystemKinds.lyapunov();
      case SYLVESTER -> SystemKinds.sylvester();
      case RICCATI -> SystemKinds.riccati();
      case ANALYZE -> SystemKinds.analyze();
      case REDUCE -> SystemKinds.reduce();
      case SIMPLIFY -> FormulaKinds.simplify();
      case PROVE -> FormulaKinds.prove();
      case COMPLETE -> FormulaKinds.complete();
    };
  }
}
