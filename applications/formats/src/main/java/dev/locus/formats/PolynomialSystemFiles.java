package dev.locus.formats;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.roots.DecimalComplex;
import dev.locus.api.roots.GroebnerBasis;
import dev.locus.api.roots.GroebnerProblem;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.RootOptions;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.api.systems.RationalFunction;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.roots.SystemText;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * Reads polynomial systems from JSON, YAML, msolve's and PHCpack's files, and writes the results.
 */
public final class PolynomialSystemFiles {
  private PolynomialSystemFiles() {}

  /**
   * Reads {@code {variables, equations}}, with an optional {@code characteristic} and {@code
   * order}.
   */
  public static GroebnerProblem readGroebner(Path file) {
    return SystemText.read(file).groebnerProblem();
  }

  /** Reads {@code {variables, equations}}, with an optional {@code function}. */
  public static RootProblem readRoots(Path file) {
    return SystemText.read(file).rootProblem();
  }

  /** Reads a polynomial, or any formula that combines polynomials with + − * / and powers. */
  public static RationalFunction parseFunction(String text, List<String> variables) {
    return SystemText.function(text, variables);
  }

  /** Numbers with more digits than a double holds are written as strings. */
  public static String toJson(Roots result) {
    OptionalLong expected = result.count().withMultiplicity();
    List<Object> values =
        result.criticalValues().stream()
            .map(value -> number(value, value.isReal(), result.digits()))
            .toList();
    return Json.of(result)
        .put("backend", result.backend())
        .put("variables", result.variables())
        .put("complete", result.isComplete())
        .put("dimension", result.count().dimension())
        .put("solutionsFound", result.found())
        .put("solutionsExpected", expected.stream().boxed().findFirst())
        .put("countedBy", result.count().source().name().toLowerCase(Locale.ROOT))
        .put("methodsAgree", result.methodsAgree())
        .put(
            "solutions",
            result.solutions().stream().map(root -> json(root, result.digits())).toList())
        .put("criticalValues", Optional.of(values).filter(list -> !list.isEmpty()))
        .toString();
  }

  public static String toJson(GroebnerBasis result) {
    return Json.of(result)
        .put("variables", result.variables())
        .put("order", result.order())
        .put("characteristic", result.characteristic())
        .put("basis", result.basis().stream().map(Polynomial::toString).toList())
        .put("proved", result.proved())
        .toString();
  }

  private static Json json(Root root, int digits) {
    return new Json()
        .put("point", root.point().stream().map(z -> number(z, root.isReal(), digits)).toList())
        .put("multiplicity", root.multiplicity())
        .put("real", root.isReal())
        .put("residual", root.residual())
        .put("value", root.value().map(value -> number(value, value.isReal(), digits)));
  }

  private static Object number(DecimalComplex z, boolean real, int digits) {
    Complex rounded = z.toComplex();
    boolean inRange =
        rounded.isFinite()
            && (rounded.abs() >= Double.MIN_NORMAL || (z.isReal() && z.re().signum() == 0));
    if (digits <= RootOptions.DOUBLE_DIGITS && inRange) {
      return real ? (Object) rounded.re() : rounded;
    }
    return real
        ? z.toString()
        : Stream.of(z.re(), z.im())
            .map(part -> new DecimalComplex(part, BigDecimal.ZERO).toString())
            .toList();
  }
}
