package dev.locus.exact.internal.generalised;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * A non-zero vector f of polynomials with what each cone Tᵢ makes of it: ltᵢ(f), lcᵢ(f) and the
 * terms Tᵢ(f)·ltᵢ(f) that lead its multiples (Pauer and Zampieri, Definitions 2.3 and 2.4).
 *
 * @param <C> the coefficients
 */
public final class Divisor<C> {
  private final List<ModuleTerm> support;
  private final List<C> coefficients;
  private final List<Lead<C>> leads;

  /**
   * The part that a divisor plays in one cone.
   *
   * @param <C> the coefficients
   */
  public static final class Lead<C> {
    private final Divisor<C> divisor;
    private final int index;
    private final Region region;

    private Lead(Divisor<C> divisor, int index, Region region) {
      this.divisor = divisor;
      this.index = index;
      this.region = region;
    }

    public Divisor<C> divisor() {
      return divisor;
    }

    /** ltᵢ(f). */
    public ModuleTerm term() {
      return divisor.support.get(index);
    }

    /** lcᵢ(f). */
    public C coefficient() {
      return divisor.coefficients.get(index);
    }

    /** Whether the term with these exponents is lt(tf) for some t, and lies in the cone. */
    public boolean covers(int[] exponents, int component) {
      return term().component() == component && region.contains(exponents);
    }

    Region region() {
      return region;
    }
  }

  Divisor(NavigableMap<ModuleTerm, C> vector, List<Cone> cones, Comparator<ModuleTerm> order) {
    support = List.copyOf(vector.descendingKeySet());
    coefficients = List.copyOf(vector.descendingMap().values());
    List<Lead<C>> parts = new ArrayList<>();
    for (Cone cone : cones) {
      int index = cone.leadingIndex(support, order);
      parts.add(new Lead<>(this, index, cone.leadingRegion(support, support.get(index), order)));
    }
    leads = List.copyOf(parts);
  }

  /** The terms, largest first. */
  public List<ModuleTerm> support() {
    return support;
  }

  /** The coefficients of the terms. */
  public List<C> coefficients() {
    return coefficients;
  }

  /** One for each cone. */
  public List<Lead<C>> leads() {
    return leads;
  }

  /** The terms with their coefficients, largest first. */
  public Map<ModuleTerm, C> vector() {
    Map<ModuleTerm, C> vector = new LinkedHashMap<>();
    for (int k = 0; k < support.size(); k++) {
      vector.put(support.get(k), coefficients.get(k));
    }
    return vector;
  }

  /**
   * Whether it is evident that every leading term of the other's multiples is one of this one's.
   */
  boolean supersedes(Divisor<C> other) {
    return IntStream.range(0, leads.size())
        .allMatch(
            i ->
                leads.get(i).term().component() == other.leads.get(i).term().component()
                    && leads.get(i).region.evidentlyHolds(other.leads.get(i).region));
  }
}
