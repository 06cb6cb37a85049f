package dev.locus.exact.internal.modular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.GaussianRational;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PrimeField;
import dev.locus.testkit.BareContext;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ModularTest {
  @Property(tries = 30)
  void remaindersGiveTheNumberBack(
      @ForAll @IntRange(min = 1, max = 150) int count, @ForAll long seed) {
    Iterator<WordPrime> supply = WordPrime.forLength(1);
    List<WordPrime> primes = Stream.generate(supply::next).limit(count).toList();
    RemainderTree tree = new RemainderTree(primes);
    BigInteger half = tree.modulus().shiftRight(1);
    BigInteger inside =
        new BigInteger(half.bitLength() + 8, new Random(seed)).mod(tree.modulus()).subtract(half);
    for (BigInteger number : List.of(inside, half, half.negate(), BigInteger.ZERO)) {
      assertThat(tree.lift(k -> primes.get(k).of(number))).isEqualTo(number);
    }
  }

  @Property(tries = 30)
  void productsOfTheLargestResiduesAreExact(@ForAll @IntRange(min = 1, max = 500) int length) {
    WordPrime prime = WordPrime.forLength(length).next();
    long largest = prime.value() / 2 + 1;
    double[] row = new double[length];
    Arrays.fill(row, (double) largest);
    double[][] matrix = new double[length][];
    Arrays.fill(matrix, row);
    assertThat(DoubleStream.of(prime.multiply(row, matrix)).mapToLong(prime::positive))
        .containsOnly(largest * largest * length % prime.value());
  }

  @Property(tries = 60)
  void theFormIsSimilarToTheMatrix(
      @ForAll @IntRange(min = 1, max = 11) int n,
      @ForAll @IntRange(min = 1, max = 12) int sparsity,
      @ForAll long seed) {
    Random random = new Random(seed);
    WordPrime prime = WordPrime.forLength(n).next();
    PrimeField field = new PrimeField(prime.value());
    FieldMatrix<Long> a =
        FieldMatrix.of(
            field, n, n, (i, j) -> random.nextInt(sparsity) == 0 ? (long) random.nextInt(3) : 0L);
    FrobeniusForm form =
        new FrobeniusForm(
            prime,
            a.transpose().toRows().stream()
                .map(column -> column.stream().mapToDouble(Long::doubleValue).toArray())
                .toArray(double[][]::new));
    Function<double[][], FieldMatrix<Long>> plain =
        rows -> FieldMatrix.of(field, n, n, (i, j) -> prime.positive(rows[i][j]));
    double[][] images =
        IntStream.range(0, n)
            .mapToObj(
                k -> form.apply(IntStream.range(0, n).mapToDouble(i -> i == k ? 1 : 0).toArray()))
            .toArray(double[][]::new);
    FieldMatrix<Long> basis = plain.apply(form.basis());
    assertThat(basis.times(plain.apply(form.inverse()))).isEqualTo(FieldMatrix.identity(field, n));
    assertThat(basis.times(a.transpose())).isEqualTo(plain.apply(images).times(basis));
  }

  @Test
  void characteristicPolynomialOverTheGaussianRationals() {
    String[][] entries = {{"1/2 + i", "3"}, {"-7i", "1000000007"}};
    Function<String, GaussianRational> number =
        text -> PolynomialReader.constant(text, Fields.GAUSSIAN_RATIONALS);
    FractionMatrix a =
        FractionMatrix.of(
            FieldMatrix.of(Fields.GAUSSIAN_RATIONALS, 2, 2, (i, j) -> number.apply(entries[i][j])));
    assertThat(new ModularMatrix(a).characteristicPolynomial(new BareContext()))
        .isEqualTo(
            Stream.of("1000000007*(1/2 + i) + 21i", "-1000000007.5 - i", "1").map(number).toList());
  }
}
