package dev.locus.control.internal;

import dev.locus.Locus;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.exact.internal.parse.RationalFunctionReader;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.numeric.internal.portable.PortableBackend;
import dev.locus.testkit.BareContext;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Matrices for tests. */
public final class Fixtures {
  public static final Locus LOCUS = Locus.withDefaults();

  private Fixtures() {}

  /** Reads {@code "1 2; 3 a/b"}. */
  public static MatrixValue matrix(String text) {
    List<String[]> rows =
        Stream.of(text.split(";", -1)).map(row -> row.strip().split(" +", -1)).toList();
    Set<String> names = new TreeSet<>();
    rows.stream()
        .flatMap(Stream::of)
        .forEach(
            entry ->
                RationalFunctionReader.collectSymbols(
                    ExpressionParser.parse(entry, ExpressionParser.DoubleStar.POWER), names));
    names.remove("i");
    RationalFunctionReader reader =
        new RationalFunctionReader(RationalFunctions.complex(List.copyOf(names)));
    return MatrixValue.ofFunctions(
        rows.size(), rows.get(0).length, (i, j) -> reader.read(rows.get(i)[j]).toFunction());
  }

  /** Entries that are uniform in [−1, 1]. */
  public static Matrix random(int rows, int columns, boolean complex, Random random) {
    Matrix both =
        Matrix.complex(
            rows,
            columns,
            (i, j) -> new Complex(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1));
    return complex ? both : both.realPart();
  }

  /** A random matrix whose eigenvalues are well inside the region of stability. */
  public static Matrix stable(int n, boolean complex, Time time, Random random) {
    Matrix a = random(n, n, complex, random).times(0.45 / Math.sqrt(n));
    return time == Time.DISCRETE ? a : a.minus(Matrix.identity(n));
  }

  public static <R extends Result> R solve(Problem<R> problem, String method) {
    return LOCUS.solve(problem, Settings.defaults().withMethod(method));
  }

  /** A context with the portable backend and no solvers. */
  public static Context context() {
    BareContext bare = new BareContext();
    return (Context)
        Proxy.newProxyInstance(
            Context.class.getClassLoader(),
            new Class<?>[] {Context.class},
            (proxy, method, arguments) ->
                method.getName().equals("linearAlgebra")
                    ? new PortableBackend()
                    : method.invoke(bare, arguments));
  }
}
