package dev.locus.reduction.internal.global;

import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.model.Transfer;
import java.util.Optional;

/**
 * A real solution of the first-order conditions.
 *
 * @param squaredError holds its squared H2 error
 * @param model present if it is proved real and stable; empty if that is undecided
 */
record Candidate(Ball squaredError, Optional<Transfer> model) {}
