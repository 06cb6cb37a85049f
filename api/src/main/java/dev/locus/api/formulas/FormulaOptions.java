package dev.locus.api.formulas;

import dev.locus.api.BadInputException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** The bounds on a Gröbner basis, which is often infinite, and the form of the answer. */
public final class FormulaOptions {
  private static final int DEGREE_LIMIT = 1000;
  private static final FormulaOptions DEFAULTS =
      new FormulaOptions(OptionalInt.empty(), 100_000, Optional.empty(), false, false);

  private final OptionalInt maxDegree;
  private final int maxSize;
  private final Optional<Duration> maxTime;
  private final boolean normalForm;
  private final boolean certify;

  private FormulaOptions(
      OptionalInt maxDegree,
      int maxSize,
      Optional<Duration> maxTime,
      boolean normalForm,
      boolean certify) {
    this.maxDegree = maxDegree;
    this.maxSize = maxSize;
    this.maxTime = maxTime;
    this.normalForm = normalForm;
    this.certify = certify;
  }

  /** At most 100,000 rules; each kind of problem chooses its own bounds on degree and work. */
  public static FormulaOptions defaults() {
    return DEFAULTS;
  }

  /** Resolves only the overlaps of at most this many factors. */
  public FormulaOptions withMaxDegree(int degree) {
    if (degree < 1 || degree > DEGREE_LIMIT) {
      throw new BadInputException(
          "maxDegree must be from 1 to " + DEGREE_LIMIT + ", not " + degree);
    }
    return new FormulaOptions(OptionalInt.of(degree), maxSize, maxTime, normalForm, certify);
  }

  /** Stops before the step that would take the basis past this many rules. */
  public FormulaOptions withMaxSize(int rules) {
    if (rules < 1) {
      throw new BadInputException("maxSize must be positive, not " + rules);
    }
    return new FormulaOptions(maxDegree, rules, maxTime, normalForm, certify);
  }

  /**
   * Replaces the default bound on work by one on time. Unlike a time-out, it ends in an answer from
   * the rules that were found.
   */
  public FormulaOptions withMaxTime(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new BadInputException("maxSeconds must be positive");
    }
    return new FormulaOptions(maxDegree, maxSize, Optional.of(time), normalForm, certify);
  }

  /** Makes a simplification give the multiplied-out normal form, even where that is longer. */
  public FormulaOptions withNormalForm(boolean always) {
    return new FormulaOptions(maxDegree, maxSize, maxTime, always, certify);
  }

  /** Makes a completion check even its large modular steps over Q. */
  public FormulaOptions withCertify(boolean always) {
    return new FormulaOptions(maxDegree, maxSize, maxTime, normalForm, always);
  }

  public OptionalInt maxDegree() {
    return maxDegree;
  }

  public int maxSize() {
    return maxSize;
  }

  public Optional<Duration> maxTime() {
    return maxTime;
  }

  public boolean normalForm() {
    return normalForm;
  }

  public boolean certify() {
    return certify;
  }
}
