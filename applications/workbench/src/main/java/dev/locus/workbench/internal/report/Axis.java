package dev.locus.workbench.internal.report;

import dev.locus.formats.internal.Json;
import java.util.List;

/** One axis of a {@link Chart}. It spans its data unless it is given a range. */
public final class Axis {
  private final Json spec;

  private Axis(String type, String label) {
    spec = new Json().put("type", type).put("label", label);
  }

  public static Axis linear(String label) {
    return new Axis("value", label);
  }

  /** Values that are not positive are left out. */
  public static Axis log(String label) {
    return new Axis("log", label);
  }

  /** Values are days since 1970-01-01, as {@link java.time.LocalDate#toEpochDay} gives them. */
  public static Axis date(String label) {
    return new Axis("time", label);
  }

  /** Values are positions in the list of names, from 0. */
  public static Axis categories(String label, List<String> names) {
    Axis axis = new Axis("category", label);
    axis.spec.put("names", List.copyOf(names));
    return axis;
  }

  /** Makes values grow downwards, or to the left. */
  public Axis inverted() {
    spec.put("inverted", true);
    return this;
  }

  /** Fixes the ends. */
  public Axis range(double min, double max) {
    spec.put("min", min).put("max", max);
    return this;
  }

  Json toJson() {
    return spec;
  }
}
