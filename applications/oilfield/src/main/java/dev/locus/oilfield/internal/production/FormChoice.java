package dev.locus.oilfield.internal.production;

import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.ProductionOptions;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.api.spi.Context;
import dev.locus.oilfield.internal.Statistics;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses the form on the training rows, by forecasting from five points in time within them.
 *
 * <p>Five overlapping forecasts are weak evidence, and the form that wins them narrowly often loses
 * afterwards. So the form that engineers would start from, a power law in the gauges times an
 * exponential decline, stays unless another wins all five, and by a clear margin.
 */
final class FormChoice {
  /**
   * Each forecast starts after this share of the training rows, and runs a quarter as long again.
   */
  private static final double[] ORIGINS = {0.5, 0.6, 0.7, 0.8, 0.9};

  private static final double MARGIN = 0.8;

  /** The default half-life, as a share of the time that the rows span. */
  private static final double HALF_LIFE = 0.15;

  /** A form is tried only with this many rows for each of its terms. */
  private static final int ROWS_PER_TERM = 3;

  private FormChoice() {}

  static ModelForm choose(
      WellHistory well,
      int known,
      ProductionOptions options,
      Calibration calibration,
      String method,
      Context context) {
    List<ModelForm> forms = forms(well, known, options);
    ModelForm best = forms.get(0);
    if (forms.size() == 1) {
      return best;
    }
    Forecasting trial =
        (form, k) -> {
          int origin = (int) (ORIGINS[k] * known);
          int end = Math.min(known, origin + Math.max(1, origin / 4));
          double halfLife =
              options.halfLife().orElse(form.halfLife() * span(well, origin) / span(well, known));
          ModelForm scaled =
              new ModelForm(form.rate(), form.inputs(), form.trend(), halfLife, form.degree());
          return calibration.rmse(
              calibration.fit(scaled, method, origin, end).rates(), origin, end);
        };
    double[] toBeat = Statistics.tabulate(ORIGINS.length, k -> trial.error(forms.get(0), k));
    double bar = MARGIN;
    for (int index = 1; index < forms.size(); index++) {
      context.settings().progress().report("trying forms", index, forms.size());
      ModelForm form = forms.get(index);
      double[] ratios =
          IntStream.range(0, ORIGINS.length)
              .mapToDouble(k -> trial.error(form, k) / toBeat[k])
              .takeWhile(ratio -> ratio < 1)
              .toArray();
      double ratio = Math.exp(Statistics.mean(Arrays.stream(ratios).map(Math::log).toArray()));
      if (ratios.length == ORIGINS.length && ratio < bar) {
        best = form;
        bar = ratio;
      }
    }
    return best;
  }

  private interface Forecasting {
    double error(ModelForm form, int origin);
  }

  /** The forms that the options leave open, the usual one first. */
  private static List<ModelForm> forms(WellHistory well, int known, ProductionOptions options) {
    List<ModelForm.Trend> trends =
        options
            .trend()
            .map(List::of)
            .orElse(
                well.inputs().isEmpty()
                    ? List.of(ModelForm.Trend.TIME)
                    : List.of(ModelForm.Trend.TIME, ModelForm.Trend.NONE));
    Set<ModelForm> forms = new LinkedHashSet<>();
    for (int degree = 1;
        degree == 1
            || (degree <= options.maxDegree()
                && ROWS_PER_TERM * terms(well.inputs().size() + 1, degree) <= ORIGINS[0] * known);
        degree++) {
      for (ModelForm.Transform transform :
          List.of(ModelForm.Transform.LOG, ModelForm.Transform.NONE)) {
        for (ModelForm.Trend trend : trends) {
          for (double halfLife :
              new double[] {HALF_LIFE * span(well, known), Double.POSITIVE_INFINITY}) {
            forms.add(
                new ModelForm(
                    options.rateTransform().orElse(transform),
                    options.inputTransform().orElse(transform),
                    trend,
                    options.halfLife().orElse(halfLife),
                    degree));
          }
        }
      }
    }
    return List.copyOf(forms);
  }

  private static double span(WellHistory well, int rows) {
    return well.readings().get(rows - 1).day() - well.readings().get(0).day();
  }

  private static double terms(int variables, int degree) {
    return degree == 0 ? 1 : terms(variables, degree - 1) * (variables + degree) / degree;
  }
}
