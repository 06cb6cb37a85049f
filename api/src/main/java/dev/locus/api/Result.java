package dev.locus.api;

import java.util.List;

/** An answer, with the evidence that lets its user trust it. */
public interface Result {
  /** The name of the solver that ran. */
  String method();

  /** What the user should know before relying on the answer, a sentence each. */
  List<String> warnings();
}
