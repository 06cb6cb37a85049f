package dev.locus.formats.internal.behaviours;

import static java.util.Objects.requireNonNull;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Puts a problem together from problem files and tables. The first problem file gives the names.
 */
public final class ModelFiles {
  private static final Pattern TABLE =
      Pattern.compile("(?is).*\\.(csv|tsv|tab|txt|dat|xlsx)(\\.gz)?");

  private final List<Path> files;
  private final Map<Path, ProblemFile> problems = new HashMap<>();
  private final Document head;

  public ModelFiles(List<Path> files) {
    this.files = files;
    List<Path> documents =
        files.stream()
            .filter(file -> !TABLE.matcher(file.toString()).matches())
            .distinct()
            .toList();
    documents.forEach(file -> problems.put(file, ProblemFile.read(file)));
    head =
        documents.isEmpty()
            ? Document.parse("{}", "the arguments")
            : requireNonNull(problems.get(documents.get(0))).document();
  }

  public ModelCheckProblem modelCheck(List<String> equations) {
    DifferenceModel model = model(equations);
    List<Observation> observations =
        observations(
            new Shape(
                model.variables(),
                model.equations().isEmpty() ? names("components") : model.components()));
    DifferenceModel fitted =
        model.equations().isEmpty()
            ? signal(model.variables(), observations.get(0).components())
            : model;
    return head.check(() -> ModelCheckProblem.of(fitted, observations));
  }

  /** The problem for a stencil of 3 points along each index; tables on their own have two. */
  public IdentificationProblem identification() {
    return identification(Monomial.of(variables(2).stream().mapToInt(variable -> 2).toArray()));
  }

  public IdentificationProblem identification(Monomial stencil) {
    List<String> variables = variables(stencil.variables());
    if (variables.size() != stencil.variables()) {
      throw new BadInputException(
          "the stencil " + stencil + " needs one number for each of the variables " + variables);
    }
    List<Observation> observations = observations(new Shape(variables, names("components")));
    DifferenceModel signal = signal(variables, observations.get(0).components());
    return head.check(() -> IdentificationProblem.of(signal, observations, stencil));
  }

  /** The model with these equations or, if there are none, with those of the file. */
  public DifferenceModel model(List<String> given) {
    if (given.isEmpty() && problems.isEmpty()) {
      throw new BadInputException(
          "there are no equations; name a problem file, or give --equation");
    }
    Map<String, Rational> parameters = new HashMap<>();
    head.find("parameters")
        .ifPresent(
            block ->
                block.fields().forEach((name, value) -> parameters.put(name, value.rational())));
    List<Document> sources =
        given.isEmpty()
            ? itemsOf(head.get("equations"))
            : Document.parse(new Json().put("equation", given).toLine(), "the arguments")
                .get("equation")
                .list();
    EquationReader reader = new EquationReader(sources, names("variables"), parameters);
    List<String> variables =
        reader.dimension() == 0 && names("variables").isEmpty()
            ? head.get("variables").list(Document::text)
            : variables(reader.dimension());
    DifferenceModel signal = signal(variables, reader.componentCount());
    DifferenceModel named =
        names("components").isEmpty() && !reader.signalNames().isEmpty()
            ? new DifferenceModel(
                variables, reader.signalNames(), List.of(), signal.characteristic())
            : signal;
    List<DifferenceEquation> equations = reader.equations(named);
    return head.check(() -> named.withEquations(equations));
  }

  /** A list's items; anything else is a list of one. */
  static List<Document> itemsOf(Document value) {
    return value.isList() ? value.list() : List.of(value);
  }

  private DifferenceModel signal(List<String> variables, int components) {
    long characteristic = head.find("characteristic").map(Document::longInteger).orElse(0L);
    List<String> named = names("components");
    return head.check(
        () ->
            named.isEmpty()
                ? DifferenceModel.of(variables, components).withCharacteristic(characteristic)
                : new DifferenceModel(variables, named, List.of(), characteristic));
  }

  private List<String> variables(int dimension) {
    List<String> named = names("variables");
    return named.isEmpty()
        ? IntStream.rangeClosed(1, dimension).mapToObj(j -> "x" + j).toList()
        : named;
  }

  private List<String> names(String key) {
    return head.find(key).map(ModelFiles::itemsOf).orElse(List.of()).stream()
        .map(name -> name.text().strip())
        .toList();
  }

  private List<Observation> observations(Shape shape) {
    List<Observation> all = new ArrayList<>();
    for (Path file : files) {
      ProblemFile problem = problems.get(file);
      all.addAll(
          problem == null
              ? List.of(TableReader.read(List.of(file), shape))
              : problem.observations(shape));
    }
    if (all.isEmpty()) {
      throw head.find("observations")
          .orElse(head)
          .error(
              "there are no observations; list them under 'observations', or name a table after"
                  + " this file");
    }
    return all;
  }
}
