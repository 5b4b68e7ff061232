package org.clausecheck.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.document.Node;
import org.clausecheck.member.MemberAndCases;

/** The members of some input, whatever its format, with what the input says of itself. */
public interface Members {
  /** Told how many rows or members are done, of how many. What it throws stops the work. */
  @FunctionalInterface
  interface Progress {
    Progress UNSEEN = (done, total) -> {};

    void reached(long done, long total);

    /** Is called often, from any thread, also while the input is read. */
    default void proceed() {}
  }

  /** The annex that it names, if it names one. */
  default Optional<Node> annex() {
    return Optional.empty();
  }

  /** The clauses to which it confines the audit, if it names any. */
  default Optional<Node> scope() {
    return Optional.empty();
  }

  /** Its overrides of the annex. */
  default Map<String, Node> parameters() {
    return Map.of();
  }

  /** Its fields for members that leave them empty. */
  default Map<String, Node> defaults() {
    return Map.of();
  }

  /** Details for the head of a report. */
  default Map<String, String> project() {
    return Map.of();
  }

  /** What was converted or skipped. */
  default List<String> notices() {
    return List.of();
  }

  /** The member of this id, with all its load cases. */
  default Optional<MemberAndCases> one(String id) {
    return all().stream().filter(member -> member.id().equals(id)).findFirst();
  }

  /** Every member with all its load cases, held in memory. */
  List<MemberAndCases> all();
}
