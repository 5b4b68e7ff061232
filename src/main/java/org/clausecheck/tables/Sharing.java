package org.clausecheck.tables;

import java.util.List;
import java.util.Set;

/**
 * How much of a rule file counts in an edition.
 *
 * @param clause that its rules stand in there; empty to keep their own
 * @param fires whether any of its rules does
 * @param without the starts of the names of rules that do not, and the checks on which none speaks
 * @param redefined the symbols that the edition defines in their place
 */
public record Sharing(
    boolean isWhole, String clause, boolean fires, List<String> without, Set<String> redefined) {
  public static final Sharing WHOLE = new Sharing(true, "", true, List.of(), Set.of());

  public boolean fires(String rule) {
    return fires && without.stream().noneMatch(rule::startsWith);
  }
}
