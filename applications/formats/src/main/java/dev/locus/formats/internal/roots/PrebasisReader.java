package dev.locus.formats.internal.roots;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.formats.internal.Document;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads an order ideal with a polynomial for each border term. */
public final class PrebasisReader {
  private final PolynomialRing<GaussianRational> ring;

  private PrebasisReader(PolynomialRing<GaussianRational> ring) {
    this.ring = ring;
  }

  /** Reads a problem file, or a saved result, whose other keys are ignored. */
  public static RecoveryProblem read(Document document) {
    Optional<String> savedKey =
        Stream.of("relations", "basis").filter(key -> document.find(key).isPresent()).findFirst();
    if (savedKey.isPresent()) {
      document.requireReadableVersion();
    } else {
      document.allowKeys("variables", "orderIdeal", "polynomials", "weights", "starts");
    }
    Document names = document.get("variables");
    List<String> variables = SystemText.names(names);
    PrebasisReader reader =
        new PrebasisReader(
            names.check(() -> new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, variables)));
    List<Monomial> orderIdeal = document.get("orderIdeal").list(reader::term);
    List<Polynomial<GaussianRational>> polynomials =
        document.get(savedKey.orElse("polynomials")).list(reader::polynomial);
    List<Double> weights =
        document.find("weights").map(list -> list.list(Document::real)).orElse(List.of());
    List<List<Complex>> starts =
        document
            .find("starts")
            .map(list -> list.list(point -> point.list(Document::complex)))
            .orElse(List.of());
    return document.check(
        () -> new RecoveryProblem(variables, orderIdeal, polynomials, weights, starts));
  }

  /** A list of exponents, or text such as {@code x*y}. */
  private Monomial term(Document term) {
    if (term.isScalar()) {
      List<Polynomial.Term<GaussianRational>> terms = polynomial(term).terms();
      if (terms.size() != 1 || !terms.get(0).coefficient().equals(GaussianRational.ONE)) {
        throw term.error("expected a term such as 1 or x*y^2, or a list of exponents");
      }
      return terms.get(0).monomial();
    }
    int[] exponents = term.list().stream().mapToInt(Document::integer).toArray();
    if (exponents.length != ring.variables().size()
        || Arrays.stream(exponents).anyMatch(e -> e < 0 || e > Short.MAX_VALUE)) {
      throw term.error(
          "expected "
              + Numerals.count(ring.variables().size(), "exponent")
              + " from 0 to "
              + Short.MAX_VALUE);
    }
    return Monomial.of(exponents);
  }

  /**
   * Text, or an object with {@code terms}, which holds all digits where its {@code text} may not.
   */
  private Polynomial<GaussianRational> polynomial(Document polynomial) {
    if (polynomial.isObject()) {
      return ring.sum(
          polynomial.get("terms").list().stream()
              .map(
                  term ->
                      new Polynomial.Term<>(
                          term(term.get("exponents")), term.get("coefficient").exact())));
    }
    return polynomial.as(new PolynomialReader<>(ring)::read);
  }
}
