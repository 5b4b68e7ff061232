package org.clausecheck.result;

import java.util.List;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexDifference;

/**
 * What changes when a document is verified under a second annex.
 *
 * @param members how many were compared
 * @param invalid the members that are refused under both, and so could not be compared
 * @param scope the only clauses that were audited; empty if all were
 */
public record AnnexComparison(
    Annex first,
    Annex second,
    int members,
    List<String> invalid,
    List<Change> changes,
    List<String> scope) {

  /** A comparison of all clauses. */
  public AnnexComparison(
      Annex first, Annex second, int members, List<String> invalid, List<Change> changes) {
    this(first, second, members, invalid, changes, List.of());
  }

  /**
   * A member whose verdict or governing check changes.
   *
   * @param causes the differences between the annexes that bring the change about
   */
  public record Change(MemberResult before, MemberResult after, List<AnnexDifference> causes) {}
}
