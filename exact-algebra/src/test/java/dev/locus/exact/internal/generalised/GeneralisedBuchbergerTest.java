package dev.locus.exact.internal.generalised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.ring.PrimeField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeneralisedBuchbergerTest {
  private static final PrimeField FIELD = new PrimeField(101);

  /** An order that shows only its SPI, as a plugin's would. */
  private record Opaque(TermOrder inner) implements TermOrder {
    @Override
    public String name() {
      return inner.name();
    }

    @Override
    public int variables() {
      return inner.variables();
    }

    @Override
    public boolean isDegreeCompatible() {
      return inner.isDegreeCompatible();
    }

    @Override
    public List<List<Monomial>> cones() {
      return inner.cones();
    }

    @Override
    public int compare(Monomial a, Monomial b) {
      return inner.compare(a, b);
    }
  }

  @Property(tries = 60)
  void regionsHoldExactlyTheLeadingTermsOfMultiples(@ForAll long seed) {
    Random random = new Random(seed);
    TermOrder order = order(random);
    FreeModule<Long> module = module(order);
    Divisor<Long> f = module.divisor(vector(random, order.variables(), 2, 3));
    for (Monomial t : box(order.variables(), order.variables() == 2 ? 14 : 7)) {
      ModuleTerm top =
          f.support().stream().map(term -> term.times(t)).max(module.order()).orElseThrow();
      for (ModuleTerm term : f.support()) {
        ModuleTerm moved = term.times(t);
        assertThat(
                f.leads().stream()
                    .anyMatch(
                        lead ->
                            lead.term().equals(term)
                                && lead.covers(moved.monomial().exponents(), term.component())))
            .isEqualTo(moved.equals(top));
      }
    }
  }

  @Property(tries = 60)
  void closedFormsForBoxesAgreeWithHilbertBases(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(2);
    BoxOrder order = new BoxOrder(random.ints(n, 1, n == 2 ? 20 : 6).toArray());
    Map<ModuleTerm, Long> vector = vector(random, n, 2, 3);
    Divisor<Long> fast = module(order).divisor(vector);
    Divisor<Long> plain = module(new Opaque(order)).divisor(vector);
    for (int cone = 0; cone < n; cone++) {
      assertThat(fast.leads().get(cone).term()).isEqualTo(plain.leads().get(cone).term());
      assertThat(fast.leads().get(cone).region().generators())
          .containsExactlyInAnyOrderElementsOf(plain.leads().get(cone).region().generators());
    }
  }

  /** Proposition 3.3 with no pair left out, and equality of the submodules by an ordinary order. */
  @Property(tries = 80)
  void everySVectorOfTheReducedBasisReducesToZero(@ForAll long seed) {
    Random random = new Random(seed);
    TermOrder order = order(random);
    FreeModule<Long> module = module(order);
    int rank = 1 + random.nextInt(2);
    List<Map<ModuleTerm, Long>> generators =
        Stream.generate(
                () -> vector(random, order.variables(), rank, order.variables() == 2 ? 3 : 2))
            .limit(2 + random.nextInt(rank))
            .toList();
    List<Divisor<Long>> basis =
        GeneralisedBuchberger.reduced(module, GeneralisedBuchberger.basis(module, generators));

    for (Divisor<Long> f : basis) {
      for (Divisor<Long> g : basis.subList(0, basis.indexOf(f))) {
        for (int cone = 0; cone < f.leads().size(); cone++) {
          requireZeroRemainders(module, f.leads().get(cone), g.leads().get(cone), basis);
        }
      }
    }
    FreeModule<Long> ordinary = module(StandardOrders.DEGREVLEX.onTerms(order.variables()));
    List<Map<ModuleTerm, Long>> ordinaryBasis = reduced(ordinary, generators);
    assertThat(reduced(ordinary, basis.stream().map(Divisor::vector).toList()))
        .isEqualTo(ordinaryBasis);
    OrderChange.of(ordinary, ordinaryBasis.stream().map(ordinary::divisor).toList(), rank, module)
        .ifPresent(
            converted ->
                assertThat(converted)
                    .extracting(Divisor::vector)
                    .isEqualTo(basis.stream().map(Divisor::vector).toList()));
    assertThat(reduced(module, ordinaryBasis))
        .isEqualTo(basis.stream().map(Divisor::vector).toList());
  }

  @Example
  void aLimitEndsTheRunAndSaysHowToRaiseIt() {
    FreeModule<Long> module =
        new FreeModule<>(FIELD, new BoxOrder(999_983, 1), new Effort(10_000, "raise it", () -> {}));
    Random random = new Random(1);
    assertThatThrownBy(
            () ->
                GeneralisedBuchberger.basis(
                    module, List.of(vector(random, 2, 1, 4), vector(random, 2, 1, 4))))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageEndingWith("10,000 steps; raise it");
  }

  private static void requireZeroRemainders(
      FreeModule<Long> module,
      Divisor.Lead<Long> f,
      Divisor.Lead<Long> g,
      List<Divisor<Long>> basis) {
    if (f.term().component() == g.term().component()) {
      for (Monomial r : f.region().meet(g.region()).generators()) {
        NavigableMap<ModuleTerm, Long> s = module.sorted(Map.of());
        module.addMultiple(s, g.coefficient(), r.dividedBy(f.term().monomial()), f.divisor());
        module.addMultiple(
            s, FIELD.negate(f.coefficient()), r.dividedBy(g.term().monomial()), g.divisor());
        assertThat(module.remainder(s, basis)).isEmpty();
      }
    }
  }

  private static List<Map<ModuleTerm, Long>> reduced(
      FreeModule<Long> module, List<Map<ModuleTerm, Long>> generators) {
    return GeneralisedBuchberger.reduced(module, GeneralisedBuchberger.basis(module, generators))
        .stream()
        .map(Divisor::vector)
        .toList();
  }

  private static FreeModule<Long> module(TermOrder order) {
    return new FreeModule<>(FIELD, order, Effort.unlimited());
  }

  private static TermOrder order(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> new BoxOrder(random.ints(2, 1, 8).toArray());
      case 1 -> GeneralisedOrders.BOX.onTerms(random.nextInt(1, 4) + ",2:deglex", 2);
      case 2 -> new BoxOrder(random.ints(3, 1, 4).toArray());
      default ->
          GeneralisedOrders.FAN.onTerms(
              random.nextInt(2, 5) + ",1/1,1/2," + random.nextInt(3, 6), 2);
    };
  }

  private static Map<ModuleTerm, Long> vector(Random random, int variables, int rank, int side) {
    Map<ModuleTerm, Long> vector = new HashMap<>();
    for (int terms = 2 + random.nextInt(3); terms > 0; terms--) {
      vector.put(
          new ModuleTerm(
              Monomial.of(random.ints(variables, 0, side).toArray()), random.nextInt(rank)),
          random.nextLong(1, FIELD.prime()));
    }
    return vector;
  }

  private static List<Monomial> box(int variables, int side) {
    List<Monomial> terms = List.of(Monomial.one(variables));
    for (int j = 0; j < variables; j++) {
      int variable = j;
      terms =
          terms.stream()
              .flatMap(
                  term ->
                      IntStream.range(0, side)
                          .mapToObj(power -> term.withExponent(variable, power)))
              .toList();
    }
    return terms;
  }
}
