package dev.locus.testkit;

import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.table.Table;

/**
 * A context with threads and no plugins, for testing a part that needs none.
 *
 * @param settings the settings that it reports
 */
public record BareContext(Settings settings) implements Context {
  /** A bare context with the default settings. */
  public BareContext() {
    this(Settings.defaults());
  }

  @Override
  public LinearAlgebra linearAlgebra(int size) {
    throw missing("backend");
  }

  @Override
  public TermOrderFamily termOrders(String name) {
    throw missing("term order");
  }

  @Override
  public RowEngine rowEngine(Table table) {
    throw missing("row engine");
  }

  @Override
  public <R extends Result> R solve(Problem<R> problem) {
    throw missing("solver");
  }

  @Override
  public <R extends Result> R solve(Problem<R> problem, String method) {
    throw missing("solver");
  }

  @Override
  public void checkpoint() {}

  private static IllegalStateException missing(String part) {
    return new IllegalStateException(
        "a bare context has no " + part + "; solve through Locus instead");
  }
}
