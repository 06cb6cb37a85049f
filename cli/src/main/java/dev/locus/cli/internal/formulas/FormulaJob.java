package dev.locus.cli.internal.formulas;

import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.MatrixShape;
import dev.locus.api.formulas.Notation;
import dev.locus.api.formulas.RuleSet;
import dev.locus.api.formulas.Trait;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.FormulaFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that the commands on formulas share. They add to what a file says. */
abstract class FormulaJob extends Job {
  static final String ASSUME = "--assume";

  @Option(
      names = ASSUME,
      paramLabel = "EQUATION",
      description = "An assumption; without '=', it means '= 0'. Repeatable.")
  private List<String> assumptions = new ArrayList<>();

  @Option(names = "--symmetric", paramLabel = "A", split = ",", description = "Declare tp(A) = A.")
  private List<String> symmetric = new ArrayList<>();

  @Option(names = "--skew", paramLabel = "A", split = ",", description = "Declare tp(A) = -A.")
  private List<String> skew = new ArrayList<>();

  @Option(names = "--hermitian", paramLabel = "A", split = ",", description = "Declare adj(A) = A.")
  private List<String> hermitian = new ArrayList<>();

  @Option(
      names = "--invertible",
      paramLabel = "A",
      split = ",",
      description = "Declare that inv(A) exists.")
  private List<String> invertible = new ArrayList<>();

  @Option(
      names = "--orthogonal",
      paramLabel = "A",
      split = ",",
      description = "Declare tp(A) = inv(A).")
  private List<String> orthogonal = new ArrayList<>();

  @Option(
      names = "--unitary",
      paramLabel = "A",
      split = ",",
      description = "Declare adj(A) = inv(A).")
  private List<String> unitary = new ArrayList<>();

  @Option(names = "--idempotent", paramLabel = "A", split = ",", description = "Declare A*A = A.")
  private List<String> idempotent = new ArrayList<>();

  @Option(
      names = "--parameters",
      paramLabel = "NAME",
      split = ",",
      description = "Real scalars, which commute.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--functions",
      paramLabel = "NAME",
      split = ",",
      description = "Analytic functions besides h.")
  private List<String> functions = new ArrayList<>();

  @Option(
      names = "--shape",
      paramLabel = "A=SHAPE",
      description = "Such as A=3x2 or B=nxm. Repeatable.")
  private Map<String, String> shapes = new LinkedHashMap<>();

  @Option(
      names = "--variables",
      paramLabel = "ATOM",
      split = ",",
      description = "Symbols and atoms, smallest first.")
  private List<String> variables = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "deglex, weighted:W1,W2,... or block:N1,N2,...")
  private @Nullable String order;

  @Option(
      names = "--rules",
      paramLabel = "NAME",
      description = "Use RESOL, EB, preNF, NF or GENR, in x and y.")
  private @Nullable String rules;

  @Option(
      names = "--basis",
      paramLabel = "FILE",
      description = "Use a basis that 'complete -o' saved.")
  private @Nullable Path basis;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "Resolve overlaps of at most D factors.")
  private @Nullable Integer maxDegree;

  @Option(
      names = "--max-size",
      paramLabel = "N",
      description = "Stop the basis at N rules (default 100000).")
  private @Nullable Integer maxSize;

  @Option(
      names = "--max-seconds",
      paramLabel = "S",
      description = "Work this long, then answer from the rules so far.")
  private @Nullable Double maxSeconds;

  @Option(
      names = "--notation",
      paramLabel = "NAME",
      description = "Write formulas as plain (default), ncalgebra or latex.")
  private Notation notation = Notation.PLAIN;

  final Notation notation() {
    return notation;
  }

  final <R extends Result> R solve(Invocation invocation, Problem<R> problem) {
    return invocation.solve(problem, order);
  }

  /** A saved basis, then the file's hypotheses, then those of the flags. */
  final Hypotheses withFlags(Hypotheses ofFile) {
    Hypotheses all =
        (basis == null ? Hypotheses.none() : FormulaFiles.readBasis(basis))
            .withVariables(variables.stream().map(String::strip).toList())
            .and(ofFile)
            .withAssumptions(assumptions.stream().map(String::strip).toList())
            .withTrait(Trait.SYMMETRIC, symmetric)
            .withTrait(Trait.SKEW, skew)
            .withTrait(Trait.HERMITIAN, hermitian)
            .withTrait(Trait.INVERTIBLE, invertible)
            .withTrait(Trait.ORTHOGONAL, orthogonal)
            .withTrait(Trait.UNITARY, unitary)
            .withTrait(Trait.IDEMPOTENT, idempotent)
            .withParameters(parameters.stream().map(String::strip).toList())
            .withFunctions(functions.stream().map(String::strip).toList());
    for (Map.Entry<String, String> shape : shapes.entrySet()) {
      all = all.withShape(shape.getKey().strip(), MatrixShape.parse(shape.getValue()));
    }
    return rules == null ? all : all.withRules(RuleSet.named(rules));
  }

  /** The file's options, with the flags laid over them. */
  final FormulaOptions withFlags(FormulaOptions ofFile) {
    FormulaOptions options = maxDegree == null ? ofFile : ofFile.withMaxDegree(maxDegree);
    options = maxSize == null ? options : options.withMaxSize(maxSize);
    return maxSeconds == null
        ? options
        : options.withMaxTime(Duration.ofNanos((long) (maxSeconds * 1e9)));
  }

  /** The lines that say what was taken to be invertible; none if nothing was. */
  final String assumed(List<Formula> matrices) {
    return matrices.isEmpty()
        ? ""
        : matrices.stream()
            .map(matrix -> matrix.text(notation))
            .collect(Collectors.joining(", ", "Assumed invertible: ", "\n"));
  }

  /** The file that an argument names; empty if the argument is a formula. */
  static Optional<Path> file(String argument) {
    try {
      Path path = Path.of(argument);
      boolean named =
          argument.equals("-")
              || argument.matches("(?i).*\\.(json|ya?ml|txt)")
              || argument.matches("\\.{0,2}/.*");
      return named || (Files.exists(path) && !Files.isDirectory(path))
          ? Optional.of(path)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
