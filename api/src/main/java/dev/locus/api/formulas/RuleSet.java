package dev.locus.api.formulas;

import dev.locus.api.BadInputException;
import java.util.Arrays;

/** The settings of Helton, Stankus and Wavrik's Sections III and IV, in the symbols x and y. */
public enum RuleSet {
  /** x and its resolvents at the scalars lambda and mu. */
  RESOL("RESOL"),
  /** x, y and the inverses of x, y, 1 − xy and 1 − yx. */
  EB("EB"),
  /** EB with the inverses of 1 − x and 1 − y. */
  PRE_NF("preNF"),
  /** preNF with the square roots of 1 − xy and 1 − yx. */
  NF("NF"),
  /** x, y, their inverses, their resolvents at lambda, and h(xy) and h(yx) for an analytic h. */
  GENR("GENR");

  private final String label;

  RuleSet(String label) {
    this.label = label;
  }

  /** The set with the paper's name, in any case. */
  public static RuleSet named(String name) {
    return Arrays.stream(values())
        .filter(set -> set.label.equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.unknown(
                    "rule set", name, Arrays.stream(values()).map(RuleSet::toString).toList()));
  }

  /** The paper's name. */
  @Override
  public String toString() {
    return label;
  }
}
