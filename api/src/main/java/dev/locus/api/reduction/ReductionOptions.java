package dev.locus.api.reduction;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Require;
import java.util.OptionalInt;

/** The order to reduce to, and how much work may go into it. */
public final class ReductionOptions {
  private static final int MAX_STATES = 28;
  private static final int MAX_STARTS = 10_000;
  private static final ReductionOptions DEFAULTS =
      new ReductionOptions(OptionalInt.empty(), 18, 16, false);

  private final OptionalInt order;
  private final int maxStates;
  private final int starts;
  private final boolean response;

  private ReductionOptions(OptionalInt order, int maxStates, int starts, boolean response) {
    this.order = order;
    this.maxStates = maxStates;
    this.starts = starts;
    this.response = response;
  }

  /**
   * One state fewer than a minimal realisation has, globally up to 18 states, with 16 starts for
   * IRKA.
   */
  public static ReductionOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the number of states of the result. */
  public ReductionOptions withOrder(int states) {
    return new ReductionOptions(
        OptionalInt.of(Require.atLeast("the order", 1, states)), maxStates, starts, response);
  }

  /** Sets the largest N for which all 2^N − 1 solutions are sought. Each state doubles the time. */
  public ReductionOptions withMaxStates(int states) {
    return new ReductionOptions(
        order, within("the limit on states", MAX_STATES, states), starts, response);
  }

  /** Sets the most starts for IRKA; large problems get fewer. */
  public ReductionOptions withStarts(int count) {
    return new ReductionOptions(
        order, maxStates, within("the number of starts", MAX_STARTS, count), response);
  }

  /** Asks for {@link Reduction#response()}. */
  public ReductionOptions withResponse(boolean wanted) {
    return new ReductionOptions(order, maxStates, starts, wanted);
  }

  public OptionalInt order() {
    return order;
  }

  public int maxStates() {
    return maxStates;
  }

  public int starts() {
    return starts;
  }

  public boolean response() {
    return response;
  }

  private static int within(String name, int most, int value) {
    if (value < 1 || value > most) {
      throw new BadInputException(name + " must be from 1 to " + most + ", not " + value);
    }
    return value;
  }
}
