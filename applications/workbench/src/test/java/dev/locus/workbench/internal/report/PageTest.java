package dev.locus.workbench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)><!-- & \"";

  @Test
  void usersTextStaysText() {
    double[] values = {0, Double.NaN};
    String html =
        new Page(MARKUP)
            .heading(MARKUP)
            .paragraph(MARKUP)
            .preformatted(MARKUP)
            .warnings(List.of(MARKUP))
            .table(List.of(MARKUP), List.of(List.of(MARKUP)))
            .chart(
                new Chart(MARKUP, Axis.categories(MARKUP, List.of(MARKUP)), Axis.log(MARKUP))
                    .bars(MARKUP, values, values))
            .toHtml();
    assertThat(html.contains("<img src=x")).isFalse();
    String data =
        html.substring(html.indexOf("application/json\">") + 18, html.indexOf("</script>"));
    assertThat(data).doesNotContain("<").contains("\\u003c/script>", "[0.0, null]");
  }

  @Test
  void inlinesTheChartLibraryOnlyWhereItIsNeeded() {
    Page page = new Page("title").paragraph("text");
    assertThat(page.toHtml()).doesNotContain("<script");
    String html = page.chart(new Chart("empty", Axis.linear("x"), Axis.linear("y"))).toHtml();
    assertThat(html.length()).isGreaterThan(500_000);
    assertThat(html.contains("<script src") || html.contains("<link")).isFalse();
  }

  @Test
  void countsTheRowsOfALongTableThatItLeavesOut() {
    assertThat(
            new Page("title").table(List.of("n"), Collections.nCopies(2005, List.of("1"))).toHtml())
        .contains("and 5 more rows", "<td class=\"number\">1</td>");
  }
}
