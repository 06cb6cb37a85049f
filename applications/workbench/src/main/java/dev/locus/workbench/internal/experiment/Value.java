package dev.locus.workbench.internal.experiment;

import dev.locus.api.LocusException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.formats.internal.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A saved or expected value, with a Euclidean distance that is infinite between values of different
 * shape or text.
 */
sealed interface Value {
  /** The value that a document spells. */
  static Value of(Document node) {
    if (node.isList()) {
      return new Items(node.list(Value::of), true);
    } else if (node.isScalar()) {
      return Numeric.parse(node).orElseGet(() -> new Word(node.text().replaceAll("\\s", "")));
    } else if (!node.isObject()) {
      return Word.NOTHING;
    } else if (node.fields().keySet().equals(Set.of(Values.UNORDERED))) {
      return new Items(node.get(Values.UNORDERED).list(Value::of), false);
    }
    Map<String, Value> fields = new TreeMap<>();
    node.fields().forEach((name, field) -> fields.put(name, of(field)));
    return new Fields(fields);
  }

  /** The Euclidean norm of the numbers in it. */
  double norm();

  double distance(Value other);

  /** Text, without its white space. */
  record Word(String text) implements Value {
    /** An absent value, or a number that is not finite. */
    static final Word NOTHING = new Word(" ");

    @Override
    public double norm() {
      return 0;
    }

    @Override
    public double distance(Value other) {
      return equals(other) ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  /** A number; exact too, unless it is written like a double. */
  record Numeric(Complex rounded, Optional<GaussianRational> exact) implements Value {
    static final Numeric ZERO = new Numeric(Complex.ZERO, Optional.of(GaussianRational.ZERO));
    private static final Pattern DOUBLE =
        Pattern.compile("-?\\d{1,8}\\.\\d{1,21}(E-?([12]?\\d?\\d))?");
    private static final Pattern EXACT =
        Pattern.compile("[-+*/ .\\deEi()]*\\d[-+*/ .\\deEi()]*|-?i");

    static Optional<Value> parse(Document node) {
      if (DOUBLE.matcher(node.text()).matches()) {
        return Optional.of(
            new Numeric(Complex.of(Double.parseDouble(node.text())), Optional.empty()));
      }
      try {
        return Optional.of(node)
            .filter(scalar -> EXACT.matcher(scalar.text()).matches())
            .map(Document::exact)
            .map(exact -> new Numeric(exact.toComplex(), Optional.of(exact)));
      } catch (LocusException e) {
        return Optional.empty();
      }
    }

    @Override
    public double norm() {
      return rounded.abs();
    }

    @Override
    public double distance(Value other) {
      if (other instanceof Items pair && pair.items().size() == 2) {
        return Math.hypot(
            real(rounded.re()).distance(pair.items().get(0)),
            real(rounded.im()).distance(pair.items().get(1)));
      } else if (!(other instanceof Numeric number)) {
        return Double.POSITIVE_INFINITY;
      } else if (exact.isPresent() && number.exact.isPresent()) {
        return exact.equals(number.exact)
            ? 0
            : Math.max(Double.MIN_VALUE, exact.get().minus(number.exact.get()).toComplex().abs());
      } else {
        return rounded.minus(number.rounded).abs();
      }
    }

    private static Numeric real(double value) {
      return new Numeric(Complex.of(value), Optional.empty());
    }
  }

  /** A list, or a pair that stands for a complex number. */
  record Items(List<Value> items, boolean ordered) implements Value {
    @Override
    public double norm() {
      return items.stream().mapToDouble(Value::norm).reduce(0, Math::hypot);
    }

    @Override
    public double distance(Value other) {
      if (other instanceof Numeric) {
        return other.distance(this);
      } else if (!(other instanceof Items list) || list.items.size() != items.size()) {
        return Double.POSITIVE_INFINITY;
      } else if (ordered && list.ordered) {
        return IntStream.range(0, items.size())
            .mapToDouble(i -> items.get(i).distance(list.items.get(i)))
            .reduce(0, Math::hypot);
      } else {
        return matchedDistance(new ArrayList<>(list.items));
      }
    }

    /** Pairs each item with the nearest one that is left. */
    private double matchedDistance(List<Value> left) {
      double total = 0;
      for (Value item : items) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < left.size() && least > 0; i++) {
          double distance = item.distance(left.get(i));
          if (distance < least) {
            least = distance;
            nearest = i;
          }
        }
        left.remove(nearest);
        total = Math.hypot(total, least);
      }
      return total;
    }
  }

  /** Named values. A number that one side lacks is zero, as a polynomial's coefficient is. */
  record Fields(Map<String, Value> fields) implements Value {
    @Override
    public double norm() {
      return fields.values().stream().mapToDouble(Value::norm).reduce(0, Math::hypot);
    }

    @Override
    public double distance(Value other) {
      return other instanceof Fields map
          ? Stream.concat(fields.keySet().stream(), map.fields.keySet().stream())
              .distinct()
              .mapToDouble(
                  name ->
                      fields
                          .getOrDefault(name, Numeric.ZERO)
                          .distance(map.fields.getOrDefault(name, Numeric.ZERO)))
              .reduce(0, Math::hypot)
          : Double.POSITIVE_INFINITY;
    }
  }
}
