package dev.locus.exact.internal.free;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * A word that begins with the lead of one rule and ends with the lead of another, the two sharing
 * letters.
 *
 * @param <C> the coefficients
 */
record Overlap<C>(Word word, Rule<C> first, Rule<C> last) {
  /** The multiple of the first rule that leads with the word. */
  Multiple<C> left() {
    return Multiple.at(word, 0, first);
  }

  /** The multiple of the last rule that leads with the word. */
  Multiple<C> right() {
    return Multiple.at(word, word.length() - last.lead().length(), last);
  }

  /**
   * The shortest open overlaps of rules whose leads do not divide one another.
   *
   * <p>An overlap with a third lead inside is left out: its S-polynomial is a combination of those
   * of shorter overlaps. This is the chain criterion, and it costs nothing here, because the search
   * continues each lead through the automaton and stops at the first lead that it completes.
   */
  static <C> List<Overlap<C>> shortest(
      LeadAutomaton<C> automaton, Predicate<Word> open, Budget budget) {
    List<Rule<C>> rules = automaton.rules();
    int longest = rules.stream().mapToInt(rule -> rule.lead().length()).max().orElse(0);
    List<Overlap<C>> found = new ArrayList<>();
    int bound = 2 * longest;
    int[] word = new int[bound + 1];
    int[] state = new int[bound + 1];
    for (Rule<C> rule : rules) {
      int start = rule.lead().length();
      System.arraycopy(rule.lead().array(), 0, word, 0, start);
      state[start] = LeadAutomaton.ROOT;
      for (int i = 1; i < start; i++) {
        state[start] = automaton.next(state[start], word[i]);
      }
      long visits = 0;
      word[start] = -1;
      for (int at = start; at >= start; visits++) {
        if (at >= bound || ++word[at] == automaton.letters()) {
          at--;
          continue;
        }
        int reached = automaton.next(state[at], word[at]);
        if (automaton.depth(reached) <= at + 1 - start) {
          continue; // no lead that begins inside this rule's goes on with this letter
        }
        if (automaton.match(reached) == LeadAutomaton.NONE) {
          state[++at] = reached;
          word[at] = -1;
          continue;
        }
        Word candidate = new Word(Arrays.copyOf(word, at + 1));
        visits += 16;
        if (open.test(candidate)) {
          if (candidate.length() < bound) {
            bound = candidate.length();
            found.clear();
          }
          found.add(new Overlap<>(candidate, rule, rules.get(automaton.match(reached))));
        }
      }
      budget.spend(1 + visits / 64);
      budget.hold(found.size() * (100L + 4L * bound));
    }
    return found;
  }
}
