package dev.locus.formulas.internal.text;

import dev.locus.api.formulas.Notation;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Call;
import dev.locus.exact.internal.parse.Expression.Literal;
import dev.locus.exact.internal.parse.Expression.Power;
import dev.locus.exact.internal.parse.Expression.Sum;
import dev.locus.exact.internal.parse.Expression.Symbol;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Measures formulas. They may share parts, so each call is measured once. */
public final class Complexity {
  private final IdentityHashMap<Expression, Long> lengths = new IdentityHashMap<>();

  /**
   * How many names, inverses, roots and functions are written. A power counts as the product that
   * it stands for; numbers and transposes are free.
   */
  public long length(Expression e) {
    Long known = lengths.get(e);
    if (known != null) {
      return known;
    }
    long length =
        e instanceof Symbol || (e instanceof Call call && !Trees.isInvolution(call)) ? 1 : 0;
    for (Expression part : Trees.parts(e)) {
      length += length(part);
    }
    if (e instanceof Call) {
      lengths.put(e, length);
    }
    // Capped, because powers of something that cancels can be nested without end.
    return e instanceof Power power
        ? Math.min(length * Math.max(1, Trees.exponent(power)), 1L << 36)
        : length;
  }

  /** The number of different inverses. */
  public static int inverses(Expression e) {
    Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<String> inverses = new HashSet<>();
    Deque<Expression> open = new ArrayDeque<>(List.of(e));
    while (!open.isEmpty()) {
      Expression part = open.pop();
      if (part instanceof Call call) {
        if (!seen.add(call)) {
          continue;
        } else if (call.function().equals(Trees.INVERSE)) {
          inverses.add(Printer.print(call, Notation.PLAIN, Set.of()));
        }
      }
      Trees.parts(part).forEach(open::push);
    }
    return inverses.size();
  }

  /** The number of summands at the top. */
  public static int terms(Expression e) {
    Expression tidy = Trees.tidy(e);
    if (tidy instanceof Literal literal && literal.value().isZero()) {
      return 0;
    }
    return tidy instanceof Sum sum ? sum.terms().size() : 1;
  }
}
