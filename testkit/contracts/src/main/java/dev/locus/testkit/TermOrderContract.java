package dev.locus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The axioms of a {@link TermOrder}, ordinary or generalised. */
public abstract class TermOrderContract {
  /** The order under test. */
  protected abstract TermOrder order();

  @Provide
  protected Arbitrary<Monomial> terms() {
    return Generators.monomials(order().variables(), 4);
  }

  @Property
  public void isTotal(@ForAll("terms") Monomial a, @ForAll("terms") Monomial b) {
    assertThat(sign(a, b)).isEqualTo(-sign(b, a));
    assertThat(sign(a, b) == 0).isEqualTo(a.equals(b));
    assertThat(sign(a, Monomial.of(a.exponents()))).isZero();
  }

  @Property(tries = 300)
  public void isTransitive(
      @ForAll("terms") Monomial a, @ForAll("terms") Monomial b, @ForAll("terms") Monomial c) {
    if (sign(a, b) == sign(b, c)) {
      assertThat(sign(a, c)).isEqualTo(sign(a, b));
    }
  }

  @Property
  public void oneIsSmallest(@ForAll("terms") Monomial a) {
    assertThat(sign(Monomial.one(a.variables()), a)).isEqualTo(a.degree() == 0 ? 0 : -1);
  }

  @Property(tries = 300)
  public void respectsProductsWithinACone(@ForAll("terms") Monomial r, @ForAll long seed) {
    Random random = new Random(seed);
    for (List<Monomial> cone : order().cones()) {
      Monomial s = member(cone, random);
      Monomial t = member(cone, random);
      if (sign(r, s) < 0) {
        assertThat(sign(r.times(t), s.times(t))).isNegative();
      }
    }
  }

  @Property
  public void isDegreeCompatibleIfItSaysSo(
      @ForAll("terms") Monomial a, @ForAll("terms") Monomial b) {
    if (order().isDegreeCompatible() && a.degree() != b.degree()) {
      assertThat(sign(a, b)).isEqualTo(Integer.signum(a.degree() - b.degree()));
    }
  }

  private int sign(Monomial a, Monomial b) {
    return Integer.signum(order().compare(a, b));
  }

  private Monomial member(List<Monomial> rays, Random random) {
    Monomial member = Monomial.one(order().variables());
    for (Monomial ray : rays) {
      for (int copies = random.nextInt(5); copies > 0; copies--) {
        member = member.times(ray);
      }
    }
    return member;
  }
}
