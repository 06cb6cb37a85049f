package dev.locus.api.homotopy;

import dev.locus.api.Result;
import java.util.List;

/**
 * The answer to a {@link TrackingProblem}. Two paths may have merged by mistake: only the caller
 * can tell that from a multiple root.
 *
 * @param method the tracker
 * @param ends one for each path, in the order of the starts
 */
public record PathEnds(String method, List<PathEnd> ends) implements Result {
  public PathEnds {
    ends = List.copyOf(ends);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
