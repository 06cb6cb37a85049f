package dev.locus.oilfield.internal.production;

import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The columns that a form makes of a well's rows: transformed inputs, a trend, and the rate. */
final class Features {
  private final ModelForm form;
  private final List<ModelForm.Transform> transforms = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final double[] least;
  private final double[] greatest;
  private final double firstDay;

  /** Fixes transforms and ranges from the training rows. */
  Features(WellHistory well, List<Reading> training, ModelForm form) {
    this.form = form;
    int count = well.inputs().size();
    least =
        Statistics.tabulate(
            count, j -> Arrays.stream(Cleaning.column(training, j)).min().orElseThrow());
    greatest =
        Statistics.tabulate(
            count, j -> Arrays.stream(Cleaning.column(training, j)).max().orElseThrow());
    firstDay = well.readings().get(0).day();
    for (int j = 0; j < count; j++) {
      transforms.add(least[j] > 0 ? form.inputs() : ModelForm.Transform.NONE);
      addName(prefix(transforms.get(j)) + well.inputs().get(j));
    }
    if (form.trend() != ModelForm.Trend.NONE) {
      addName(form.trend() == ModelForm.Trend.TIME ? "days" : "cumulative");
    }
    addName(prefix(form.rate()) + well.target());
    addName("weight");
  }

  /** The inputs, the trend if there is one, the target, and the weight. */
  List<String> names() {
    return names;
  }

  /** The polynomial's arguments for a row, after this much production. */
  double[] of(Reading row, double cumulative) {
    boolean held = Double.isFinite(form.halfLife());
    return Statistics.tabulate(
        names.size() - 2,
        j -> {
          if (j == transforms.size()) {
            return form.trend() == ModelForm.Trend.TIME ? row.day() - firstDay : cumulative;
          }
          double value = row.inputs().get(j);
          boolean undefined = value <= 0 && transforms.get(j) != ModelForm.Transform.NONE;
          return apply(
              transforms.get(j),
              held || undefined ? Math.max(least[j], Math.min(greatest[j], value)) : value);
        });
  }

  double target(Reading row) {
    return apply(form.rate(), row.rate());
  }

  /** The rate for a value of the polynomial. */
  double rate(double value) {
    return switch (form.rate()) {
      case NONE -> Math.max(0, value);
      case LOG -> Math.exp(value);
      case SQRT -> Math.pow(Math.max(0, value), 2);
    };
  }

  private static double apply(ModelForm.Transform transform, double value) {
    return switch (transform) {
      case NONE -> value;
      case LOG -> Math.log(value);
      case SQRT -> Math.sqrt(value);
    };
  }

  private static String prefix(ModelForm.Transform transform) {
    return switch (transform) {
      case NONE -> "";
      case LOG -> "ln_";
      case SQRT -> "sqrt_";
    };
  }

  private void addName(String name) {
    if (names.contains(name)) {
      addName(name + "_");
    } else {
      names.add(name);
    }
  }
}
