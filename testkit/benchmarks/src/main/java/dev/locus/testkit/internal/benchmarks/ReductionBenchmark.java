package dev.locus.testkit.internal.benchmarks;

import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.reduction.Optimality;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.api.systems.LinearSystem;
import dev.locus.formats.SystemFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Certified reduction of random stable models: order 10 against PHCpack on the same system, and
 * order 16 in a small heap. With {@code -Dlocus.reduce.states=N} it certifies one model of that
 * order instead.
 */
final class ReductionBenchmark implements Benchmark {
  private static final Pattern REGULAR =
      Pattern.compile("Number of regular solutions\\s*:\\s*(\\d+)");

  /** Σ residue/(s − pole), closed under conjugation; a real pole, if any, comes last. */
  private record Model(List<Complex> poles, List<Complex> residues) {
    static Model random(int states) {
      Random random = new Random(states);
      Model model = new Model(new ArrayList<>(), new ArrayList<>());
      for (int left = states; left > 0; left -= 2) {
        Complex pole =
            new Complex(-random.nextDouble(0.1, 2), left > 1 ? random.nextDouble(0.3, states) : 0);
        Complex residue = new Complex(random.nextGaussian(), left > 1 ? random.nextGaussian() : 0);
        model.poles.addAll(left > 1 ? List.of(pole, pole.conjugate()) : List.of(pole));
        model.residues.addAll(left > 1 ? List.of(residue, residue.conjugate()) : List.of(residue));
      }
      return model;
    }

    LinearSystem system() {
      int n = poles.size();
      return LinearSystem.of(
          Matrix.real(
              n, n, (i, j) -> i == j ? poles.get(i).re() : (i ^ 1) == j ? poles.get(i).im() : 0),
          Matrix.real(n, 1, (i, j) -> i % 2 == 1 ? 0 : poles.get(i).im() == 0 ? 1 : 2),
          Matrix.real(1, n, (i, j) -> j % 2 == 0 ? residues.get(j).re() : residues.get(j - 1).im()),
          Matrix.zero(1, 1));
    }

    /** Mᵢⱼ = e(δᵢ) ∏ (δᵢ + δₖ)/(δₖ − δⱼ), over k ≠ j. */
    Complex entry(int i, int j) {
      Complex product = residues.get(i);
      for (int k = 0; k < poles.size(); k++) {
        product = k == i ? product : product.times(poles.get(i).minus(poles.get(k)));
        product =
            k == j
                ? product
                : product
                    .times(poles.get(i).plus(poles.get(k)))
                    .dividedBy(poles.get(k).minus(poles.get(j)));
      }
      return product;
    }

    /**
     * The first-order conditions as PHCpack reads them, with each xᵢ scaled by |Mᵢᵢ| to help it.
     */
    String conditions() {
      StringBuilder text = new StringBuilder(poles.size() + "\n");
      for (int i = 0; i < poles.size(); i++) {
        text.append("x").append(i + 1).append("^2");
        for (int j = 0; j < poles.size(); j++) {
          Complex scaled = entry(i, j).times(entry(j, j).abs() / Math.pow(entry(i, i).abs(), 2));
          text.append(
              String.format(
                  Locale.ROOT, "\n - (%.17E%+.17E*i)*x%d", scaled.re(), scaled.im(), j + 1));
        }
        text.append(";\n");
      }
      return text.toString();
    }
  }

  @Override
  public void run(Bench bench) {
    Integer chosen = Integer.getInteger("locus.reduce.states");
    if (chosen != null) {
      bench.report(
          "reduce, order " + chosen + ", certified",
          bench.once(() -> certify(bench, Model.random(chosen), Settings.defaults())));
      return;
    }
    Model ten = Model.random(10);
    Optional<Double> peer =
        bench
            .peer("phc", "-b", "-0", bench.write("ten.phc", ten.conditions()).toString(), "ten.out")
            .map(Bench.Finished::seconds);
    String name =
        "phc -b"
            + peer.map(seconds -> " (" + found(bench.path("ten.out")) + " of 1024 solutions)")
                .orElse("");
    bench.report(
        "reduce, order 10, certified",
        bench.seconds(() -> certify(bench, ten, Settings.defaults())),
        name,
        peer);
    bench.report(
        "the same on one thread",
        bench.seconds(() -> certify(bench, ten, Settings.defaults().withThreads(1))),
        name,
        peer);
    SystemFiles.writeMat(bench.path("sixteen.mat"), Model.random(16).system(), Map.of());
    Bench.Finished sixteen = bench.command("1g", "reduce", "sixteen.mat");
    Bench.require(
        sixteen.output().contains("certified") && sixteen.output().contains("65,535 of 65,535"),
        sixteen.output());
    bench.report("reduce, order 16, certified, whole command in a 1 GB heap", sixteen.seconds());
  }

  /** The last count of regular solutions in PHCpack's output. */
  private static String found(Path output) {
    try {
      return REGULAR
          .matcher(Files.readString(output))
          .results()
          .reduce((first, last) -> last)
          .map(match -> match.group(1))
          .orElse("?");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void certify(Bench bench, Model model, Settings settings) {
    int states = model.poles().size();
    Reduction reduction =
        bench
            .locus()
            .solve(
                new ReductionProblem(
                    model.system(), ReductionOptions.defaults().withMaxStates(states)),
                settings.withMethod("global"));
    Bench.require(
        reduction.optimality() == Optimality.CERTIFIED
            && reduction.search().solutionsFound() == (1L << states) - 1,
        "not certified: " + reduction.warnings());
  }
}
