package org.clausecheck.report;

import java.util.List;
import java.util.stream.Stream;

/** Builds HTML. Text goes in escaped; only this class and its callers' literals make markup. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        default -> escaped.append(c < ' ' || (c >= '\u202a' && c <= '\u202e') ? ' ' : c);
      }
    }
    return escaped.toString();
  }

  /**
   * Adds literal markup, with each {@code {}} replaced by the next value: escaped, unless it is
   * Html.
   */
  Html add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int blank = template.indexOf("{}", from);
      markup
          .append(template, from, blank)
          .append(value instanceof Html inner ? inner.markup : escape(String.valueOf(value)));
      from = blank + 2;
    }
    markup.append(template, from, template.length());
    return this;
  }

  static Html of(String template, Object... values) {
    return new Html().add(template, values);
  }

  /** A table in a frame that scrolls on a narrow screen. Nothing, if there are no rows. */
  Html table(String style, List<String> headings, Stream<Html> rows) {
    List<Html> body = rows.toList();
    if (!body.isEmpty()) {
      add("<div class=\"scroll\"><table class=\"{}\"><thead><tr>", style);
      headings.forEach(heading -> add("<th scope=\"col\">{}</th>", heading));
      add("</tr></thead><tbody>");
      body.forEach(row -> add("{}\n", row));
      add("</tbody></table></div>");
    }
    return this;
  }

  /** A list under a heading. Nothing, if there are no items. */
  Html list(String style, String heading, Stream<?> items) {
    List<?> all = items.toList();
    if (!all.isEmpty()) {
      add("<section class=\"{}\"><h3>{}</h3><ul>", style, heading);
      all.forEach(item -> add("<li>{}</li>", item));
      add("</ul></section>");
    }
    return this;
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
