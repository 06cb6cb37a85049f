package dev.locus.workbench.internal.experiment.generators;

import dev.locus.api.experiment.InputGenerator;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.spi.Context;
import java.util.List;

/** The generators that come with Locus, each with its parameters. */
public enum BuiltInGenerator implements InputGenerator {
  POINTS("rows dimension"),
  GRAPH("formula inputs rows sigma even"),
  TORUS("rows sigma radius tube"),
  BORDER_BASIS("rows dimension exact"),
  MULTIPLICATION_MATRICES("rows dimension exact"),
  KATSURA("size"),
  DENSE_POLYNOMIALS("size degree"),
  COMMUTING_MATRICES("size count sigma transform"),
  MASS_CHAIN("masses mass stiffness damping"),
  RANDOM_LYAPUNOV("size"),
  RANDOM_SYLVESTER("size"),
  RANDOM_RICCATI("size inputs"),
  RANDOM_SYSTEM("size inputs outputs"),
  RELAXATION("size alpha");

  private final String parameters;

  BuiltInGenerator(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public List<String> parameters() {
    return List.of(parameters.split(" "));
  }

  @Override
  public Generated generate(ParameterValues given, Context context) {
    Draw draw = new Draw(given, context);
    return switch (this) {
      case POINTS -> PointGenerators.points(draw);
      case GRAPH -> PointGenerators.graph(draw);
      case TORUS -> PointGenerators.torus(draw);
      case BORDER_BASIS -> PointGenerators.borderBasis(draw);
      case MULTIPLICATION_MATRICES -> PointGenerators.multiplicationMatrices(draw);
      case KATSURA -> AlgebraGenerators.katsura(draw);
      case DENSE_POLYNOMIALS -> AlgebraGenerators.densePolynomials(draw);
      case COMMUTING_MATRICES -> AlgebraGenerators.commutingMatrices(draw);
      case MASS_CHAIN -> SystemGenerators.massChain(draw);
      case RANDOM_LYAPUNOV -> SystemGenerators.lyapunov(draw);
      case RANDOM_SYLVESTER -> SystemGenerators.sylvester(draw);
      case RANDOM_RICCATI -> SystemGenerators.riccati(draw);
      case RANDOM_SYSTEM -> SystemGenerators.system(draw);
      case RELAXATION -> SystemGenerators.relaxation(draw);
    };
  }
}
