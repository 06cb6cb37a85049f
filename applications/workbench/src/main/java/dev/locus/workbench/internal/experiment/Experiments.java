package dev.locus.workbench.internal.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Progress;
import dev.locus.api.Settings;
import dev.locus.api.experiment.ExperimentOptions;
import dev.locus.api.experiment.ExperimentResult;
import dev.locus.api.experiment.InputGenerator;
import dev.locus.api.internal.Numerals;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.OutputFile;
import dev.locus.workbench.internal.Configuration;
import dev.locus.workbench.internal.Registry;
import dev.locus.workbench.internal.Run;
import dev.locus.workbench.internal.report.ExperimentReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs an experiment file: group by group it finds or runs each cell, compares the answers and
 * writes their rows.
 */
public final class Experiments {
  public static final String JSON_LINES = "results.jsonl";
  public static final String CSV = "results.csv";
  public static final String REPORT = "report.html";

  private final Plan plan;
  private final ExperimentOptions.Rerun rerun;
  private final Progress progress;
  private final Registry registry;
  private final Configuration configuration;
  private final ResultDirectory directory;
  private final Supervisor supervisor;
  private final String modules;
  private final Columns columns;
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final List<ExperimentResult.Disagreement> disagreements = new ArrayList<>();

  /** The input of the latest group, under what it was made from. */
  private final Map<List<Object>, Input> latest = new HashMap<>();

  private int finished;
  private int resumed;

  private Experiments(
      Plan plan,
      ExperimentProblem problem,
      Registry registry,
      Configuration configuration,
      ResultDirectory directory) {
    this.plan = plan;
    this.rerun = problem.options().rerun();
    this.progress = problem.settings().progress();
    this.registry = registry;
    this.configuration = configuration;
    this.directory = directory;
    supervisor = new Supervisor(problem.settings().timeout());
    modules =
        registry.moduleVersions().entrySet().stream()
            .map(module -> module.getKey() + " " + module.getValue())
            .collect(joining(", "));
    columns = new Columns(plan, modules);
  }

  /**
   * Runs the cells that the directory lacks and writes all results.
   *
   * @throws BadInputException if the file or the directory cannot be used
   * @throws NoAnswerException if the time runs out, after saving what was finished
   */
  static ExperimentResult run(
      ExperimentProblem problem, Registry registry, Configuration configuration) {
    Plan plan = Plan.read(problem.file(), problem.settings(), registry, configuration);
    try (ResultDirectory directory =
        new ResultDirectory(
            problem
                .options()
                .directory()
                .orElseGet(() -> Path.of(Plan.stem(problem.file()) + "-results")))) {
      return new Experiments(plan, problem, registry, configuration, directory).run();
    }
  }

  private ExperimentResult run() {
    try {
      plan.studies().forEach(study -> study.groups().forEach(this::run));
    } catch (Supervisor.Stopped e) {
      if (!Thread.currentThread().isInterrupted()) {
        finish();
      }
      throw new NoAnswerException(
          NoAnswerException.Reason.TIMEOUT,
          "stopped after "
              + finished
              + " of "
              + Numerals.count(plan.cells(), "cell")
              + ", which "
              + directory.root()
              + " keeps; run it again to resume");
    }
    return finish();
  }

  private void run(List<Cell> group) {
    Cell first = group.get(0);
    Input input;
    try {
      input = input(first);
    } catch (ExecutionException e) {
      finished += group.size();
      group.forEach(
          cell ->
              add(
                  columns.row(
                      cell,
                      Outcome.parse(Outcome.failed(cell, requireNonNull(e.getCause()))),
                      Optional.empty(),
                      "")));
      return;
    }
    List<Input> inputs = group.stream().map(input::withFilesOf).toList();
    List<Outcome> outcomes =
        IntStream.range(0, group.size())
            .mapToObj(i -> outcome(group.get(i), inputs.get(i)))
            .toList();
    List<Optional<Comparison.Finding>> findings =
        first.study().comparison().judge(group, outcomes, input);
    List<Map<String, Object>> added =
        IntStream.range(0, group.size())
            .mapToObj(
                i ->
                    columns.row(
                        group.get(i), outcomes.get(i), findings.get(i), inputs.get(i).hash()))
            .toList();
    added.forEach(this::add);
    Disputes.describe(group, outcomes, findings)
        .ifPresent(
            description ->
                disagreements.add(
                    directory.saveDisagreement(
                        first.id(inputs.get(0).hash(), first.study().name()),
                        first.study().name(),
                        description,
                        inputs.get(0),
                        Disputes.details(
                            description,
                            first.study().comparison().known(input),
                            added,
                            outcomes))));
  }

  private Input input(Cell cell) throws ExecutionException {
    InputSource source = cell.study().source();
    List<Object> recipe =
        List.of(
            cell.study().name(),
            source instanceof InputSource.Generator ? cell.seed() : 0,
            cell.only(source.parameters()));
    Input input = latest.get(recipe);
    if (input == null) {
      latest.clear();
      if (source instanceof InputSource.Stored stored) {
        input = Input.of(stored.file());
      } else {
        InputGenerator.Generated made =
            source instanceof InputSource.Generator generator
                ? generate(generator, cell)
                : ((InputSource.Inline) source).text();
        input = new Input(List.of(directory.saveInput(made)), Values.toDocuments(made.answer()));
      }
      latest.put(recipe, input);
    }
    return input;
  }

  /**
   * The generator sees the seed but neither the cell's settings nor the configuration, so neither
   * changes the input.
   */
  private InputGenerator.Generated generate(InputSource.Generator source, Cell cell)
      throws ExecutionException {
    Settings seeded = Settings.defaults().withSeed(cell.seed()).withThreads(1);
    return supervisor.call(
        () ->
            source
                .generator()
                .generate(
                    cell.parameters(source.parameters()),
                    Run.start(cell.study().kindName(), seeded, registry, Configuration.NONE)),
        cell.settings().timeout());
  }

  private Outcome outcome(Cell cell, Input input) {
    progress.report("cells", finished, plan.cells());
    String id = cell.id(input.hash(), modules);
    Optional<Outcome> saved = directory.load(id).filter(outcome -> outcome.serves(cell, rerun));
    resumed += saved.isPresent() ? 1 : 0;
    Outcome outcome = saved.orElseGet(() -> attempt(cell, input, id));
    finished++;
    return outcome;
  }

  private Outcome attempt(Cell cell, Input input, String id) {
    String text;
    try {
      text =
          supervisor.call(
              () -> new Trial(cell, registry, configuration).run(cell.study().kind(), input.file()),
              cell.settings().timeout());
    } catch (ExecutionException e) {
      text = Outcome.failed(cell, requireNonNull(e.getCause()));
    }
    directory.saveCell(id, text);
    return Outcome.parse(text);
  }

  private void add(Map<String, Object> row) {
    rows.add(row);
    Json line = new Json();
    columns.names().forEach(name -> line.put(name, row.getOrDefault(name, Double.NaN)));
    directory.append(line);
  }

  private ExperimentResult finish() {
    ExperimentResult result =
        new ExperimentResult(
            plan.name(),
            warnings(),
            directory.root(),
            rows,
            plan.studies().stream().map(study -> Summaries.of(study, columns, rows)).toList(),
            disagreements,
            resumed);
    OutputFile.write(directory.root().resolve(CSV), Csv.of(columns.names(), rows));
    ExperimentReport.of(result, plan.about(), modules).write(directory.root().resolve(REPORT));
    return result;
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (rows.size() < plan.cells()) {
      warnings.add(
          "The run was stopped with "
              + rows.size()
              + " of "
              + Numerals.count(plan.cells(), "row")
              + " written.");
    }
    rows.stream()
        .filter(row -> !Status.OK.label().equals(row.get("status")))
        .collect(
            Collectors.groupingBy(
                row -> row.get("status"), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (status, cells) ->
                warnings.add(
                    Numerals.count(cells.size(), "cell")
                        + " ended as '"
                        + status
                        + "', the first in "
                        + cells.get(0).get("problem")
                        + ": "
                        + cells.get(0).get("message")));
    for (Study study : plan.studies()) {
      if (!study.comparison().needed().isEmpty()
          && rows.stream()
              .noneMatch(
                  row ->
                      study.name().equals(row.get("problem")) && row.containsKey("difference"))) {
        warnings.add(
            "Nothing was compared in "
                + study.name()
                + ": that takes two answers to one question, or a known answer.");
      }
    }
    if (supervisor.abandoned() > 0) {
      warnings.add(
          Numerals.count(supervisor.abandoned(), "cell")
              + " ran on after the time-out and may have slowed later ones.");
    }
    return warnings;
  }
}
