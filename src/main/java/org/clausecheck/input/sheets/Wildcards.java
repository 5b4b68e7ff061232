package org.clausecheck.input.sheets;

/**
 * Patterns of names, in which * stands for any text and ? for one character. Case does not count.
 */
final class Wildcards {
  private Wildcards() {}

  static boolean occurIn(String text) {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
  }

  /** Takes time in proportion to the two lengths, whatever the pattern. */
  static boolean fit(String pattern, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int i = 0; i < name.length(); ) {
      if (at < pattern.length() && pattern.charAt(at) == '*') {
        star = at++;
        resume = i;
      } else if (at < pattern.length()
          && (pattern.charAt(at) == '?' || pattern.regionMatches(true, at, name, i, 1))) {
        at++;
        i++;
      } else if (star < 0) {
        return false;
      } else {
        at = star + 1;
        i = ++resume;
      }
    }
    return pattern.chars().skip(at).allMatch(rest -> rest == '*');
  }
}
