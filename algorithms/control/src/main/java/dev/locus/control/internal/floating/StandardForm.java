package dev.locus.control.internal.floating;

import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.Time;
import java.util.ArrayList;
import java.util.List;

/**
 * The system (E⁻¹A, E⁻¹B, C, D) in floating point, with the Schur form of its A.
 *
 * @param warnings what inverting E gave rise to
 */
record StandardForm(
    Matrix a, Matrix b, Matrix c, Matrix d, Time time, SchurForm schur, List<String> warnings) {
  static StandardForm of(LinearSystem system, Numerics numerics) {
    List<String> warnings = new ArrayList<>();
    Matrix a = Shapes.floating("A", system.a());
    Matrix b = Shapes.floating("B", system.b());
    if (system.e().isPresent()) {
      Matrix inverse = numerics.inverse("E", Shapes.floating("E", system.e().get()), warnings);
      a = numerics.times(inverse, a);
      b = numerics.times(inverse, b);
    }
    numerics.context().settings().progress().report("Schur form", 0, 0);
    return new StandardForm(
        a,
        b,
        Shapes.floating("C", system.c()),
        Shapes.floating("D", system.d()),
        system.time(),
        SchurForm.of(a, numerics),
        List.copyOf(warnings));
  }

  /** The poles that are not clearly stable, least stable first. */
  List<Complex> unstablePoles() {
    return Poles.of(schur, time).stream()
        .filter(pole -> Poles.margin(pole, time) <= schur.uncertainty())
        .map(pole -> Poles.cleaned(pole, schur.uncertainty()))
        .toList();
  }
}
