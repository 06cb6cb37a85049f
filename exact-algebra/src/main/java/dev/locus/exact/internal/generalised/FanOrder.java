package dev.locus.exact.internal.generalised;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.TermOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An order for the plane fans of Pauer and Zampieri's Example 2.2, for which the paper gives none.
 *
 * <p>Terms compare by φ(a) = Σ max(a₁z₂, a₂z₁), summed over the inner rays z, and by an ordinary
 * order where that ties. φ is convex and linear on each cone, so φ(rt) ≤ φ(r) + φ(t) ≤ φ(s) + φ(t)
 * = φ(st) whenever r &lt; s and s, t share a cone. With a single ray this is a {@link BoxOrder}.
 *
 * @param rays the inner rays, from the first axis towards the second
 * @param ties the ordinary order
 */
record FanOrder(List<Monomial> rays, TermOrder ties) implements TermOrder {
  private static final int MAX_RAYS = 100;
  private static final Pattern RAY = Pattern.compile("\\s*([0-9]{1,6})\\s*,\\s*([0-9]{1,6})\\s*");

  /** Reads {@code 2,1/1,2}: rays in any order, with or without the two axes. */
  static FanOrder parse(String parameters, TermOrder ties) {
    String name = "term order '" + new OrderName("fan", parameters) + "'";
    if (ties.variables() != 2) {
      throw new BadInputException(name + " is for 2 variables, not " + ties.variables());
    }
    SortedSet<Monomial> rays =
        new TreeSet<>(
            (a, b) ->
                Long.compare(
                    (long) a.exponent(1) * b.exponent(0), (long) a.exponent(0) * b.exponent(1)));
    for (String text : parameters.split("[/;]", -1)) {
      Matcher numbers = RAY.matcher(text);
      if (!numbers.matches()) {
        throw new BadInputException(
            name + " needs its rays as pairs of integers below a million: fan:2,1/1,2");
      }
      Monomial ray =
          Monomial.of(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
      if (ray.exponent(0) > 0 && ray.exponent(1) > 0 && !rays.add(ray)) {
        throw new BadInputException(name + " has the direction of " + text.strip() + " twice");
      }
    }
    if (rays.isEmpty() || rays.size() > MAX_RAYS) {
      throw new BadInputException(name + " needs from 1 to " + MAX_RAYS + " rays between the axes");
    }
    return new FanOrder(List.copyOf(rays), ties);
  }

  @Override
  public String name() {
    return rays.stream()
        .map(ray -> ray.exponent(0) + "," + ray.exponent(1))
        .collect(Collectors.joining("/", "fan:", TieBreak.suffix(ties)));
  }

  @Override
  public int variables() {
    return 2;
  }

  @Override
  public boolean isDegreeCompatible() {
    return false;
  }

  @Override
  public int compare(Monomial a, Monomial b) {
    int sign = Long.compare(level(a), level(b));
    return sign != 0 ? sign : ties.compare(a, b);
  }

  @Override
  public List<List<Monomial>> cones() {
    List<Monomial> all = new ArrayList<>(rays);
    all.add(0, Monomial.of(1, 0));
    all.add(Monomial.of(0, 1));
    return IntStream.range(1, all.size())
        .mapToObj(i -> List.of(all.get(i - 1), all.get(i)))
        .toList();
  }

  private long level(Monomial a) {
    long sum = 0;
    for (Monomial ray : rays) {
      sum +=
          Math.max((long) a.exponent(0) * ray.exponent(1), (long) a.exponent(1) * ray.exponent(0));
    }
    return sum;
  }
}
