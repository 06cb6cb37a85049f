package dev.locus.exact.internal.free;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.ModularImage.Combination;
import dev.locus.exact.internal.ring.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Elimination over Q by way of primes.
 *
 * <p>Most rows reduce to zero, so the first prime reduces random combinations of neighbouring rows,
 * until one of them vanishes, and later primes repeat only the combinations that left something.
 * The lifted rows are as many as the rank modulo a prime, which the rank over Q cannot fall below.
 * So they are the echelon form over Q as soon as they reduce every row to zero. That is checked
 * over Q while that is cheap or on request, and else on random combinations of all rows modulo
 * random primes that had no part in the lifting.
 */
public final class ModularElimination implements Elimination<Rational> {
  private static final int BLOCK_ROWS = 32;
  private static final int CHECK_PRIMES = 2;

  /** The work that checks over Q may take unasked: some hundredths of a second in all. */
  private static final long UNASKED_WORK = 300_000;

  private final boolean certify;
  private final SplittableRandom random;
  private final PrimitiveIterator.OfLong primes = Residues.primesBelow(1L << 31).iterator();
  private final List<Long> known = new ArrayList<>();
  private long unaskedWorkLeft = UNASKED_WORK;
  private boolean certified = true;

  /** With {@code certify}, matrices of every size are checked over Q. */
  public ModularElimination(boolean certify, long seed) {
    this.certify = certify;
    this.random = new SplittableRandom(seed);
  }

  @Override
  public boolean isCertified() {
    return certified;
  }

  @Override
  public int maxRows() {
    return Integer.MAX_VALUE;
  }

  @Override
  public List<Rule<Rational>> echelon(MacaulayMatrix<Rational> matrix) {
    matrix
        .budget()
        .hold(32L * matrix.columns() * Math.min(matrix.budget().context().settings().threads(), 4));
    EchelonLifter lifter = new EchelonLifter(matrix);
    Queue<long[]> spare = new ConcurrentLinkedQueue<>();
    List<Combination> useful = new ArrayList<>();
    for (int used = 0; ; used++) {
      ModularImage image;
      try {
        image = new ModularImage(matrix, prime(used), spare);
      } catch (ArithmeticException dividesADenominator) {
        continue;
      }
      ModularEchelon echelon =
          new ModularEchelon(prime(used), matrix.columns() - matrix.reducers().size());
      if (useful.isEmpty()) {
        useful = explore(matrix, image, echelon);
      } else {
        insert(matrix, image, echelon, useful);
      }
      echelon.backSubstitute(matrix.budget());
      lifter.add(echelon);
      Optional<List<Rule<Rational>>> lifted = lifter.lift();
      if (lifted.isPresent()) {
        if (spans(matrix, lifted.get(), spare)) {
          return lifted.get();
        }
        useful = List.of();
      }
    }
  }

  /** Fills the echelon form, and returns the combinations that gave its rows. */
  private List<Combination> explore(
      MacaulayMatrix<Rational> matrix, ModularImage image, ModularEchelon echelon) {
    int rows = matrix.rows().size();
    List<Combination> open = new ArrayList<>();
    int size = Math.max(1, Math.min(BLOCK_ROWS, rows / (2 * ModularImage.LANES)));
    for (int from = 0; from < rows; from += size) {
      open.add(new Combination(from, Math.min(rows, from + size), random.nextLong()));
    }
    List<Combination> useful = new ArrayList<>();
    for (int round = 0; round < size && !open.isEmpty(); round++) {
      List<Combination> fruitful = insert(matrix, image, echelon, open);
      useful.addAll(fruitful);
      open =
          fruitful.stream()
              .map(block -> new Combination(block.from(), block.to(), random.nextLong()))
              .toList();
    }
    useful.sort(Comparator.comparingInt(Combination::from));
    return useful;
  }

  /** Inserts the combinations into the echelon form, and returns those that raised its rank. */
  private static List<Combination> insert(
      MacaulayMatrix<Rational> matrix,
      ModularImage image,
      ModularEchelon echelon,
      List<Combination> combinations) {
    Budget budget = matrix.budget();
    int lanes = ModularImage.LANES;
    int wave = 4 * lanes * budget.context().settings().threads();
    List<Combination> fruitful = new ArrayList<>();
    for (int start = 0; start < combinations.size(); start += wave) {
      List<Combination> batch =
          combinations.subList(start, Math.min(combinations.size(), start + wave));
      budget.hold(
          8
              * (echelon.entries()
                  + (long) batch.size() * (matrix.columns() - matrix.reducers().size())));
      long[][][] left = new long[(batch.size() + lanes - 1) / lanes][][];
      budget
          .context()
          .parallel(
              left.length,
              task -> {
                budget.checkTime();
                left[task] =
                    image.reduce(
                        batch.subList(task * lanes, Math.min(batch.size(), (task + 1) * lanes)));
                Arrays.stream(left[task]).forEach(echelon::reduce);
              });
      for (int i = 0; i < batch.size(); i++) {
        if (echelon.insert(left[i / lanes][i % lanes])) {
          fruitful.add(batch.get(i));
        }
      }
    }
    return fruitful;
  }

  /** Whether the reducers and these rules reduce all rows to zero. */
  private boolean spans(
      MacaulayMatrix<Rational> matrix, List<Rule<Rational>> rules, Queue<long[]> spare) {
    if (certify) {
      return ExactElimination.spans(matrix, rules, matrix.budget());
    } else if (certified) {
      Budget allowance = new Budget(matrix.budget().context(), unaskedWorkLeft, Optional.empty());
      try {
        return ExactElimination.spans(matrix, rules, allowance);
      } catch (Budget.Exhausted tooLarge) {
        certified = false;
      } finally {
        unaskedWorkLeft -= allowance.spent();
      }
    }
    long[] seeds = random.longs(CHECK_PRIMES).toArray();
    AtomicInteger passed = new AtomicInteger();
    matrix
        .budget()
        .context()
        .parallel(
            CHECK_PRIMES,
            check ->
                passed.addAndGet(
                    spansModulo(matrix, rules, spare, new SplittableRandom(seeds[check])) ? 1 : 0));
    return passed.get() == CHECK_PRIMES;
  }

  private static boolean spansModulo(
      MacaulayMatrix<Rational> matrix,
      List<Rule<Rational>> rules,
      Queue<long[]> spare,
      SplittableRandom random) {
    while (true) {
      // The lifting counts down from 2³¹, and stays far above these.
      long prime =
          Residues.primesBelow(random.nextLong(1L << 30, 3L << 29)).findFirst().orElseThrow();
      try {
        int reducible = matrix.reducers().size();
        ModularEchelon echelon = new ModularEchelon(prime, matrix.columns() - reducible);
        for (Rule<Rational> rule : rules) {
          echelon.add(
              new ModularEchelon.Pivot(
                  Arrays.stream(matrix.freeColumns(rule))
                      .map(column -> column - reducible)
                      .toArray(),
                  ModularImage.residues(rule.polynomial().coefficients(), prime)));
        }
        Combination all = new Combination(0, matrix.rows().size(), random.nextLong());
        return echelon.reduce(new ModularImage(matrix, prime, spare).reduce(List.of(all))[0]) == 0;
      } catch (ArithmeticException dividesADenominator) {
        matrix.budget().checkTime();
      }
    }
  }

  private long prime(int index) {
    while (known.size() <= index) {
      known.add(primes.nextLong());
    }
    return known.get(index);
  }
}
