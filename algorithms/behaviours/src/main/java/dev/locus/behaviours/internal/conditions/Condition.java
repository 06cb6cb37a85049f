package dev.locus.behaviours.internal.conditions;

/**
 * A linear form that vanishes on every solution, on values of one observation. Component k of point
 * p is the cell p·q + k.
 */
public final class Condition {
  private final int lead;
  private final int[] cells;
  private final Form form;

  /** The form on these cells, which it keeps; {@code lead} is the cell of its leading term. */
  public Condition(int lead, int[] cells, Form form) {
    this.lead = lead;
    this.cells = cells;
    this.form = form;
  }

  public int lead() {
    return lead;
  }

  /** The cells themselves, which nobody may change. */
  public int[] cells() {
    return cells;
  }

  public Form form() {
    return form;
  }
}
