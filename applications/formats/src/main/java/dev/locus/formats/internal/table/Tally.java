package dev.locus.formats.internal.table;

import java.util.stream.Stream;

/** Counts the cells and rows that need a word to the user, and remembers the first of each sort. */
final class Tally {
  final Count[] missing;
  final Count[] words;
  final Count totals = new Count();
  final Count fractions = new Count();

  /** How often something happened, and where first. */
  static final class Count {
    long times;
    String first = "";

    void add(String place) {
      first = times++ == 0 ? place : first;
    }

    private void add(Count later) {
      first = times == 0 ? later.first : first;
      times += later.times;
    }
  }

  Tally(int columns) {
    missing = Stream.generate(Count::new).limit(columns).toArray(Count[]::new);
    words = Stream.generate(Count::new).limit(columns).toArray(Count[]::new);
  }

  /** Adds the tally of later rows. */
  void add(Tally later) {
    for (int j = 0; j < missing.length; j++) {
      missing[j].add(later.missing[j]);
      words[j].add(later.words[j]);
    }
    totals.add(later.totals);
    fractions.add(later.fractions);
  }

  /** The cells of a column that hold no number. */
  long gaps(int column) {
    return missing[column].times + words[column].times;
  }
}
