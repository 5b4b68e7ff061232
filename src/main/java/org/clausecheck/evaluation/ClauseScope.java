package org.clausecheck.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.tables.Check;

/**
 * The clauses to which an audit is confined, each by the start of its number. With none, all are
 * audited.
 */
public record ClauseScope(List<String> clauses) {
  public static final ClauseScope ALL = new ClauseScope(List.of());

  /**
   * Reads texts that each list clauses between commas.
   *
   * @throws BadDocument for a clause in which no check stands, since a slip would audit nothing
   */
  public static ClauseScope of(List<String> texts, Supplier<Stream<Check>> known, Place asked) {
    List<String> clauses =
        texts.stream()
            .flatMap(Pattern.compile("[,;]")::splitAsStream)
            .map(Words::trim)
            .filter(clause -> !clause.isEmpty())
            .distinct()
            .toList();
    for (String clause : clauses) {
      if (known.get().noneMatch(new ClauseScope(List.of(clause))::covers)) {
        throw new BadDocument(
            asked,
            "no check stands in a clause "
                + Words.quote(clause)
                + "; name clauses as in 6.2,9.2.2");
      }
    }
    return new ClauseScope(clauses);
  }

  /** Whether a check is audited. 6.2 covers 6.2.3(3), but not 6.20. */
  boolean covers(Check check) {
    return clauses.isEmpty()
        || Arrays.stream(check.citation().clause().split(" or ", -1))
            .anyMatch(
                cited ->
                    clauses.stream()
                        .anyMatch(
                            start ->
                                cited.startsWith(start)
                                    && (cited.length() == start.length()
                                        || !Character.isDigit(cited.charAt(start.length())))));
  }
}
