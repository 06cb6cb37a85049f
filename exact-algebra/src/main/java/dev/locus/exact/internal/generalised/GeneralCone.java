package dev.locus.exact.internal.generalised;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cone of an order of which only the SPI is known: its rays and its comparison.
 *
 * <p>That suffices to find Tᵢ(f) exactly. For two terms l and s of f, the multipliers t with tl in
 * Tᵢ and ts in Tⱼ form a polyhedron with the recession cone Tᵢ ∩ Tⱼ. By Definition 2.2, a factor
 * from that cone does not change which of tl and ts is larger. So one comparison at each generator
 * of the polyhedron decides it for all t.
 */
final class GeneralCone implements Cone {
  private final Inequalities forms;
  private final List<Inequalities> decomposition;
  private final Monomial interior;
  private final Effort effort;

  private GeneralCone(
      Inequalities forms, List<Inequalities> decomposition, Monomial interior, Effort effort) {
    this.forms = forms;
    this.decomposition = decomposition;
    this.interior = interior;
    this.effort = effort;
  }

  static List<Cone> of(TermOrder order, Effort effort) {
    List<List<Monomial>> cones = order.cones();
    List<Inequalities> all =
        cones.size() == 1
            ? List.of(new Inequalities(order.variables(), List.of()))
            : cones.stream().map(rays -> Inequalities.ofRays(rays, effort)).toList();
    return IntStream.range(0, all.size())
        .<Cone>mapToObj(
            i ->
                new GeneralCone(
                    all.get(i),
                    all,
                    cones.get(i).stream().reduce(Monomial.one(order.variables()), Monomial::times),
                    effort))
        .toList();
  }

  @Override
  public Inequalities forms() {
    return forms;
  }

  /** Remark 2.3: moves the whole support into the cone, and compares there. */
  @Override
  public int leadingIndex(List<ModuleTerm> support, Comparator<ModuleTerm> order) {
    long[] zero = new long[forms.size()];
    Monomial shift = interior;
    for (ModuleTerm term : support) {
      while (!forms.reaches(term.monomial().times(shift).exponents(), zero)) {
        if (shift.degree() > Integer.MAX_VALUE / 4) {
          throw new BadInputException(
              "a cone of the term order is too narrow for exponents below 2^31");
        }
        shift = shift.times(shift);
      }
    }
    Monomial deep = shift;
    return support.indexOf(
        Collections.max(support, Comparator.comparing(term -> term.times(deep), order)));
  }

  @Override
  public Region leadingRegion(
      List<ModuleTerm> support, ModuleTerm lead, Comparator<ModuleTerm> order) {
    long[] multiples = new long[forms.size()];
    Arrays.setAll(multiples, form -> form < forms.variables() ? lead.monomial().exponent(form) : 0);
    Region region = new Region(this, List.of(multiples));
    for (ModuleTerm term : support) {
      if (decomposition.size() > 1 && !term.equals(lead)) {
        region = region.meet(above(term, lead, order));
      }
    }
    return region;
  }

  @Override
  public List<Monomial> minimalPoints(long[] bounds) {
    return HilbertBasis.minimalPoints(forms, bounds, effort);
  }

  /** The multiples of the lead, within this cone, that exceed the same multiple of the term. */
  private Region above(ModuleTerm term, ModuleTerm lead, Comparator<ModuleTerm> order) {
    int[] l = lead.monomial().exponents();
    int[] s = term.monomial().exponents();
    List<long[]> generators = new ArrayList<>();
    for (Inequalities other : decomposition) {
      Inequalities both = forms.and(other);
      long[] bounds = new long[both.size()];
      Arrays.setAll(
          bounds,
          form ->
              form < l.length
                  ? l[form]
                  : form < forms.size() ? 0 : both.height(form, l) - both.height(form, s));
      for (Monomial point : HilbertBasis.minimalPoints(both, bounds, effort)) {
        if (order.compare(
                term.moved(lead.monomial(), point), new ModuleTerm(point, lead.component()))
            < 0) {
          generators.add(forms.heights(point.exponents()));
        }
      }
    }
    return new Region(this, generators);
  }
}
