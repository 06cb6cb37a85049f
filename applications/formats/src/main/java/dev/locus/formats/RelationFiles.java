package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Division;
import dev.locus.api.relations.DivisionProblem;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.Relations;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.ColumnSummary;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.data.FittedJson;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Saves and opens relations, and reads the polynomials that their options take. */
public final class RelationFiles {
  private RelationFiles() {}

  /** The result as JSON. */
  public static String toJson(Relations found) {
    Json json =
        Json.of(found)
            .put("backend", found.backend())
            .put("variables", found.variables())
            .put("rows", found.rows())
            .put("eps", found.eps())
            .put("scale", FittedJson.name(found.scaling()));
    if (found.automatic()) {
      json.put("laws", found.laws().stream().map(RelationFiles::toJson).toList());
    }
    json.put("orderIdeal", found.orderIdeal())
        .put("relations", found.relations().stream().map(RelationFiles::toJson).toList());
    if (!found.complement().isEmpty()) {
      json.put("complement", found.complement().stream().map(FittedJson::of).toList());
    }
    return json.put("delta", found.delta())
        .put("columns", FittedJson.of(found.columns()))
        .toString();
  }

  /** The result as JSON. */
  public static String toJson(Division division) {
    return Json.of(division)
        .put("remainder", division.remainder())
        .put("quotients", division.quotients())
        .toString();
  }

  /** The problem of dividing a polynomial by a saved exact basis. */
  public static DivisionProblem readDivision(Path basis, String polynomial) {
    Relations found = readRelations(basis);
    return new DivisionProblem(found, exact(polynomial, found.variables()));
  }

  /** Opens what {@link #toJson(Relations)} wrote. */
  public static Relations readRelations(Path file) {
    return readRelations(Document.read(file));
  }

  /** Reads a polynomial such as {@code x^2 - 2*`flow rate`} in these variables. */
  public static Polynomial<Complex> parsePolynomial(String text, List<String> variables) {
    return exact(text, variables).map(GaussianRational::toComplex);
  }

  private static Polynomial<GaussianRational> exact(String text, List<String> variables) {
    return new PolynomialReader<>(new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, variables))
        .read(text);
  }

  /** Reads a term such as {@code x^2*y} in these variables. */
  public static Monomial parseTerm(String text, List<String> variables) {
    Polynomial<Complex> polynomial = parsePolynomial(text, variables);
    if (polynomial.terms().size() != 1) {
      throw new BadInputException("'" + text + "' is not a single term");
    }
    return polynomial.terms().get(0).monomial();
  }

  static Relations readRelations(Document root) {
    if (root.requireReadableVersion().find("relations").isEmpty()) {
      throw root.error("has no relations; save some with 'locus relations ... -o FILE'");
    }
    List<ColumnSummary> columns = FittedJson.columns(root.get("columns"));
    List<String> names = columns.stream().map(ColumnSummary::name).toList();
    Function<Document, Polynomial<Complex>> polynomial =
        node -> {
          if (node.get("terms").list().isEmpty()) {
            throw node.error("a polynomial needs a term");
          }
          return FittedJson.polynomial(node, names, Document::complex);
        };
    String method = root.get("method").text();
    return new Relations(
        method,
        root.get("backend").text(),
        root.get("warnings").list(Document::text),
        columns,
        root.get("rows").longInteger(),
        root.get("eps").real(),
        FittedJson.constant(root.get("scale"), Scaling.values()),
        root.get("orderIdeal").list(term -> FittedJson.monomial(term, names.size())),
        root.find("complement").map(list -> list.list(polynomial)).orElse(List.of()),
        root.get("relations")
            .list(
                node ->
                    new Relation(
                        polynomial.apply(node),
                        node.get("residual").real(),
                        node.get("forced").bool(),
                        node.get("rms").real(),
                        node.find("exact")
                            .filter(Document::bool)
                            .map(exact -> FittedJson.polynomial(node, names, Document::exact)))),
        root.find("laws").isPresent(),
        root.find("laws")
            .map(
                list ->
                    list.list(
                        node ->
                            new Law(
                                FittedJson.constant(node.get("kind"), Law.Kind.values()),
                                polynomial.apply(node),
                                node.get("typicalError").real(),
                                node.get("rms").real(),
                                node.get("redundant").list(Document::text),
                                node.find("suggestion").map(polynomial))))
            .orElse(List.of()),
        root.find("delta").stream().mapToDouble(Document::real).findAny());
  }

  private static Json toJson(Relation relation) {
    Json json = new Json().put("borderTerm", relation.borderTerm());
    relation
        .exact()
        .ifPresentOrElse(
            exact ->
                json.put("text", exact.toString())
                    .put("terms", Json.terms(exact, c -> c))
                    .put("exact", true),
            () -> FittedJson.put(json, relation.polynomial()));
    return json.put("residual", relation.residual())
        .put("forced", relation.forced())
        .put("rms", relation.rms());
  }

  private static Json toJson(Law law) {
    return FittedJson.of(law.polynomial())
        .put("kind", FittedJson.name(law.kind()))
        .put("typicalError", law.typicalError())
        .put("rms", law.rms())
        .put("redundant", law.redundant())
        .put("suggestion", law.suggestion().map(FittedJson::of));
  }
}
