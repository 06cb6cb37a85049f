package dev.locus.exact.internal.order;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.spi.OrderName;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the numbers after the colon of an order's name. */
public final class OrderParameters {
  private OrderParameters() {}

  /** One positive integer for each variable. */
  public static int[] onePerVariable(OrderName name, String what, int variables) {
    int[] numbers = positive(name, "one " + what + " per variable");
    if (numbers.length != variables) {
      throw new BadInputException(
          "term order '"
              + name
              + "' has "
              + Numerals.count(numbers.length, what)
              + " for "
              + Numerals.count(variables, "variable"));
    }
    return numbers;
  }

  /** The sizes of consecutive blocks. Variables that are left over form a last block. */
  public static int[] blockSizes(OrderName name, int variables) {
    int[] sizes = positive(name, "the sizes of its blocks");
    long rest = variables - Arrays.stream(sizes).asLongStream().sum();
    if (rest < 0) {
      throw new BadInputException(
          "term order '"
              + name
              + "' has blocks for more than the "
              + Numerals.count(variables, "variable"));
    }
    return rest == 0
        ? sizes
        : IntStream.concat(Arrays.stream(sizes), IntStream.of((int) rest)).toArray();
  }

  private static int[] positive(OrderName name, String meaning) {
    List<String> parts =
        Arrays.stream(name.parameters().split(",", -1)).map(String::strip).toList();
    if (!parts.stream().allMatch(part -> part.matches("[1-9][0-9]{0,8}"))) {
      throw new BadInputException(
          "term order '"
              + name
              + "' needs "
              + meaning
              + ", as positive integers: "
              + name.family()
              + ":2,1");
    }
    return parts.stream().mapToInt(Integer::parseInt).toArray();
  }
}
