package org.clausecheck.report.view;

import org.clausecheck.document.Words;

/** A drawing or a formula as markup. Text goes in escaped; only its callers' literals make tags. */
public final class Markup {
  private final StringBuilder markup = new StringBuilder();

  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        default -> escaped.append(Words.isUnprintable(c) ? ' ' : c);
      }
    }
    return escaped.toString();
  }

  /**
   * Adds literal markup, with each {@code {}} replaced by the next value: escaped, unless it is
   * Html.
   */
  public Markup add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int blank = template.indexOf("{}", from);
      markup
          .append(template, from, blank)
          .append(value instanceof Markup inner ? inner.markup : escape(String.valueOf(value)));
      from = blank + 2;
    }
    markup.append(template, from, template.length());
    return this;
  }

  public static Markup of(String template, Object... values) {
    return new Markup().add(template, values);
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
