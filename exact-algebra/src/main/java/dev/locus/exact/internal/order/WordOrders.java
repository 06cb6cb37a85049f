package dev.locus.exact.internal.order;

import dev.locus.api.BadInputException;
import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.WordOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The standard orders on words. In all of them letter 0 is the smallest. */
public final class WordOrders {
  /** By length, then from the left (Helton, Stankus and Wavrik, Section II-C2). */
  public static final WordOrder DEGLEX = new Named("deglex", WordOrders::deglex);

  private WordOrders() {}

  /** The counterpart on words of a standard family, where it has one. */
  public static Optional<WordOrder> of(StandardOrders family, String parameters, int letters) {
    OrderName name = new OrderName(family.familyName(), parameters);
    return switch (family) {
      case LEX, DEGREVLEX -> Optional.empty();
      case DEGLEX -> {
        if (!parameters.isEmpty()) {
          throw new BadInputException("term order '" + name + "': deglex takes no parameters");
        }
        yield Optional.of(DEGLEX);
      }
      case WEIGHTED ->
          Optional.of(weighted(OrderParameters.onePerVariable(name, "weight", letters)));
      case BLOCK -> Optional.of(elimination(name, OrderParameters.blockSizes(name, letters)));
    };
  }

  /** By the sum of the letters' positive weights, then {@link #DEGLEX}. */
  public static WordOrder weighted(int[] weights) {
    return new Named(
        "weighted:"
            + Arrays.stream(weights).mapToObj(Integer::toString).collect(Collectors.joining(",")),
        (a, b) -> {
          long excess = 0;
          for (int letter : a) {
            excess += weights[letter];
          }
          for (int letter : b) {
            excess -= weights[letter];
          }
          return excess != 0 ? Long.signum(excess) : deglex(a, b);
        });
  }

  /** By the number of letters from the last block, then from the one before, and so on. */
  private static WordOrder elimination(OrderName name, int[] sizes) {
    int[] block =
        IntStream.range(0, sizes.length)
            .flatMap(i -> IntStream.range(0, sizes[i]).map(j -> i))
            .toArray();
    return new Named(
        name.toString(),
        (a, b) -> {
          int[] excess = new int[sizes.length];
          for (int letter : a) {
            excess[block[letter]]++;
          }
          for (int letter : b) {
            excess[block[letter]]--;
          }
          for (int i = sizes.length - 1; i >= 0; i--) {
            if (excess[i] != 0) {
              return excess[i];
            }
          }
          return deglex(a, b);
        });
  }

  private static int deglex(int[] a, int[] b) {
    return a.length != b.length ? Integer.compare(a.length, b.length) : Arrays.compare(a, b);
  }

  private record Named(String name, Comparator<int[]> comparison) implements WordOrder {
    @Override
    public int compare(int[] a, int[] b) {
      return comparison.compare(a, b);
    }
  }
}
