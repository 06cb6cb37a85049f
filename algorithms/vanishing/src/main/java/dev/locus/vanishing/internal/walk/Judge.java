package dev.locus.vanishing.internal.walk;

import dev.locus.vanishing.internal.rows.Term;
import java.util.List;

/** One method's test of a term against the order ideal so far. */
public interface Judge {
  /** Prepares for the terms of one degree, which are then examined in order. */
  void begin(List<Term> orderIdeal, List<Term> candidates);

  /** Examines the next term: does a polynomial in it and the order ideal vanish? */
  boolean vanishes(Term term);

  /** The best polynomial with the term last examined. */
  Fitted relation(List<Term> orderIdeal, Term term, boolean forced);

  /** Adds the term last examined to the order ideal. */
  void admit(Term term);

  /** What the user should know about the verdicts. */
  default List<String> warnings() {
    return List.of();
  }
}
