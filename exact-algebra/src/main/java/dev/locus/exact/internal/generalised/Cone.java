package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One cone Tᵢ of a conic decomposition (Pauer and Zampieri, Definition 2.1), with its order. */
interface Cone {
  /** The cones of an order, in closed form where one is known. */
  static List<Cone> of(TermOrder order, Effort effort) {
    return order instanceof BoxOrder box
        ? IntStream.range(0, box.variables())
            .<Cone>mapToObj(face -> new BoxCone(box, face, effort))
            .toList()
        : GeneralCone.of(order, effort);
  }

  /** The forms that are not negative on the cone. */
  Inequalities forms();

  /** The index of ltᵢ(f) in the support of f (Definition 2.4). */
  int leadingIndex(List<ModuleTerm> support, Comparator<ModuleTerm> order);

  /** Tᵢ(f)·ltᵢ(f): the terms of the cone that lead a multiple of f (Lemma 2.5). */
  Region leadingRegion(List<ModuleTerm> support, ModuleTerm lead, Comparator<ModuleTerm> order);

  /** The minimal terms, under division within the cone, whose heights reach the bounds. */
  List<Monomial> minimalPoints(long[] bounds);
}
