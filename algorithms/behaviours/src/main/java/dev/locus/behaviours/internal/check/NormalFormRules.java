package dev.locus.behaviours.internal.check;

import dev.locus.api.math.Monomial;
import dev.locus.exact.internal.generalised.FreeModule;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.ring.Field;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rules m − NF(m) of an ordinary order. A solution takes any values at the standard terms, and
 * at m that of NF(m). So the conditions on a window are the linear relations among its normal
 * forms, which remain when the standard terms outside it are eliminated.
 *
 * @param <C> the coefficients
 */
final class NormalFormRules<C> implements Rules<C> {
  private final Basis<C> basis;
  private final Map<ModuleTerm, Map<ModuleTerm, C>> normalForms = new HashMap<>();

  NormalFormRules(Basis<C> basis) {
    this.basis = basis;
  }

  @Override
  public Basis<C> basis() {
    return basis;
  }

  @Override
  public @Nullable Rule<C> at(int[] exponents, int component) {
    if (FreeModule.leadAt(exponents, component, basis.vectors()) == null) {
      return null;
    }
    Field<C> field = basis.scalars().field();
    ModuleTerm term = new ModuleTerm(Monomial.of(exponents), component);
    Map<ModuleTerm, C> vector = new LinkedHashMap<>(Map.of(term, field.one()));
    normalForms
        .computeIfAbsent(term, key -> basis.module().remainder(congruentTo(term), basis.vectors()))
        .forEach((standard, c) -> vector.put(standard, field.negate(c)));
    return new Rule<>(vector, term.monomial(), basis.scalars());
  }

  @Override
  public boolean staysInBox() {
    return false;
  }

  /** xⱼ·NF(m/xⱼ) if that normal form is known, which saves most of the division; else m itself. */
  private Map<ModuleTerm, C> congruentTo(ModuleTerm term) {
    int n = term.monomial().variables();
    for (int j = n - 1; j >= 0; j--) {
      Map<ModuleTerm, C> before =
          term.monomial().exponent(j) == 0
              ? null
              : normalForms.get(
                  new ModuleTerm(term.monomial().dividedByVariable(j), term.component()));
      if (before != null) {
        Monomial variable = Monomial.variable(n, j);
        return before.entrySet().stream()
            .collect(
                Collectors.toMap(entry -> entry.getKey().times(variable), Map.Entry::getValue));
      }
    }
    return Map.of(term, basis.scalars().field().one());
  }
}
