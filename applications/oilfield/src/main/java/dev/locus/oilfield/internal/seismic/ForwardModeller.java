package dev.locus.oilfield.internal.seismic;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.Gather;
import dev.locus.api.oilfield.GatherProblem;
import dev.locus.api.oilfield.Layer;
import dev.locus.api.oilfield.ModelledGather;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Synthetic gathers over flat layers of equal density. Times are exact; amplitudes are the
 * reflection coefficients at normal incidence, fading with t0/t.
 */
public final class ForwardModeller implements Solver<GatherProblem, ModelledGather> {
  public static final String METHOD = "rays";
  private static final int MAX_LAYERS = 1000;

  /** The direct wave's amplitude, on the scale of reflection coefficients. */
  private static final double DIRECT_AMPLITUDE = 0.5;

  @Override
  public ModelledGather solve(GatherProblem problem, Context context) {
    List<Layer> layers = problem.layers();
    double samples = Math.floor(problem.duration() / problem.interval() + 1e-9) + 1;
    if (layers.size() > MAX_LAYERS) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "a model has at most " + Numerals.count(MAX_LAYERS, "layer") + "; merge thin ones");
    }
    Wavefield.requireRoom(samples * problem.offsets().size());
    float[][] traces = new float[problem.offsets().size()][(int) samples];
    List<FlatLayers> stacks =
        IntStream.rangeClosed(1, layers.size())
            .mapToObj(k -> new FlatLayers(layers.subList(0, k)))
            .toList();
    double[] coefficients = Statistics.tabulate(layers.size(), k -> coefficient(problem, k));
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < layers.size(); k++) {
      add(traces, problem, stacks.get(k), coefficients[k], context);
      if (problem.multiples()) {
        add(
            traces,
            problem,
            stacks.get(k).over(layers.get(0)),
            -coefficients[k] * coefficients[0],
            context);
      }
      if (coefficients[k] == 0) {
        warnings.add(
            "Layer "
                + (k + 1)
                + " has the velocity of the one below, so its base does not reflect.");
      } else if (stacks.get(k).t0() > problem.duration()) {
        warnings.add("The record ends before the reflection from layer " + (k + 1) + ".");
      }
    }
    if (problem.directWave()) {
      add(
          traces,
          problem,
          new Moveout.Line(0, 1 / layers.get(0).velocity()),
          DIRECT_AMPLITUDE,
          context);
    }
    double sigma =
        problem.noise()
            * Arrays.stream(coefficients).map(Math::abs).filter(c -> c > 0).min().orElse(1);
    Random random = new Random(context.settings().seed());
    for (float[] trace : traces) {
      context.checkpoint();
      for (int j = 0; j < trace.length; j++) {
        trace[j] += (float) (sigma * random.nextGaussian());
      }
    }
    double[] offsets = Statistics.tabulate(traces.length, problem.offsets()::get);
    return new ModelledGather(
        METHOD,
        warnings,
        new Gather(offsets, traces, 0, problem.interval(), List.of()),
        stacks.stream().map(FlatLayers::t0).toList(),
        stacks.stream().map(FlatLayers::rmsVelocity).toList());
  }

  private static double coefficient(GatherProblem problem, int layer) {
    List<Layer> layers = problem.layers();
    double above = layers.get(layer).velocity();
    double below =
        layer + 1 < layers.size() ? layers.get(layer + 1).velocity() : problem.halfSpace();
    return (below - above) / (below + above);
  }

  private static void add(
      float[][] traces, GatherProblem problem, Moveout moveout, double amplitude, Context context) {
    double t0 = moveout.time(0);
    double tail = 2 / problem.frequency();
    for (int i = 0; i < traces.length; i++) {
      context.checkpoint();
      double time = moveout.time(problem.offsets().get(i));
      double peak = t0 > 0 ? amplitude * t0 / time : amplitude;
      int last = (int) Math.min(traces[i].length - 1, (time + tail) / problem.interval());
      for (int j = (int) Math.max(0, (time - tail) / problem.interval()); j <= last; j++) {
        double phase = Math.PI * problem.frequency() * (j * problem.interval() - time);
        traces[i][j] += (float) (peak * (1 - 2 * phase * phase) * Math.exp(-phase * phase));
      }
    }
  }
}
