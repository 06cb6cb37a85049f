package dev.locus.api.fit;

import java.util.OptionalDouble;

/**
 * A model with its root mean square errors.
 *
 * @param model the model, fitted on all training rows
 * @param trainRmse on the training rows
 * @param validationRmse of the same terms on training rows that their fit did not see
 * @param holdoutRmse on the rows that were held out
 */
public record Candidate(
    Model model, double trainRmse, OptionalDouble validationRmse, OptionalDouble holdoutRmse) {}
