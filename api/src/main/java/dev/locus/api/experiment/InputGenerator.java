package dev.locus.api.experiment;

import dev.locus.api.spi.Context;
import java.util.List;
import java.util.Map;

/** Writes input files for experiments. The same parameters and seed must give the same text. */
public interface InputGenerator {
  /** The names of the parameters that an experiment may set. */
  List<String> parameters();

  /**
   * One input. The seed is in the context's settings.
   *
   * @throws dev.locus.api.BadInputException if a parameter cannot be used
   */
  Generated generate(ParameterValues parameters, Context context);

  /**
   * A generated input.
   *
   * @param extension the end of the file's name, in letters and digits: {@code csv}, {@code json}
   * @param text the content, as the kind of problem reads it
   * @param answer the values that are known by construction, under the names of the kind's {@link
   *     Measure measures}
   */
  record Generated(String extension, String text, Map<String, Object> answer) {
    public Generated {
      if (!extension.matches("[A-Za-z0-9]+")) {
        throw new IllegalArgumentException("'" + extension + "' is no file extension");
      }
      answer = Map.copyOf(answer);
    }
  }
}
