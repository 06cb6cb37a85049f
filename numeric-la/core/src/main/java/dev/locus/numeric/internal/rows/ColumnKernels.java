package dev.locus.numeric.internal.rows;

import java.lang.System.Logger.Level;

/** Chooses between the scalar kernel and the one with vector instructions. */
public final class ColumnKernels {
  /** Below this many operations, compiling the vector kernel takes longer than it saves. */
  private static final double MIN_VECTOR_WORK = 1e9;

  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final ColumnKernel SCALAR = new ScalarKernel();

  private ColumnKernels() {}

  /** The faster kernel for a job of about this many floating-point operations. */
  public static ColumnKernel forWork(double operations) {
    return operations < MIN_VECTOR_WORK ? SCALAR : Fastest.KERNEL;
  }

  private static final class Fastest {
    static final ColumnKernel KERNEL = load();

    private static ColumnKernel load() {
      try {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
          // With --add-modules the JVM prints a warning and starts more slowly. The launcher
          // exports this package instead, so that the module loads silently and only if needed.
          Class.forName("jdk.internal.module.Modules")
              .getMethod("loadModule", String.class)
              .invoke(null, VECTOR_MODULE);
        }
        return Class.forName("dev.locus.numeric.internal.simd.VectorKernel")
            .asSubclass(ColumnKernel.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | LinkageError e) {
        System.getLogger("dev.locus")
            .log(
                Level.DEBUG,
                "scalar loops are used; vectors need --add-modules " + VECTOR_MODULE,
                e);
        return SCALAR;
      }
    }
  }
}
