package dev.locus.formats.internal.table;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A filter on rows, such as {@code hours>=20}. Numbers compare as numbers and dates as dates; other
 * text can only be equal or not.
 *
 * @param column the column that it tests
 * @param operator one of = != &lt; &lt;= &gt; &gt;=
 * @param value what the cell is compared with
 * @param dayFirst whether the column writes 31/01/2024, as opposed to 01/31/2024
 */
record Condition(int column, String operator, String value, boolean dayFirst) {
  private static final Pattern FORM =
      Pattern.compile(
          "\\s*(?:`(.+)`|(.+?))\\s*(==|!=|<>|<=|>=|=|<|>)\\s*(?:'(.*)'|\"(.*)\"|(.*?))\\s*");

  static List<Condition> parse(List<String> conditions, Layout layout) {
    return conditions.stream().map(text -> parse(text, layout)).toList();
  }

  private static Condition parse(String text, Layout layout) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new BadInputException(
          "the condition '"
              + text
              + "' is not of the form COLUMN=VALUE, with one of = != < <= > >=");
    }
    int column =
        Names.find("column", Objects.toString(form.group(1), form.group(2)), layout.names());
    String operator =
        form.group(3).equals("==") ? "=" : form.group(3).equals("<>") ? "!=" : form.group(3);
    String value = Objects.toString(form.group(4), Objects.toString(form.group(5), form.group(6)));
    boolean isDate = Dates.parse(value, true).isPresent();
    if (!operator.matches("!?=") && !isDate && Spelling.POINT.read(value) == null) {
      throw new BadInputException(
          "the condition '"
              + text
              + "' needs a number, or a date such as 2014-04-07, after "
              + operator
              + "; give each condition its own --where");
    }
    return new Condition(
        column,
        operator,
        value,
        isDate
            && Dates.isDayFirst(
                layout.data().stream().map(row -> row.cell(column)).toList(),
                layout.names().get(column)));
  }

  boolean holds(RawRow row, Layout layout) {
    OptionalInt sign = compare(row, layout);
    return switch (operator) {
      case "=" -> sign.orElse(1) == 0;
      case "!=" -> sign.orElse(1) != 0;
      case "<" -> sign.orElse(0) < 0;
      case ">" -> sign.orElse(0) > 0;
      case "<=" -> sign.orElse(1) <= 0;
      default -> sign.orElse(-1) >= 0;
    };
  }

  /** How the cell compares with the value; empty if they differ and have no order. */
  private OptionalInt compare(RawRow row, Layout layout) {
    String cell = row.cell(column);
    Complex bound = Spelling.POINT.read(value);
    Complex number = bound == null ? null : layout.number(row, column);
    if (bound != null && number != null) {
      return OptionalInt.of(Double.compare(number.re(), bound.re()));
    }
    Optional<Integer> byDate =
        Dates.parse(value, dayFirst)
            .flatMap(date -> Dates.parse(cell, dayFirst).map(own -> own.compareTo(date)));
    return byDate
        .map(OptionalInt::of)
        .orElseGet(
            () ->
                Names.tidy(cell).equals(Names.tidy(value))
                    ? OptionalInt.of(0)
                    : OptionalInt.empty());
  }
}
