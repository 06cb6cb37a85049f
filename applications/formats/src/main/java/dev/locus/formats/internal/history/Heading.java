package dev.locus.formats.internal.history;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a column holds, judged by the words of its name. */
enum Heading {
  DATE("date\\w*|time ?stamp|^(time|days?|period)$"),
  WELL("^(npd )?(well|wellbore|well bore|zone|source)( name| id)?$"),
  WELL_CODE("^(?!.*\\btype\\b).*\\b(well|wellbore|uwi)"),
  HOURS("hours|hrs|on ?stream|uptime"),
  FLOW_KIND("flow kind"),
  TOTAL("total|commingled"),
  TRUTH("truth|true"),
  TEST("test"),
  OIL("^(?!.*\\b(ratio|gor|price|density|api|temp\\w*|pressure)\\b).*\\b(oil|qo|bopd)"),
  RATE("^(?!.*\\b(lift|inj\\w*)\\b).*\\b(rate|q|flow|production|vol|volume)"),
  /** Fluids that the separator measures along with the oil, and which therefore are no inputs. */
  FLUID(
      "^(?!.*\\b(lift|inj\\w*|temp\\w*|pressure)\\b).*\\b(oil|gas|wat|water|liquid|vol|volume|gi|wi|q[ogwl]|gor|wor|bsw)"),
  CONTROL("^(?!.*\\bdp\\b).*\\b(choke|valve|icv|opening|open|status)"),
  WELLHEAD("choke|whp|wht|thp|tht|wellhead"),
  LABEL("code|id|npdcode|year|month|index|unnamed");

  private final Pattern words;

  Heading(String words) {
    this.words = Pattern.compile("\\b(" + words + ")\\b");
  }

  /**
   * Whether a name has one of the words. Units in brackets, and the kind of separator, do not
   * count.
   */
  boolean describes(String name) {
    return words
        .matcher(
            name.replaceAll("[(\\[].*", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip())
        .find();
  }
}
