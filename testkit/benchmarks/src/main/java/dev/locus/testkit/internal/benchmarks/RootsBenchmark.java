package dev.locus.testkit.internal.benchmarks;

import dev.locus.api.roots.GroebnerProblem;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.formats.PolynomialSystemFiles;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.InputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** {@code solve} against PHCpack's blackbox solver, and {@code groebner} against Singular. */
final class RootsBenchmark implements Benchmark {
  private static final Pattern REGULAR =
      Pattern.compile("Number of regular solutions\\s*:\\s*(\\d+)");

  @Override
  public void run(Bench bench) {
    Map<String, Document> systems = Document.read(bench.resource("systems.yaml")).fields();
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    systems.forEach(
        (name, system) -> {
          Path file = bench.write(name, phcInput(system));
          RootProblem problem = PolynomialSystemFiles.readRoots(file);
          int expected = system.get("roots").integer();
          double seconds =
              bench.seconds(
                  () -> {
                    Roots roots = bench.locus().solve(problem);
                    Bench.require(
                        roots.isComplete() && roots.solutions().size() == expected,
                        name + ": roots are missing");
                  });
          Optional<Bench.Finished> phc = bench.peer("phc", "-b", name, name + ".out");
          bench.report(
              "solve " + name + ", " + expected + " roots",
              seconds,
              "phc -b" + phc.map(run -> regularRoots(bench.path(name + ".out"))).orElse(""),
              phc.map(Bench.Finished::seconds));
          ours.add(seconds);
          phc.ifPresent(run -> theirs.add(run.seconds()));
        });
    bench.report(
        "solve, geometric mean",
        geometricMean(ours),
        "phc -b",
        Optional.of(theirs)
            .filter(all -> all.size() == ours.size())
            .map(RootsBenchmark::geometricMean));
    groebner(bench, "katsura-8", Objects.requireNonNull(systems.get("katsura-8")));
  }

  private static void groebner(Bench bench, String name, Document system) {
    GroebnerProblem problem =
        PolynomialSystemFiles.readGroebner(bench.write(name + ".txt", phcInput(system)));
    int size = bench.locus().solve(problem).basis().size();
    String script =
        "ring r = 0, ("
            + String.join(",", problem.variables())
            + "), dp; option(redSB); ideal e = "
            + String.join(",", system.get("equations").list(Document::text))
            + "; size(std(e)); quit;";
    Optional<Bench.Finished> singular = bench.peer("Singular", "-q", "-c", script);
    singular.ifPresent(
        run ->
            Bench.require(
                run.output().strip().equals(String.valueOf(size)),
                "Singular's basis has another size: " + run.output()));
    bench.report(
        "groebner " + name + " over Q, modular",
        bench.seconds(() -> bench.locus().solve(problem)),
        "Singular std, exact",
        singular.map(Bench.Finished::seconds));
  }

  private static String phcInput(Document system) {
    List<String> equations = system.get("equations").list(Document::text);
    return equations.size() + "\n" + String.join(";\n", equations) + ";\n";
  }

  private static String regularRoots(Path output) {
    return REGULAR
        .matcher(InputFile.text(output))
        .results()
        .reduce((first, last) -> last)
        .map(count -> ", " + count.group(1) + " roots")
        .orElse("");
  }

  private static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
