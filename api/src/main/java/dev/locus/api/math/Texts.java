package dev.locus.api.math;

import java.util.regex.Pattern;

/** The spellings that the value types share. */
final class Texts {
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");

  private Texts() {}

  /** Joins the parts; a fraction takes {@code *i}, because 1/2i would read as 1/(2i). */
  static String complex(String re, String im) {
    if (im.equals("0")) {
      return re;
    }
    String imaginary = im + (im.contains("/") ? "*i" : "i");
    return re.equals("0") ? imaginary : re + (im.startsWith("-") ? "" : "+") + imaginary;
  }

  /** A variable's name, in backquotes unless it is an identifier. */
  static String variable(String name) {
    return IDENTIFIER.matcher(name).matches() ? name : "`" + name.replace("`", "``") + "`";
  }

  /** Whether a coefficient is a sum, which needs parentheses as a factor. */
  static boolean isSum(String text) {
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean exponent =
          i > 1 && text.charAt(i - 1) == 'e' && Character.isDigit(text.charAt(i - 2));
      if ((c == '+' || c == '-') && !exponent) {
        return true;
      }
    }
    return false;
  }
}
