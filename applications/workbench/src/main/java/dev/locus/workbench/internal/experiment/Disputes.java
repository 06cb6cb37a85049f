package dev.locus.workbench.internal.experiment;

import static java.util.stream.Collectors.joining;

import dev.locus.api.internal.Numerals;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a disagreement within a group of cells into words and into a file. */
final class Disputes {
  private Disputes() {}

  /** Who differs from whom, if anyone does. */
  static Optional<String> describe(
      List<Cell> group, List<Outcome> outcomes, List<Optional<Comparison.Finding>> findings) {
    Cell first = group.get(0);
    Predicate<String> across = first.study().comparison().across()::contains;
    List<String> claims = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      String who = group.get(i).label(across);
      Status status = outcomes.get(i).status();
      findings
          .get(i)
          .filter(Comparison.Finding::disagrees)
          .ifPresent(
              finding -> claims.add((who.isEmpty() ? "the answer" : who) + claim(status, finding)));
    }
    String where =
        Stream.of(
                first.label(across.negate()),
                "seed " + first.seed(),
                first.study().folds().map(folds -> "fold " + first.fold()).orElse(""))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    return claims.isEmpty()
        ? Optional.empty()
        : Optional.of(where + ": " + String.join("; ", claims));
  }

  private static String claim(Status status, Comparison.Finding finding) {
    if (status == Status.NO_SOLUTION) {
      return " finds no solution, unlike " + finding.against();
    }
    return " differs from "
        + finding.against()
        + " in "
        + finding.value()
        + (Double.isFinite(finding.difference())
            ? " by " + Numerals.rounded(finding.difference(), 2)
            : "")
        + (Double.isFinite(finding.relative())
            ? " (relative " + Numerals.rounded(finding.relative(), 2) + ")"
            : "");
  }

  /** The known answer, and each cell's row and values. */
  static Json details(
      String description,
      Map<String, Document> known,
      List<Map<String, Object>> rows,
      List<Outcome> outcomes) {
    return new Json()
        .put("formatVersion", Json.FORMAT_VERSION)
        .put("description", description)
        .put("known", Values.toJson(known))
        .put(
            "cells",
            IntStream.range(0, rows.size())
                .mapToObj(
                    i ->
                        new Json()
                            .put("row", rows.get(i))
                            .put("values", Values.toJson(outcomes.get(i).values())))
                .toList());
  }
}
