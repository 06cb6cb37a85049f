package dev.locus.workbench.internal.report;

import dev.locus.api.internal.Numerals;
import dev.locus.formats.internal.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Builds an HTML page that needs no other file and no network. Every string given to it is shown as
 * text: none can become markup or script.
 */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
  private static final int MAX_ROWS = 2000;
  private static final Pattern NUMBER = Pattern.compile("[-+−]?[0-9][0-9.,]*(e[-+]?[0-9]+)? ?%?");

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private boolean hasCharts;

  /** An empty page with a title. */
  public Page(String title) {
    this.title = title;
    element("h1", "", title);
  }

  public Page heading(String text) {
    return element("h2", "", text);
  }

  public Page paragraph(String text) {
    return element("p", "", text);
  }

  /** Text whose spaces and line ends are kept. */
  public Page preformatted(String text) {
    return element("pre", "", text);
  }

  /** A marked paragraph for each warning. */
  public Page warnings(List<String> warnings) {
    warnings.forEach(warning -> element("p", " class=\"warning\"", warning));
    return this;
  }

  /** A table. Columns of numbers are set flush right, and rows beyond 2,000 are only counted. */
  public Page table(List<String> header, List<List<String>> rows) {
    List<List<String>> shown = rows.subList(0, Math.min(rows.size(), MAX_ROWS));
    Set<Integer> textColumns = new HashSet<>();
    for (List<String> row : shown) {
      for (int j = 0; j < row.size(); j++) {
        if (!row.get(j).isEmpty() && !NUMBER.matcher(row.get(j)).matches()) {
          textColumns.add(j);
        }
      }
    }
    body.append("<div class=\"table\"><table>\n");
    row("th", header, textColumns);
    shown.forEach(row -> row("td", row, textColumns));
    body.append("</table></div>\n");
    return shown.size() == rows.size()
        ? this
        : paragraph("… and " + Numerals.count((long) rows.size() - shown.size(), "more row") + ".");
  }

  /** A chart across the page, or several side by side where there is room. */
  public Page chart(Chart... charts) {
    body.append("<div class=\"charts\">\n");
    for (Chart chart : charts) {
      hasCharts = true;
      body.append("<figure>");
      element("figcaption", "", chart.title());
      // Only '<' can end a script element, and JSON has it only inside strings.
      body.append("<div class=\"chart\"></div><script type=\"application/json\">")
          .append(chart.toJson().toLine().replace("<", "\\u003c"))
          .append("</script></figure>\n");
    }
    body.append("</div>\n");
    return this;
  }

  /** Saves the page, atomically. */
  public void write(Path file) {
    OutputFile.write(file, toHtml());
  }

  /** The whole page. */
  public String toHtml() {
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + ("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
        + ("<title>" + escape(title) + "</title>\n")
        + ("<style>\n" + resource("page.css") + "</style></head>\n")
        + ("<body><main>\n" + body + "</main>\n")
        + (hasCharts ? script(ECHARTS) + script("page.js") : "")
        + "</body></html>\n";
  }

  private void row(String cell, List<String> texts, Set<Integer> textColumns) {
    body.append("<tr>");
    for (int j = 0; j < texts.size(); j++) {
      element(cell, textColumns.contains(j) ? "" : " class=\"number\"", texts.get(j));
    }
    body.append("</tr>\n");
  }

  private Page element(String tag, String attributes, String text) {
    body.append('<').append(tag).append(attributes).append('>').append(escape(text));
    body.append("</").append(tag).append(">\n");
    return this;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String script(String name) {
    return "<script>\n" + resource(name) + "\n</script>\n";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
