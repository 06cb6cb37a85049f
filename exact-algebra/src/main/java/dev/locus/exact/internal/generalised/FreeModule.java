package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.ring.Field;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * K[x]^q with a generalised term order, and division in it (Pauer and Zampieri, Proposition 3.1 and
 * Remark 3.1). A vector is a map from terms to non-zero coefficients.
 *
 * @param <C> the coefficients
 */
public final class FreeModule<C> {
  private final Field<C> field;
  private final Comparator<ModuleTerm> order;
  private final List<Cone> cones;
  private final Effort effort;

  /** Terms compare by their monomials, and then by their components (Proposition 4.2). */
  public FreeModule(Field<C> field, TermOrder order, Effort effort) {
    this(field, termOverPosition(order), Cone.of(order, effort), effort);
  }

  private FreeModule(
      Field<C> field, Comparator<ModuleTerm> order, List<Cone> cones, Effort effort) {
    this.field = field;
    this.order = order;
    this.cones = cones;
    this.effort = effort;
  }

  /** The module in which the components from this one on outrank all before it. */
  public static <C> FreeModule<C> eliminating(
      int component, Field<C> field, TermOrder order, Effort effort) {
    return new FreeModule<>(
        field,
        Comparator.<ModuleTerm, Boolean>comparing(term -> term.component() >= component)
            .thenComparing(termOverPosition(order)),
        GeneralCone.of(order.requireOrdinary("elimination"), effort),
        effort);
  }

  public Field<C> field() {
    return field;
  }

  public Comparator<ModuleTerm> order() {
    return order;
  }

  int variables() {
    return cones.get(0).forms().variables();
  }

  public Effort effort() {
    return effort;
  }

  /** Terms that include the Hilbert basis of every cone. */
  public Set<Monomial> coneGenerators() {
    Set<Monomial> generators = new LinkedHashSet<>();
    for (Cone cone : cones) {
      for (int j = 0; j < cone.forms().variables(); j++) {
        long[] bounds = new long[cone.forms().size()];
        bounds[j] = 1;
        generators.addAll(cone.minimalPoints(bounds));
      }
    }
    return generators;
  }

  /** A non-zero vector, ready to divide by. */
  public Divisor<C> divisor(Map<ModuleTerm, C> vector) {
    effort.spend((long) vector.size() * cones.size());
    return new Divisor<>(sorted(vector), cones, order);
  }

  /** The remainder of which no term leads a multiple of a divisor. */
  public NavigableMap<ModuleTerm, C> remainder(
      Map<ModuleTerm, C> vector, List<Divisor<C>> divisors) {
    NavigableMap<ModuleTerm, C> rest = sorted(vector);
    NavigableMap<ModuleTerm, C> remainder = new TreeMap<>(order);
    for (reduceTop(rest, divisors, (divisor, shift) -> {});
        !rest.isEmpty();
        reduceTop(rest, divisors, (divisor, shift) -> {})) {
      Map.Entry<ModuleTerm, C> top = rest.pollLastEntry();
      remainder.put(top.getKey(), top.getValue());
    }
    return remainder;
  }

  /** The first divisor with a multiple that this term leads, in the part it plays there. */
  public static <C> Divisor.@Nullable Lead<C> leadAt(
      int[] exponents, int component, List<Divisor<C>> divisors) {
    for (Divisor<C> divisor : divisors) {
      for (Divisor.Lead<C> lead : divisor.leads()) {
        if (lead.covers(exponents, component)) {
          return lead;
        }
      }
    }
    return null;
  }

  /**
   * Proposition 3.1, in place: cancels the leading term for as long as a multiple tf of a divisor
   * has it, and tells each f and t. The quotient is by lc(tf), where the paper prints lc(f).
   */
  void reduceTop(
      NavigableMap<ModuleTerm, C> vector,
      List<Divisor<C>> divisors,
      BiConsumer<Divisor<C>, Monomial> used) {
    while (!vector.isEmpty()) {
      Map.Entry<ModuleTerm, C> top = vector.lastEntry();
      effort.spend(1 + divisors.size() / 4);
      Divisor.Lead<C> lead =
          leadAt(top.getKey().monomial().exponents(), top.getKey().component(), divisors);
      if (lead == null) {
        return;
      }
      Monomial shift = top.getKey().monomial().dividedBy(lead.term().monomial());
      addMultiple(
          vector,
          field.negate(field.divide(top.getValue(), lead.coefficient())),
          shift,
          lead.divisor());
      used.accept(lead.divisor(), shift);
    }
  }

  /** Adds c·t·f to a vector. */
  void addMultiple(
      NavigableMap<ModuleTerm, C> vector, C factor, Monomial shift, Divisor<C> divisor) {
    for (int k = 0; k < divisor.support().size(); k++) {
      addProduct(
          vector, divisor.support().get(k).times(shift), factor, divisor.coefficients().get(k));
    }
  }

  /** Adds a·b times a term to a vector. Neither factor is zero. */
  public void addProduct(Map<ModuleTerm, C> vector, ModuleTerm term, C a, C b) {
    effort.spend(2);
    vector.merge(
        term,
        effort.paid(field.multiply(a, b)),
        (old, product) -> {
          C sum = field.add(old, product);
          return field.isZero(sum) ? null : sum;
        });
  }

  NavigableMap<ModuleTerm, C> sorted(Map<ModuleTerm, C> vector) {
    NavigableMap<ModuleTerm, C> sorted = new TreeMap<>(order);
    sorted.putAll(vector);
    return sorted;
  }

  private static Comparator<ModuleTerm> termOverPosition(TermOrder order) {
    return (a, b) -> {
      int sign = order.compare(a.monomial(), b.monomial());
      return sign != 0 ? sign : Integer.compare(a.component(), b.component());
    };
  }
}
