package dev.locus.formulas.internal.theory;

import java.util.Optional;

/**
 * A number of rows or columns: declared, or open until it must equal a declared one. Dimensions
 * that must be equal form one tree of a union-find forest.
 */
public final class Dimension {
  private final Optional<String> label;
  private Dimension parent = this;

  Dimension(Optional<String> label) {
    this.label = label;
  }

  /** The declared number or name, if it has one by now. */
  public Optional<String> label() {
    return root().label;
  }

  /** Makes the two equal; false if they were declared to differ. */
  boolean unify(Dimension other) {
    Dimension mine = root();
    Dimension theirs = other.root();
    if (mine.label.isEmpty()) {
      mine.parent = theirs;
    } else if (theirs.label.isEmpty()) {
      theirs.parent = mine;
    }
    return label().equals(other.label());
  }

  @Override
  public String toString() {
    return label().orElse("?");
  }

  private Dimension root() {
    Dimension root = this;
    while (!root.parent.equals(root)) {
      root.parent = root.parent.parent;
      root = root.parent;
    }
    return root;
  }
}
