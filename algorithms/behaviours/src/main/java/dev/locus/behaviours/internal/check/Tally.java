package dev.locus.behaviours.internal.check;

import static java.util.Objects.requireNonNull;

import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.behaviours.internal.conditions.Condition;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.generalised.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Evaluates conditions on an observation, and remembers what the verdict needs. */
final class Tally {
  private final DifferenceModel model;
  private final Observation data;
  private final boolean keeps;
  private final List<Condition> kept = new ArrayList<>();
  private final Set<Integer> suspects = new TreeSet<>();
  private long conditions;
  private long broken;
  private @Nullable Condition worst;
  private double worstSize;

  /** A tally that {@code keeps} all conditions, or else takes no memory for them. */
  Tally(DifferenceModel model, Observation data, boolean keeps) {
    this.model = model;
    this.data = data;
    this.keeps = keeps;
  }

  void add(Condition condition) {
    conditions++;
    if (keeps) {
      kept.add(condition);
    }
    if (condition.form().vanishesOn(data, condition.cells(), model.characteristic())) {
      return;
    }
    if (broken++ == 0) {
      Arrays.stream(condition.cells()).forEach(suspects::add);
    }
    suspects.removeIf(
        suspect -> Arrays.stream(condition.cells()).noneMatch(cell -> cell == suspect));
    double size =
        model.characteristic() == 0
            ? Math.abs(condition.form().normalised(data, condition.cells()))
            : 0;
    if (worst == null || size > worstSize) {
      worst = condition;
      worstSize = size;
    }
  }

  long conditions() {
    return conditions;
  }

  long broken() {
    return broken;
  }

  List<Condition> kept() {
    return kept;
  }

  /** The worst of the broken conditions, of which there must be one. */
  Verdict.Witness witness() {
    Condition condition = requireNonNull(worst);
    Map<ModuleTerm, Rational> vector = new LinkedHashMap<>();
    for (int k = 0; k < condition.cells().length; k++) {
      Verdict.Cell cell = cell(condition.cells()[k]);
      vector.put(
          new ModuleTerm(cell.at(), cell.component()), condition.form().coefficients().get(k));
    }
    return new Verdict.Witness(
        cell(condition.lead()).at(),
        new DifferenceEquation(
            Scalars.RATIONALS.polynomials(vector, model.variables(), data.components())),
        Scalars.of(model.characteristic())
            .reduce(condition.form().on(data, condition.cells()).exact()),
        suspects.stream().map(this::cell).toList());
  }

  private Verdict.Cell cell(int cell) {
    return new Verdict.Cell(
        Monomial.of(data.window().point(cell / data.components())), cell % data.components());
  }
}
