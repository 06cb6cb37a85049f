package dev.locus.workbench.internal.report;

import dev.locus.formats.internal.Json;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * A plot for a {@link Page}. Series are drawn in the order in which they are added. Series of one
 * name share a colour and an entry in the legend. A value that is not finite leaves a gap.
 */
public final class Chart {
  private final String title;
  private final Json spec = new Json();
  private final List<Json> series = new ArrayList<>();

  public Chart(String title, Axis x, Axis y) {
    this.title = title;
    spec.put("x", x.toJson()).put("y", y.toJson()).put("series", series);
  }

  public Chart line(String name, double[] x, double[] y) {
    return add("line", name, x, y);
  }

  public Chart dashedLine(String name, double[] x, double[] y) {
    return add("dashed", name, x, y);
  }

  /** A filled line, stacked on the areas added before it, which have the same x. */
  public Chart area(String name, double[] x, double[] y) {
    return add("area", name, x, y);
  }

  /** Dots, smaller the more there are. */
  public Chart scatter(String name, double[] x, double[] y) {
    return add("scatter", name, x, y);
  }

  /** Rings, through which dots at the same places stay visible. */
  public Chart rings(String name, double[] x, double[] y) {
    return add("rings", name, x, y);
  }

  /** Bars; on a logarithmic axis, dots. */
  public Chart bars(String name, double[] x, double[] y) {
    return add("bar", name, x, y);
  }

  /** Gives a unit the same length on both axes, which must be linear. */
  public Chart equalAspect() {
    spec.put("equalAspect", true);
    return this;
  }

  /** Sets the height in pixels; the default is 360. */
  public Chart height(int pixels) {
    spec.put("height", pixels);
    return this;
  }

  /**
   * Puts a heat map under the series, from dark at {@code low} to bright at {@code high}. The value
   * {@code values[i][j]} is drawn at {@code (x[i], y[j])}; both are monotonic, on linear axes.
   */
  public Chart heatMap(double[] x, double[] y, double[][] values, double low, double high) {
    return raster("heat", x, y, values, low, high);
  }

  /** Like {@link #heatMap}, in greys from white at {@code -clip} to black at {@code clip}. */
  public Chart image(double[] x, double[] y, double[][] values, double clip) {
    return raster("grey", x, y, values, -clip, clip);
  }

  String title() {
    return title;
  }

  Json toJson() {
    return spec;
  }

  private Chart add(String kind, String name, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x for " + y.length + " of y");
    }
    series.add(
        new Json().put("kind", kind).put("name", name).put("x", x.clone()).put("y", y.clone()));
    return this;
  }

  private Chart raster(
      String palette, double[] x, double[] y, double[][] values, double low, double high) {
    byte[] levels = new byte[x.length * y.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length; j++) {
        double share = high > low ? (values[i][j] - low) / (high - low) : 0.5;
        levels[i * y.length + j] = (byte) Math.round(255 * Math.max(0, Math.min(1, share)));
      }
    }
    if (levels.length > 0) {
      spec.put(
          "raster",
          new Json()
              .put("palette", palette)
              .put("x", x.clone())
              .put("y", y.clone())
              .put("low", low)
              .put("high", high)
              .put("levels", Base64.getEncoder().encodeToString(levels)));
    }
    return this;
  }
}
