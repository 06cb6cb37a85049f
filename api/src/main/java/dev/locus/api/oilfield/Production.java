package dev.locus.api.oilfield;

import dev.locus.api.Result;
import dev.locus.api.fit.Candidate;
import dev.locus.api.fit.Model;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A production model, with its forecast and those that it has to beat.
 *
 * @param method the solver that ran
 * @param warnings where the model loses or extrapolates, and what was assumed in reading
 * @param used the history with its usable rows only: first the training rows, then the test rows
 * @param trainRows the number of training rows
 * @param dropped the other rows, and the outliers among the training rows, each with its reason as
 *     {@link Reading#fault}
 * @param form the set-up, given or chosen
 * @param model the polynomial in the transformed columns, from the training rows
 * @param forecasts the model's, the other method's, then those of the baselines {@code linear} and
 *     {@code last-value}
 * @param outsideRange the number of test rows with an input outside its training range
 * @param redundant the inputs that others determine, each with its formula
 */
public record Production(
    String method,
    List<String> warnings,
    WellHistory used,
    int trainRows,
    List<Reading> dropped,
    ModelForm form,
    Model model,
    List<Forecast> forecasts,
    int outsideRange,
    List<Candidate> redundant)
    implements Result {
  /**
   * One way to predict the rate.
   *
   * @param name the method or baseline
   * @param rates one for each usable row
   * @param trainRmse the root mean square error on the training rows, outliers included
   * @param testRmse on the test rows, if there are any
   */
  public record Forecast(
      String name, List<Double> rates, double trainRmse, OptionalDouble testRmse) {
    public Forecast {
      rates = List.copyOf(rates);
    }
  }

  public Production {
    warnings = List.copyOf(warnings);
    dropped = List.copyOf(dropped);
    forecasts = List.copyOf(forecasts);
    redundant = List.copyOf(redundant);
  }

  /** How many rows were dropped for each reason. */
  public SortedMap<String, Long> droppedByReason() {
    return dropped.stream()
        .collect(
            Collectors.groupingBy(
                reading -> reading.fault().orElse(""), TreeMap::new, Collectors.counting()));
  }
}
