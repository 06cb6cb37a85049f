package dev.locus.api.formulas;

import dev.locus.api.Result;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The verdict on a claim, with its evidence.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param claim the difference of the claim's sides, multiplied out
 * @param certificate if it is proved: terms whose sum is {@code claim}, as expansion has confirmed
 * @param counterexample if it is disproved
 * @param invertible the matrices that were taken to be invertible, and the scalars taken not to be
 *     zero
 * @param reason a sentence on how the verdict was reached, or why none was
 */
public record ProofResult(
    String method,
    List<String> warnings,
    Formula claim,
    Optional<List<CertificateTerm>> certificate,
    Optional<Counterexample> counterexample,
    List<Formula> invertible,
    String reason)
    implements Result {
  /** What the evidence shows. */
  public enum Verdict {
    PROVED,
    DISPROVED,
    UNDECIDED;

    /** The name in lower case. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The term left · assumption · right.
   *
   * @param entry for a claim on block matrices the row and column, from 1, whose sum holds the
   *     term; else empty
   * @param left a product with its coefficient
   * @param assumption a polynomial that is zero
   * @param right a product
   * @param origin why the assumption is zero
   */
  public record CertificateTerm(
      List<Integer> entry, Formula left, Formula assumption, Formula right, String origin) {
    public CertificateTerm {
      entry = List.copyOf(entry);
    }
  }

  /**
   * Exact values that meet the hypotheses and break the claim.
   *
   * @param matrices the rows of each symbol
   * @param parameters the value of each scalar
   * @param functions the polynomial that stands for each analytic function
   * @param entry for a claim on block matrices the row and column, from 1, that fail; else empty
   * @param value the rows of the claim, or of that entry of it, which should have been zero
   */
  public record Counterexample(
      Map<String, List<List<Rational>>> matrices,
      Map<String, Rational> parameters,
      Map<String, Polynomial<Rational>> functions,
      List<Integer> entry,
      List<List<Rational>> value) {
    public Counterexample {
      matrices = Collections.unmodifiableMap(new TreeMap<>(matrices));
      parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
      functions = Collections.unmodifiableMap(new TreeMap<>(functions));
      entry = List.copyOf(entry);
      value = List.copyOf(value);
    }
  }

  public ProofResult {
    warnings = List.copyOf(warnings);
    certificate = certificate.map(List::copyOf);
    invertible = List.copyOf(invertible);
  }

  public Verdict verdict() {
    return certificate.isPresent()
        ? Verdict.PROVED
        : counterexample.isPresent() ? Verdict.DISPROVED : Verdict.UNDECIDED;
  }
}
