package dev.locus.testkit.internal;

import static java.lang.Math.pow;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Law;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables in which known laws are planted, among irrelevant columns and on scales from 1e-3 to 1e5.
 */
public final class PlantedLaws {
  /** The suite. Each generator takes five numbers that are uniform on [0, 1]. */
  public static final List<Case> CASES =
      List.of(
          of(
              "ideal gas",
              "P V n T",
              u ->
                  row(
                      8.314 * in(u[0], 0.5, 2) * in(u[1], 250, 400) / in(u[2], 0.01, 0.05),
                      in(u[2], 0.01, 0.05),
                      in(u[0], 0.5, 2),
                      in(u[1], 250, 400)),
              "P*V - 8.314*n*T"),
          of(
              "gas in a narrow range",
              "P V n T",
              u ->
                  row(
                      8.314 * in(u[0], 0.9, 1.1) * in(u[1], 280, 320) / in(u[2], 0.022, 0.026),
                      in(u[2], 0.022, 0.026),
                      in(u[0], 0.9, 1.1),
                      in(u[1], 280, 320)),
              "P*V - 8.314*n*T"),
          of(
              "off-centre ellipse",
              "x y",
              u -> row(300 + 200 * cos(u[0]), -0.02 + 0.01 * sin(u[0])),
              "(x-300)^2/40000 + (y+0.02)^2/0.0001 - 1"),
          of(
              "tilted ellipse",
              "x y",
              u -> row(5 + 2 * cos(u[0]) + sin(u[0]), 3 + sin(u[0])),
              "(x-y-2)^2/4 + (y-3)^2 - 1"),
          of(
              "Ohm and Joule",
              "V I R W",
              u ->
                  row(
                      in(u[0], 1e-3, 9e-3) * in(u[1], 1e4, 9e4),
                      in(u[0], 1e-3, 9e-3),
                      in(u[1], 1e4, 9e4),
                      pow(in(u[0], 1e-3, 9e-3), 2) * in(u[1], 1e4, 9e4)),
              "I*R - V",
              "V*I - W"),
          of(
              "two separate laws",
              "a b c x y",
              u ->
                  row(
                      in(u[0], 1, 5),
                      in(u[1], 1e4, 1e5),
                      in(u[0], 1, 5) * in(u[1], 1e4, 1e5),
                      1e-3 * cos(u[2]),
                      1e-3 * sin(u[2])),
              "a*b - c",
              "x^2 + y^2 - 1e-6"),
          of(
              "a sum and a square",
              "a b s q",
              u ->
                  row(
                      in(u[0], 0, 100),
                      in(u[1], 0, 50),
                      in(u[0], 0, 100) + in(u[1], 0, 50),
                      1e-3 * pow(in(u[0], 0, 100), 2)),
              "a + b - s",
              "a^2 - 1000*q"),
          of(
              "circle and product",
              "x y z",
              u -> row(cos(u[0]), sin(u[0]), 1e5 * cos(u[0]) * sin(u[0])),
              "x^2 + y^2 - 1",
              "x*y - z/100000"),
          of(
              "mass balance",
              "a b c t",
              u ->
                  row(
                      in(u[0], 0, 1e5),
                      in(u[1], 0, 5e4),
                      in(u[2], 0, 2e4),
                      1e5 * u[0] + 5e4 * u[1] + 2e4 * u[2]),
              "a + b + c - t"),
          of(
              "Fahrenheit",
              "C F",
              u -> row(in(u[0], -20, 40), 32 + 1.8 * in(u[0], -20, 40)),
              "1.8*C - F + 32"),
          of("Boyle", "P V", u -> row(in(u[0], 2e4, 1e5), 100 / in(u[0], 2e4, 1e5)), "P*V - 100"),
          of(
              "free fall",
              "t h",
              u -> row(in(u[0], 0, 4), 100 + 12 * in(u[0], 0, 4) - 4.905 * pow(in(u[0], 0, 4), 2)),
              "4.905*t^2 - 12*t + h - 100"),
          of(
              "kinetic energy",
              "m v E",
              u ->
                  row(
                      in(u[0], 1e-3, 1e-2),
                      in(u[1], 100, 900),
                      in(u[0], 1e-3, 1e-2) * pow(in(u[1], 100, 900), 2) / 2),
              "m*v^2 - 2*E"),
          of(
              "Kepler",
              "a T",
              u -> row(in(u[0], 0.4, 30), 365.25 * pow(in(u[0], 0.4, 30), 1.5)),
              "365.25^2*a^3 - T^2"),
          of(
              "pendulum",
              "L T",
              u -> row(in(u[0], 0.1, 2), 2 * Math.PI * Math.sqrt(in(u[0], 0.1, 2) / 9.81)),
              "T^2 - 4.0243*L"),
          of(
              "thin lens",
              "p q f",
              u ->
                  row(
                      in(u[0], 50, 500),
                      in(u[1], 50, 500),
                      1 / (1 / in(u[0], 50, 500) + 1 / in(u[1], 50, 500))),
              "p*q - p*f - q*f"),
          of(
              "Pythagoras",
              "a b c",
              u ->
                  row(
                      in(u[0], 1e3, 1e4),
                      in(u[1], 1e3, 1e4),
                      Math.hypot(in(u[0], 1e3, 1e4), in(u[1], 1e3, 1e4))),
              "a^2 + b^2 - c^2"),
          of(
              "sphere",
              "x y z",
              u ->
                  row(
                      10 + 5 * Math.sqrt(1 - pow(2 * u[1] - 1, 2)) * cos(u[0]),
                      5 * Math.sqrt(1 - pow(2 * u[1] - 1, 2)) * sin(u[0]),
                      5 * (2 * u[1] - 1)),
              "(x-10)^2 + y^2 + z^2 - 25"),
          of(
              "Michaelis and Menten",
              "S v",
              u ->
                  row(
                      in(u[0], 1e-3, 2e-2),
                      80 * in(u[0], 1e-3, 2e-2) / (5e-3 + in(u[0], 1e-3, 2e-2))),
              "S*v - 80*S + 0.005*v"),
          of(
              "Bernoulli",
              "p v h",
              u ->
                  row(
                      1e5 - 500 * pow(in(u[0], 0, 10), 2) - 9810 * in(u[1], 0, 4),
                      in(u[0], 0, 10),
                      in(u[1], 0, 4)),
              "500*v^2 + p + 9810*h - 100000"),
          of(
              "Coulomb",
              "F q Q r",
              u ->
                  row(
                      9 * in(u[0], 1, 4) * in(u[1], 1e-3, 4e-3) / pow(in(u[2], 1, 2), 2),
                      in(u[0], 1, 4),
                      in(u[1], 1e-3, 4e-3),
                      in(u[2], 1, 2)),
              "F*r^2 - 9*q*Q"),
          of(
              "Reynolds",
              "R d v w m",
              u ->
                  row(
                      in(u[0], 700, 1400)
                          * in(u[1], 0.5, 3)
                          * in(u[2], 0.02, 0.1)
                          / in(u[3], 1e-3, 3e-3),
                      in(u[0], 700, 1400),
                      in(u[1], 0.5, 3),
                      in(u[2], 0.02, 0.1),
                      in(u[3], 1e-3, 3e-3)),
              "d*v*w - R*m"),
          of(
              "Stefan and Boltzmann",
              "T j",
              u -> row(in(u[0], 200, 1200), 5.67e-8 * pow(in(u[0], 200, 1200), 4)),
              "5.67e-8*T^4 - j"),
          of(
              "drag",
              "d v A F",
              u ->
                  row(
                      in(u[0], 0.5, 1.3),
                      in(u[1], 10, 90),
                      in(u[2], 1, 9),
                      0.15 * in(u[0], 0.5, 1.3) * pow(in(u[1], 10, 90), 2) * in(u[2], 1, 9)),
              "0.15*d*v^2*A - F"),
          of(
              "lemniscate",
              "x y",
              u ->
                  row(
                      cos(u[0]) / (1 + pow(sin(u[0]), 2)),
                      cos(u[0]) * sin(u[0]) / (1 + pow(sin(u[0]), 2))),
              "(x^2 + y^2)^2 - x^2 + y^2"),
          of(
              "double well",
              "x U",
              u -> row(in(u[0], -2e-3, 2e-3), 1e4 * pow(pow(in(u[0], -2, 2), 2) - 1, 2)),
              "10000*(1e6*x^2 - 1)^2 - U"));

  private PlantedLaws() {}

  /**
   * One table's recipe.
   *
   * @param name what it is known as
   * @param columns the names of the relevant columns
   * @param generator makes their values
   * @param laws the polynomials that vanish on them
   */
  public record Case(
      String name, List<String> columns, UnaryOperator<double[]> generator, List<String> laws) {
    /**
     * The table, with two irrelevant columns, and Gaussian noise as a share of each column's
     * standard deviation.
     */
    public LocalTable table(int rows, double noise, long seed) {
      Random random = new Random(seed);
      double[][] cells =
          IntStream.range(0, rows)
              .mapToObj(
                  i ->
                      DoubleStream.concat(
                              Arrays.stream(generator.apply(random.doubles(5).toArray())),
                              DoubleStream.of(
                                  1e5 * random.nextDouble(), 1e-3 * random.nextGaussian()))
                          .toArray())
              .toArray(double[][]::new);
      for (int column = 0; column < cells[0].length; column++) {
        int j = column;
        double mean = Arrays.stream(cells).mapToDouble(cell -> cell[j]).sum() / rows;
        double spread =
            Math.sqrt(
                Arrays.stream(cells).mapToDouble(cell -> pow(cell[j] - mean, 2)).sum() / rows);
        Arrays.stream(cells).forEach(cell -> cell[j] += noise * spread * random.nextGaussian());
      }
      return Table.of(
          Stream.concat(columns.stream(), Stream.of("other1", "other2")).toList(), cells);
    }

    /**
     * Whether the laws are the planted ones and no more, with exactly their terms and with
     * coefficients within 1%.
     */
    public boolean isRecoveredBy(
        List<Law> found, BiFunction<String, List<String>, Polynomial<Complex>> parser) {
      return found.size() == laws.size()
          && laws.stream()
              .allMatch(
                  text ->
                      found.stream()
                          .map(Law::polynomial)
                          .anyMatch(law -> matches(law, parser.apply(text, law.variables()))));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static boolean matches(Polynomial<Complex> law, Polynomial<Complex> planted) {
    double unit = planted.coefficient(law.terms().get(0).monomial()).orElse(Complex.ZERO).re();
    return law.terms().size() == planted.terms().size()
        && planted.terms().stream()
            .allMatch(
                term ->
                    Math.abs(
                            law.coefficient(term.monomial()).orElse(Complex.ZERO).re()
                                    * unit
                                    / term.coefficient().re()
                                - 1)
                        <= 0.01);
  }

  private static Case of(
      String name, String columns, UnaryOperator<double[]> generator, String... laws) {
    return new Case(name, List.of(columns.split(" ", -1)), generator, List.of(laws));
  }

  private static double[] row(double... values) {
    return values;
  }

  private static double in(double share, double from, double to) {
    return from + share * (to - from);
  }

  private static double cos(double turns) {
    return Math.cos(2 * Math.PI * turns);
  }

  private static double sin(double turns) {
    return Math.sin(2 * Math.PI * turns);
  }
}
