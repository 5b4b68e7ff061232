package org.clausecheck.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.clausecheck.document.Node;

/** A clause of a standard. Either may be empty for a quantity that no clause defines. */
public record Citation(String standard, String clause) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** By standard, then by the numbers of the clause, table or expression. */
  public static final Comparator<Citation> IN_ORDER =
      Comparator.comparing(Citation::standard)
          .thenComparing(
              citation ->
                  DIGITS
                      .matcher(citation.clause())
                      .results()
                      .mapToInt(number -> Integer.parseInt(number.group()))
                      .toArray(),
              Arrays::compare);

  static Citation of(Node.Mapping entry, String standard) {
    return new Citation(entry.text("standard", standard), entry.text("clause", ""));
  }
}
