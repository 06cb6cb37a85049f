package dev.locus.workbench.internal.experiment.generators;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.experiment.InputGenerator;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Require;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.formats.internal.Json;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * What a generator works from.
 *
 * @param given its parameters
 * @param context for solving, and the clock
 * @param random its algorithms are fixed, so every JDK draws the same numbers
 */
record Draw(ParameterValues given, Context context, Random random) {
  private static final int HEAP_BYTES_PER_NUMBER = 512;

  /** Scatters the seed, because {@link Random} starts alike from consecutive ones. */
  Draw(ParameterValues given, Context context) {
    this(given, context, new Random(context.settings().seed() * 0x9E3779B97F4A7C15L));
  }

  /** A positive whole parameter. */
  int count(String name, int usual) {
    return Require.atLeast(name, 1, given.integer(name).orElse(usual));
  }

  /** A positive rational parameter. */
  Rational positive(String name, Rational usual) {
    Rational value = given.rational(name).orElse(usual);
    if (value.signum() <= 0) {
      throw new BadInputException(name + " must be positive, not " + given.required(name));
    }
    return value;
  }

  /** Gaussian noise with the standard deviation {@code sigma}, which is 0 unless it is set. */
  DoubleSupplier noise() {
    double sigma = Require.notNegative("sigma", given.real("sigma").orElse(0.0));
    return () -> sigma * random.nextGaussian();
  }

  /** A whole number from {@code -bound} to {@code bound}. */
  int integer(int bound) {
    return random.nextInt(2 * bound + 1) - bound;
  }

  /** Refuses an input of more numbers than the heap can write and read back. */
  static void requireRoom(double numbers) {
    long limit = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_NUMBER;
    if (numbers > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "a generated input has room for "
              + Numerals.count(limit, "number")
              + "; raise the heap with LOCUS_OPTS=-Xmx..., or use a file");
    }
  }

  /** The names x1 to xn. */
  static List<String> variables(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).toList();
  }

  static InputGenerator.Generated json(Json input, Map<String, Object> answer) {
    return new InputGenerator.Generated("json", input.toString(), answer);
  }
}
