package dev.locus.formats.internal.roots;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.roots.GroebnerProblem;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.systems.RationalFunction;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.parse.RationalFunctionReader;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.exact.internal.ring.PrimeField;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.exact.internal.ring.Residues;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.InputFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A polynomial system as its file gives it, before a field is chosen. */
public final class SystemText {
  private final String source;
  private final List<String> variables;
  private final List<Formula> equations;
  private final long characteristic;
  private final Map<String, Formula> extras;

  /** The extras are the optional keys that hold text. */
  SystemText(
      String source,
      List<String> variables,
      List<Formula> equations,
      long characteristic,
      Map<String, Formula> extras) {
    this.source = source;
    this.variables = variables;
    this.equations = equations;
    this.characteristic = characteristic;
    this.extras = extras;
  }

  /** Reads a file in the format that its content shows. */
  public static SystemText read(Path file) {
    return parse(InputFile.text(file), InputFile.name(file));
  }

  /** Parses a text in the format that it shows; {@code source} names it in errors. */
  public static SystemText parse(String text, String source) {
    return PhcFormat.parse(text, source)
        .or(() -> MsolveFormat.parse(text, source))
        .orElseGet(() -> of(Document.parse(text, source)));
  }

  public GroebnerProblem groebnerProblem() {
    List<Polynomial<Rational>> generators = expand(Fields.RATIONALS);
    for (int k = 0; k < generators.size() && characteristic != 0; k++) {
      for (Polynomial.Term<Rational> term : generators.get(k).terms()) {
        if (Residues.of(term.coefficient().denominator(), characteristic) == 0) {
          throw new BadInputException(
              equations.get(k).place()
                  + ": the characteristic "
                  + characteristic
                  + " divides the denominator of "
                  + term.coefficient());
        }
      }
    }
    return placed(
        () ->
            new GroebnerProblem(
                variables,
                generators,
                characteristic,
                Optional.ofNullable(extras.get("order")).map(Formula::text)));
  }

  public RootProblem rootProblem() {
    if (characteristic != 0) {
      throw new BadInputException(
          source
              + ": roots are found in the complex numbers, so the characteristic must be 0, not "
              + characteristic
              + "; 'groebner --order lex' works modulo a prime");
    }
    RootProblem problem = RootProblem.of(variables, expand(Fields.GAUSSIAN_RATIONALS));
    Formula function = extras.get("function");
    return function == null
        ? problem
        : problem.withFunction(function.as(text -> function(text, variables)));
  }

  /** Reads a rational function with real coefficients, and cancels its common factors. */
  public static RationalFunction function(String text, List<String> variables) {
    return new RationalFunctionReader(new RationalFunctions(variables)).read(text).toFunction();
  }

  /** Reads a characteristic: 0 or a prime. */
  static long characteristic(String text) {
    if (!text.matches("\\d{1,18}")) {
      throw new BadInputException(
          "the characteristic must be 0 or a prime below 2^31, not '" + text + "'");
    }
    long value = Long.parseLong(text);
    return value == 0 ? 0 : new PrimeField(value).prime();
  }

  /** Reads a list of names, or one text with commas or spaces between them. */
  static List<String> names(Document names) {
    return names.isScalar()
        ? List.of(names.text().strip().split("[,\\s]+"))
        : names.list(Document::text);
  }

  /** A problem file, or a saved result whose basis stands for the equations. */
  private static SystemText of(Document document) {
    boolean saved =
        document.find("formatVersion").isPresent() && document.find("basis").isPresent();
    if (saved) {
      document.requireReadableVersion();
    } else {
      document.allowKeys("variables", "equations", "characteristic", "order", "function");
    }
    Map<String, Formula> extras = new HashMap<>();
    for (String key : List.of("order", "function")) {
      document.find(key).ifPresent(value -> extras.put(key, Formula.of(value)));
    }
    Document equations = document.get(saved ? "basis" : "equations");
    return new SystemText(
        document.place(),
        names(document.get("variables")),
        equations.isScalar() ? List.of(Formula.of(equations)) : equations.list(Formula::of),
        document
            .find("characteristic")
            .map(value -> value.as(SystemText::characteristic))
            .orElse(0L),
        extras);
  }

  private <C> List<Polynomial<C>> expand(Field<C> field) {
    placed(() -> GroebnerProblem.of(variables, List.of()));
    PolynomialReader<C> reader = new PolynomialReader<>(new PolynomialRing<>(field, variables));
    return equations.stream().map(equation -> equation.as(reader::read)).toList();
  }

  private <T> T placed(Supplier<T> build) {
    try {
      return build.get();
    } catch (BadInputException e) {
      throw e.at(source);
    }
  }
}
