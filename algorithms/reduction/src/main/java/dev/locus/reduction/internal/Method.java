package dev.locus.reduction.internal;

import dev.locus.api.spi.Context;
import dev.locus.reduction.internal.quadratic.Census;
import dev.locus.reduction.internal.quadratic.HomotopyMethod;
import dev.locus.reduction.internal.quadratic.MatrixMethod;
import dev.locus.reduction.internal.quadratic.QuadraticSystem;
import java.util.Locale;
import java.util.Optional;

/** The methods, and the limits of the two whose cost is exponential. */
enum Method {
  AUTO,
  GLOBAL,
  MATRIX,
  BALANCED,
  IRKA;

  /** The most unknowns whose paths can be numbered. */
  private static final int MAX_UNKNOWNS = 28;

  /** Solves a diagonal-quadratic system. */
  Census census(QuadraticSystem system, Context context) {
    return this == MATRIX
        ? MatrixMethod.solve(system, context)
        : HomotopyMethod.solve(system, context);
  }

  /** Why a diagonal-quadratic system of this size is beyond this method, if it is. */
  Optional<String> obstacle(int size) {
    int most = this == MATRIX ? MatrixMethod.MAX_SIZE : MAX_UNKNOWNS;
    if (size > most) {
      return Optional.of(
          "N = "
              + size
              + " is beyond the limit of "
              + most
              + (this == MATRIX
                  ? " for matrices of order 2^N; the method global goes further"
                  : ""));
    }
    double bytes = 1.6 * (this == MATRIX ? MatrixMethod.memory(size) : HomotopyMethod.memory(size));
    return bytes < Runtime.getRuntime().maxMemory()
        ? Optional.empty()
        : Optional.of(
            "N = "
                + size
                + " needs a heap of "
                + (long) Math.ceil(bytes / 0x1p20)
                + " MB; raise it with LOCUS_OPTS=-Xmx...");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
