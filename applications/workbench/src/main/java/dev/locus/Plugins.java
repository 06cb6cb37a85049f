package dev.locus;

import java.util.List;

/**
 * What the loaded plugins offer, sorted by name.
 *
 * @param backends the linear-algebra backends
 * @param termOrders the families of term orders
 * @param solvers the solvers, named {@code problem/method}
 * @param rowEngines the row engines
 * @param kinds the kinds of problem that experiments can read
 * @param generators the generators of inputs for experiments
 */
public record Plugins(
    List<Part> backends,
    List<Part> termOrders,
    List<Part> solvers,
    List<Part> rowEngines,
    List<Part> kinds,
    List<Part> generators) {
  /**
   * One named part.
   *
   * @param name its name
   * @param module the module or jar that brought it
   * @param version that module's version, or "unknown"
   */
  public record Part(String name, String module, String version) {}
}
