package dev.locus.exact.internal.free;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Aho–Corasick automaton of some rules' leading words. It finds a divisor of a word in one pass
 * over the word, however many rules there are.
 *
 * @param <C> the coefficients
 */
final class LeadAutomaton<C> {
  static final int ROOT = 0;
  static final int NONE = -1;

  private final List<Rule<C>> rules;
  private final int[] terms;
  private final int letters;

  /** The state after a letter, at {@code state * letters + letter}. */
  private int[] next;

  /** The length of the prefix of a lead that each state stands for. */
  private int[] depth = new int[1];

  /** A rule whose lead ends at each state, or {@link #NONE}. */
  private int[] match = {NONE};

  private int states = 1;

  LeadAutomaton(List<Rule<C>> rules, Budget budget) {
    this.rules = rules;
    terms = rules.stream().mapToInt(rule -> rule.polynomial().size()).toArray();
    letters = 1 + rules.stream().flatMapToInt(rule -> rule.lead().letters()).max().orElse(0);
    next = new int[letters];
    for (int index = 0; index < rules.size(); index++) {
      insert(index, budget);
    }
    budget.spend((long) states * letters / 32);
    link();
  }

  List<Rule<C>> rules() {
    return rules;
  }

  int letters() {
    return letters;
  }

  int next(int state, int letter) {
    return letter < letters ? next[state * letters + letter] : ROOT;
  }

  int depth(int state) {
    return depth[state];
  }

  /** The index of a rule whose lead has just been read, or {@link #NONE}. */
  int match(int state) {
    return match[state];
  }

  /**
   * A lead in the word: its rule's index in the high half and its end in the low, or {@link #NONE}.
   * It is the last one among those of the rules with the fewest terms, which bring the fewest new
   * words into a matrix.
   */
  long find(int[] word) {
    int state = ROOT;
    long best = NONE;
    int fewest = Integer.MAX_VALUE;
    for (int end = 0; ; end++) {
      int rule = match[state];
      if (rule != NONE && terms[rule] <= fewest) {
        fewest = terms[rule];
        best = (long) rule << Integer.SIZE | end;
      }
      if (end == word.length) {
        return best;
      }
      state = next(state, word[end]);
    }
  }

  /** The multiple of a rule whose leading word is this word. */
  Optional<Multiple<C>> divisor(Word word) {
    long found = find(word.array());
    if (found == NONE) {
      return Optional.empty();
    }
    Rule<C> rule = rules.get((int) (found >> Integer.SIZE));
    return Optional.of(Multiple.at(word, (int) found - rule.lead().length(), rule));
  }

  /** Whether a lead divides any word of the rule, apart from a lead that is the rule's own. */
  boolean reduces(Rule<C> rule) {
    Word lead = rule.lead();
    int length = lead.length();
    return (length > 0 && (divides(lead.slice(1, length)) || divides(lead.slice(0, length - 1))))
        || rule.polynomial().tail().words().stream().anyMatch(this::divides);
  }

  private boolean divides(Word word) {
    return find(word.array()) != NONE;
  }

  private void insert(int index, Budget budget) {
    int state = ROOT;
    for (int letter : rules.get(index).lead().array()) {
      if (next[state * letters + letter] == ROOT) {
        if (states == depth.length) {
          budget.hold(16L * states * (letters + 2));
          next = Arrays.copyOf(next, Math.multiplyExact(2 * states, letters));
          depth = Arrays.copyOf(depth, 2 * states);
          match = Arrays.copyOf(match, 2 * states);
        }
        depth[states] = depth[state] + 1;
        match[states] = NONE;
        next[state * letters + letter] = states++;
      }
      state = next[state * letters + letter];
    }
    match[state] = match[state] == NONE ? index : match[state];
  }

  /** Fills the trie's missing edges, breadth first, from each state's longest proper suffix. */
  private void link() {
    int[] suffix = new int[states];
    int[] queue = new int[states];
    for (int head = 0, tail = 1; head < tail; head++) {
      int state = queue[head];
      match[state] = match[state] == NONE ? match[suffix[state]] : match[state];
      for (int letter = 0; letter < letters; letter++) {
        int fallback = state == ROOT ? ROOT : next[suffix[state] * letters + letter];
        int child = next[state * letters + letter];
        if (child == ROOT) {
          next[state * letters + letter] = fallback;
        } else {
          suffix[child] = fallback;
          queue[tail++] = child;
        }
      }
    }
  }
}
