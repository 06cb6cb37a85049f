package dev.locus.api.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A signal with q exact components, known on a {@link Window}. */
public final class Observation {
  /** The most components that a value may have. */
  public static final int MAX_COMPONENTS = 100;

  private final Window window;
  private final int components;
  private final Rational[] values;
  private final List<String> notes;

  /** Gives the value of one component at one point. */
  @FunctionalInterface
  public interface Signal {
    Rational at(int[] point, int component);
  }

  private Observation(Window window, int components, Rational[] values, List<String> notes) {
    this.notes = List.copyOf(notes);
    this.window = window;
    this.components = components;
    this.values = values;
  }

  /** Samples a signal on a window. */
  public static Observation of(Window window, int components, Signal signal) {
    requireComponents(components);
    if ((long) window.size() * components > Integer.MAX_VALUE / 2) {
      throw new BadInputException("an observation takes at most 2^30 values");
    }
    Rational[] values = new Rational[window.size() * components];
    for (int number = 0; number < window.size(); number++) {
      int[] point = window.point(number);
      for (int k = 0; k < components; k++) {
        values[number * components + k] = signal.at(point, k);
      }
    }
    return new Observation(window, components, values, List.of());
  }

  /** Collects points in any order. The first one fixes the numbers of indices and components. */
  public static Builder builder() {
    return new Builder();
  }

  /** This observation with other {@link #notes}. */
  public Observation withNotes(List<String> sentences) {
    return new Observation(window, components, values, sentences);
  }

  /**
   * What was left out or assumed when it was read, a sentence each. Results repeat them as
   * warnings.
   */
  public List<String> notes() {
    return notes;
  }

  public Window window() {
    return window;
  }

  /** The number q of values at each point. */
  public int components() {
    return components;
  }

  /** One component at the point with this {@linkplain Window#indexOf number}. */
  public Rational value(int point, int component) {
    return values[point * components + Objects.checkIndex(component, components)];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Observation that
        && window.equals(that.window)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * window.hashCode() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return window.toString();
  }

  /** Refuses observations that do not suit a model's variables, components and field. */
  static void requireFit(List<Observation> observations, DifferenceModel model) {
    if (observations.isEmpty()) {
      throw new BadInputException("there are no observations");
    }
    BigInteger prime = BigInteger.valueOf(model.characteristic());
    for (int i = 0; i < observations.size(); i++) {
      Observation observation = observations.get(i);
      String place = "observation " + (i + 1);
      if (observation.window.dimension() != model.variables().size()) {
        throw new BadInputException(
            place
                + ": its points have length "
                + observation.window.dimension()
                + ", but the variables are "
                + model.variables());
      } else if (observation.components != model.components().size()) {
        throw new BadInputException(
            place
                + ": its values have length "
                + observation.components
                + ", but the components are "
                + model.components());
      }
      for (int k = 0; prime.signum() > 0 && k < observation.values.length; k++) {
        if (observation.values[k].denominator().mod(prime).signum() == 0) {
          throw new BadInputException(
              place
                  + ", point "
                  + Arrays.toString(observation.window.point(k / observation.components))
                  + ": the characteristic divides the denominator of "
                  + observation.values[k]);
        }
      }
    }
  }

  static void requireComponents(int components) {
    if (components < 1 || components > MAX_COMPONENTS) {
      throw new BadInputException(
          "a value must have from 1 to " + MAX_COMPONENTS + " components, not " + components);
    }
  }

  /** An observation under construction. */
  public static final class Builder {
    private final List<Rational> values = new ArrayList<>();
    private int[] coordinates = new int[4 * Window.MAX_DIMENSION];
    private int[] low = new int[0];
    private int[] high = new int[0];
    private int components;
    private int size;

    private Builder() {}

    /** Adds the value at a point. */
    public Builder add(int[] point, Rational... value) {
      Window.requirePoint(point);
      requireComponents(value.length);
      if (size == 0) {
        low = point.clone();
        high = point.clone();
        components = value.length;
      }
      int n = low.length;
      if (point.length != n) {
        throw new BadInputException(
            "the point "
                + Arrays.toString(point)
                + " has length "
                + point.length
                + ", but the first has "
                + n);
      } else if (value.length != components) {
        throw new BadInputException(
            "the value at "
                + Arrays.toString(point)
                + " has length "
                + value.length
                + ", but the first has "
                + components);
      }
      if ((size + 1) * n > coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
      }
      for (int j = 0; j < n; j++) {
        coordinates[size * n + j] = point[j];
        low[j] = Math.min(low[j], point[j]);
        high[j] = Math.max(high[j], point[j]);
      }
      Collections.addAll(values, value);
      size++;
      return this;
    }

    /**
     * The observation.
     *
     * @throws BadInputException if there is no point, or one comes twice
     */
    public Observation build() {
      if (size == 0) {
        throw new BadInputException("the window is empty; an observation needs at least one point");
      }
      int n = low.length;
      boolean full = Window.volume(low, high) == size;
      int[] entries = full ? placedInBox() : sorted();
      int[] points = new int[full ? 0 : size * n];
      Arrays.setAll(points, k -> coordinates[entries[k / n] * n + k % n]);
      Rational[] ordered = new Rational[values.size()];
      Arrays.setAll(
          ordered, k -> values.get(entries[k / components] * components + k % components));
      return new Observation(
          new Window(low.clone(), high.clone(), size, points), components, ordered, List.of());
    }

    /** For each point of the box, the entry that gave it. This takes linear time. */
    private int[] placedInBox() {
      Window box = new Window(low, high, size, new int[0]);
      int[] entries = new int[size];
      Arrays.fill(entries, -1);
      for (int entry = 0; entry < size; entry++) {
        int number = box.indexOf(point(entry));
        if (entries[number] >= 0) {
          throw repeated(entries[number], entry);
        }
        entries[number] = entry;
      }
      return entries;
    }

    private int[] sorted() {
      int[] entries =
          IntStream.range(0, size).boxed().sorted(this::compare).mapToInt(entry -> entry).toArray();
      for (int k = 1; k < size; k++) {
        if (compare(entries[k - 1], entries[k]) == 0) {
          throw repeated(entries[k - 1], entries[k]);
        }
      }
      return entries;
    }

    private int compare(int a, int b) {
      int n = low.length;
      return Arrays.compare(coordinates, a * n, (a + 1) * n, coordinates, b * n, (b + 1) * n);
    }

    private int[] point(int entry) {
      return Arrays.copyOfRange(coordinates, entry * low.length, (entry + 1) * low.length);
    }

    private BadInputException repeated(int first, int second) {
      return new BadInputException(
          "the point "
              + Arrays.toString(point(first))
              + " is repeated, in entries "
              + (first + 1)
              + " and "
              + (second + 1));
    }
  }
}
