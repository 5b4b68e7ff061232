package org.clausecheck.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula's text, cut into numbers, names, quoted words and signs. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+((?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d++)?°?|[A-Za-z][\\w.]*+|'[^']*+'|[<>=!]=|\\S)");

  private final String text;
  private final Matcher matcher;
  private String next = "";
  private int column;

  Tokens(String text) {
    this.text = text;
    this.matcher = TOKEN.matcher(text);
    take();
  }

  /** The coming token; empty at the end. */
  String peek() {
    return next;
  }

  String take() {
    String taken = next;
    boolean found = matcher.lookingAt();
    next = found ? matcher.group(1) : "";
    column = (found ? matcher.start(1) : text.length()) + 1;
    if (found) {
      matcher.region(matcher.end(), text.length());
    }
    return taken;
  }

  boolean skip(String token) {
    if (!next.equals(token)) {
      return false;
    }
    take();
    return true;
  }

  void expect(String token) {
    if (!skip(token)) {
      throw unexpected(token.isEmpty() ? "an operator or the end" : "'" + token + "'");
    }
  }

  FormulaException unexpected(String wanted) {
    String found = next.isEmpty() ? "the end" : "'" + next + "'";
    return new FormulaException(
        "expected %s at character %d, found %s".formatted(wanted, column, found));
  }
}
