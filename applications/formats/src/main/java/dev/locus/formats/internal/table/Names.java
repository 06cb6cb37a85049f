package dev.locus.formats.internal.table;

import static java.util.stream.Collectors.joining;

import dev.locus.api.BadInputException;
import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Matches the names that users type with those in a file. */
public final class Names {
  private static final int MAX_LISTED = 12;

  private Names() {}

  /**
   * The index of an exact name, of the one that differs only in letter case, or of a position
   * counted from 1.
   */
  static int find(String what, String given, List<String> names) {
    OptionalInt named = match(given, names);
    if (named.isEmpty()
        && given.matches("[1-9]\\d{0,5}")
        && Integer.parseInt(given) <= names.size()) {
      return Integer.parseInt(given) - 1;
    }
    return named.orElseThrow(() -> BadInputException.unknown(what, given, names));
  }

  /** The index of an exact name, or of the one that differs only in letter case. */
  public static OptionalInt match(String given, List<String> names) {
    String name = tidy(given);
    int[] similar =
        IntStream.range(0, names.size())
            .filter(j -> tidy(names.get(j)).equalsIgnoreCase(name))
            .toArray();
    return names.contains(name)
        ? OptionalInt.of(names.indexOf(name))
        : similar.length == 1 ? OptionalInt.of(similar[0]) : OptionalInt.empty();
  }

  /** A name on one line, with composed accents and without control characters. */
  static String tidy(String name) {
    return name.chars().allMatch(c -> c > ' ' && c <= '~')
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  /** The names in quotes; of a long list, the first few. */
  static String quoted(List<String> names) {
    return names.stream().limit(MAX_LISTED).map(name -> "'" + name + "'").collect(joining(", "))
        + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
  }
}
