package org.clausecheck.result;

import java.util.List;
import java.util.Optional;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexDifference;
import org.clausecheck.tables.Check;

/**
 * What changes when a document is verified under a second annex.
 *
 * @param members how many were compared
 * @param invalid the members that are refused under both, and so could not be compared
 * @param scope the only clauses that were audited; empty if all were
 * @param pairs every member's two results
 */
public record AnnexComparison(
    Annex first,
    Annex second,
    int members,
    List<String> invalid,
    List<Change> changes,
    List<String> scope,
    List<Pair> pairs) {

  /** A comparison of all clauses. */
  public AnnexComparison(
      Annex first, Annex second, int members, List<String> invalid, List<Change> changes) {
    this(first, second, members, invalid, changes, List.of(), List.of());
  }

  /**
   * A member whose verdict or governing check changes.
   *
   * @param causes within one edition, the differences between the annexes that bring it about
   * @param check across editions, the check that does
   * @param moved that check's utilisation, and the values behind it that differ
   */
  public record Change(
      MemberResult before,
      MemberResult after,
      List<AnnexDifference> causes,
      Optional<Check> check,
      List<Moved> moved) {
    /** A change within one edition. */
    public Change(MemberResult before, MemberResult after, List<AnnexDifference> causes) {
      this(before, after, causes, Optional.empty(), List.of());
    }
  }

  /** One member under each annex. */
  public record Pair(MemberResult before, MemberResult after) {}

  /** A value in one load case under each annex, with its unit. */
  public record Moved(String name, String before, String after) {}
}
