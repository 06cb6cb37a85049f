package dev.locus.testkit.internal.benchmarks;

import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** Noncommutative Gröbner bases over Q, against Singular's Letterplace. */
final class FormulasBenchmark implements Benchmark {
  private static final String PEER = "Singular, twostd";

  @Override
  public void run(Bench bench) {
    String script = InputFile.text(bench.resource("letterplace.sing"));
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (Document ideal : Document.read(bench.resource("free-ideals.json")).get("cases").list()) {
      String name = ideal.get("name").text();
      CompletionProblem problem =
          CompletionProblem.of(
              ideal.get("variables").list(Document::text),
              ideal.get("relations").list(Document::text),
              ideal.get("maxDegree").integer());
      AtomicReference<FreeBasis> result = new AtomicReference<>();
      double seconds = bench.seconds(() -> result.set(bench.locus().solve(problem)));
      List<Formula> basis = Objects.requireNonNull(result.get()).basis();
      Bench.require(
          basis.size() == ideal.get("basisSize").integer(),
          name + ": the basis has the wrong size");
      Optional<String> output =
          bench
              .peer("Singular", "-q", bench.write(name + ".sing", fill(script, problem)).toString())
              .map(Bench.Finished::output);
      Set<String> leads =
          basis.stream().map(rule -> rule.toString().split(" ", 2)[0]).collect(Collectors.toSet());
      output.ifPresent(
          text ->
              Bench.require(
                  leads.equals(Set.copyOf(lines(text, "lead "))),
                  name + ": Singular finds other leading words"));
      Optional<Double> peerSeconds =
          output.map(text -> Double.parseDouble(lines(text, "milliseconds ").get(0)) / 1000);
      bench.report("complete " + name, seconds, PEER, peerSeconds);
      ours.add(seconds);
      peerSeconds.ifPresent(theirs::add);
    }
    bench.report(
        "complete, geometric mean",
        geometricMean(ours),
        PEER,
        Optional.of(theirs)
            .filter(all -> all.size() == ours.size())
            .map(FormulasBenchmark::geometricMean));
  }

  private static String fill(String script, CompletionProblem problem) {
    List<String> descending = new ArrayList<>(problem.hypotheses().variables());
    Collections.reverse(descending);
    return script
        .replace("@VARIABLES@", String.join(", ", descending))
        .replace("@DEGREE@", Integer.toString(problem.options().maxDegree().orElseThrow()))
        .replace("@RELATIONS@", String.join(", ", problem.hypotheses().assumptions()));
  }

  /** The rest of each line that begins with the label. */
  private static List<String> lines(String text, String label) {
    return text.lines()
        .filter(line -> line.startsWith(label))
        .map(line -> line.substring(label.length()))
        .toList();
  }

  private static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
