package dev.locus.api.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What is known of the symbols in a formula. Each {@code withX} adds to what is there, so that
 * flags, a file and a saved basis can be combined.
 */
public final class Hypotheses {
  private static final Hypotheses NONE = new Hypotheses(new Parts());

  /** Changed only between its copying and its publication in a final field. */
  private static final class Parts {
    final List<String> assumptions = new ArrayList<>();
    final List<String> variables = new ArrayList<>();
    final Set<String> parameters = new LinkedHashSet<>();
    final Set<String> functions = new LinkedHashSet<>();
    final Map<String, MatrixShape> shapes = new LinkedHashMap<>();
    final Map<Trait, List<String>> traits = new EnumMap<>(Trait.class);
    Optional<RuleSet> rules = Optional.empty();
    Optional<String> order = Optional.empty();

    void add(Parts more) {
      assumptions.addAll(more.assumptions);
      Set<String> listed = Set.copyOf(variables);
      more.variables.stream()
          .filter(variable -> !listed.contains(variable))
          .forEach(variables::add);
      parameters.addAll(more.parameters);
      functions.addAll(more.functions);
      shapes.putAll(more.shapes);
      more.traits.forEach(
          (trait, matrices) ->
              traits.computeIfAbsent(trait, absent -> new ArrayList<>()).addAll(matrices));
      rules = more.rules.isPresent() ? more.rules : rules;
      order = more.order.isPresent() ? more.order : order;
    }
  }

  private final Parts parts;

  private Hypotheses(Parts parts) {
    this.parts = parts;
  }

  /** Nothing is assumed, and all matrices are square and of one size. */
  public static Hypotheses none() {
    return NONE;
  }

  /** Adds equations. One without {@code =} means "= 0". */
  public Hypotheses withAssumptions(List<String> equations) {
    return with(more -> more.assumptions.addAll(equations));
  }

  /**
   * Ranks symbols, and atoms such as {@code inv(1 - x*y)}, smallest first. Those that are not
   * listed rank above them.
   */
  public Hypotheses withVariables(List<String> ascending) {
    return with(more -> more.variables.addAll(ascending));
  }

  /** Declares real scalars, which commute with everything. */
  public Hypotheses withParameters(List<String> names) {
    return with(more -> more.parameters.addAll(names));
  }

  /** Declares analytic functions with real coefficients, besides {@code h}. */
  public Hypotheses withFunctions(List<String> names) {
    return with(more -> more.functions.addAll(names));
  }

  /** Gives a symbol its shape. The shapes of the other symbols are inferred. */
  public Hypotheses withShape(String symbol, MatrixShape shape) {
    return with(more -> more.shapes.put(symbol, shape));
  }

  /** Declares a trait of some symbols or expressions. */
  public Hypotheses withTrait(Trait trait, List<String> matrices) {
    return with(more -> more.traits.put(trait, matrices));
  }

  /** Puts a named setting's variables, with their relations, before all others. */
  public Hypotheses withRules(RuleSet rules) {
    return with(more -> more.rules = Optional.of(rules));
  }

  /** Names the order on words that holds where the settings name none. */
  public Hypotheses withOrder(String order) {
    return with(more -> more.order = Optional.of(order));
  }

  /** These hypotheses and the others, whose shapes, rule set and order take precedence. */
  public Hypotheses and(Hypotheses others) {
    Parts all = new Parts();
    all.add(parts);
    all.add(others.parts);
    return new Hypotheses(all);
  }

  public List<String> assumptions() {
    return List.copyOf(parts.assumptions);
  }

  public List<String> variables() {
    return List.copyOf(parts.variables);
  }

  public List<String> parameters() {
    return List.copyOf(parts.parameters);
  }

  public List<String> functions() {
    return List.copyOf(parts.functions);
  }

  public Map<String, MatrixShape> shapes() {
    return Collections.unmodifiableMap(parts.shapes);
  }

  /** The symbols and expressions that were declared to have the trait. */
  public List<String> declared(Trait trait) {
    return List.copyOf(parts.traits.getOrDefault(trait, List.of()));
  }

  public Optional<RuleSet> rules() {
    return parts.rules;
  }

  public Optional<String> order() {
    return parts.order;
  }

  private Hypotheses with(Consumer<Parts> fill) {
    Parts more = new Parts();
    fill.accept(more);
    return and(new Hypotheses(more));
  }
}
