package dev.locus.api;

/**
 * An immutable question that several named solvers can answer.
 *
 * @param <R> the type of its answer
 */
public interface Problem<R extends Result> {
  /** The name under which solvers register and the configuration refers to it: "relations". */
  String kind();

  /** The solver that answers when neither the caller nor the configuration names one. */
  String defaultMethod();

  /** The type of its answer. */
  Class<R> resultType();
}
