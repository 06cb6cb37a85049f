package dev.locus.reduction.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import java.util.Optional;

/**
 * Chooses the way to reduce a model: globally where that is possible and asked for, else locally.
 */
record ReductionSolver(Method method) implements Solver<ReductionProblem, Reduction> {
  @Override
  public Reduction solve(ReductionProblem problem, Context context) {
    int states = problem.system().states();
    int asked = problem.options().order().orElse(Math.max(1, states - 1));
    if (asked >= states) {
      throw new BadInputException(
          states == 1
              ? "the model has one state, so there is nothing to reduce"
              : "the order must be below the model's " + states + " states, not " + asked);
    }
    Subject given = new Subject(problem.system(), context);
    int order = problem.options().order().orElse(Math.max(1, given.minimalOrder() - 1));
    int clear = given.clearOrder().orElse(given.minimalOrder());
    // Rounded input hides a cancellation from exact arithmetic. Where that has no proof to offer,
    // let balancing remove it.
    boolean hidden = clear < given.minimalOrder() && order > 1 && order < given.minimalOrder() - 1;
    Subject subject = hidden ? given.rounded() : given;
    Outcome outcome = reduce(subject, order, problem.options(), context);
    if (clear < subject.minimalOrder()) {
      outcome =
          outcome.noting(
              "The model is within rounding of one that is not minimal: "
                  + Numerals.count(clear, "state")
                  + " would do.");
    }
    if (subject.minimalOrder() < states) {
      outcome =
          outcome.noting(
              "The model is not minimal"
                  + (subject.exact().isPresent() ? "" : " in double precision")
                  + ": its "
                  + states
                  + " states were first reduced to "
                  + subject.minimalOrder()
                  + ".");
    }
    return new Presentation(subject, context).of(outcome, problem.options().response());
  }

  private Outcome reduce(Subject subject, int order, ReductionOptions options, Context context) {
    Routes routes = new Routes(subject, options, context);
    int n = subject.minimalOrder();
    Method global = method == Method.AUTO ? Method.GLOBAL : method;
    if (order >= n) {
      return routes.minimal(global);
    } else if (method == Method.BALANCED) {
      return routes.truncation(order);
    } else if (method == Method.IRKA) {
      return routes.local(order);
    } else if (subject.hasOneChannel() && order == n - 1) {
      Optional<String> obstacle = global.obstacle(n);
      if (obstacle.isEmpty() && n > options.maxStates()) {
        obstacle =
            Optional.of(
                "N = "
                    + n
                    + " is beyond the limit of "
                    + options.maxStates()
                    + ", which --max-states raises");
      }
      if (obstacle.isEmpty()) {
        return routes.oneStep(global);
      }
      String reason = "global search has 2^" + n + " - 1 solutions to find, and " + obstacle.get();
      if (method == Method.AUTO) {
        return routes.local(order).noting("Fell back to the local methods: the " + reason + ".");
      }
      throw new NoAnswerException(NoAnswerException.Reason.LIMIT, "the " + reason);
    } else if (subject.hasOneChannel() && order == 1 && method != Method.MATRIX) {
      return routes.orderOne();
    } else if (method == Method.AUTO) {
      return routes.local(order);
    }
    throw new BadInputException(
        "the method "
            + method
            + (subject.hasOneChannel()
                ? " reduces this model to order "
                    + (method == Method.GLOBAL ? "1 or " : "")
                    + (n - 1)
                    + " only, not "
                    + order
                : " needs one input and one output")
            + "; leave out --method, or use irka or balanced");
  }
}
