package dev.locus.api.oilfield;

/**
 * How a production model is set up around its polynomial.
 *
 * @param rate what is applied to the rate
 * @param inputs what is applied to each input; the logarithm and root only to inputs that are
 *     always positive
 * @param trend the further input that carries the decline
 * @param halfLife the age in days at which a row counts half; infinite if all count alike. With a
 *     finite one, the model is also shifted to meet the last rows, and inputs are held within their
 *     training range
 * @param degree the polynomial's greatest degree
 */
public record ModelForm(
    Transform rate, Transform inputs, Trend trend, double halfLife, int degree) {
  /** What can be applied to a column before fitting (Limbeck, Remark 6.1.2). */
  public enum Transform {
    NONE,
    LOG,
    SQRT
  }

  /** The inputs that can carry a decline. */
  public enum Trend {
    /** The gauges alone. */
    NONE,
    /** Days since the first row. */
    TIME,
    /** Production so far; after the training rows, the model's own. */
    CUMULATIVE
  }
}
