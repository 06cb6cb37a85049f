package dev.locus.api.spi;

/**
 * A term order as users write it: {@code weighted:2,1} is the family {@code weighted} with the
 * parameters {@code 2,1}.
 *
 * @param family the part before the colon
 * @param parameters the part after it, or the empty string
 */
public record OrderName(String family, String parameters) {
  /** Splits the text at its first colon. */
  public static OrderName parse(String text) {
    int colon = text.indexOf(':');
    return colon < 0
        ? new OrderName(text.strip(), "")
        : new OrderName(text.substring(0, colon).strip(), text.substring(colon + 1).strip());
  }

  @Override
  public String toString() {
    return parameters.isEmpty() ? family : family + ":" + parameters;
  }
}
