package org.clausecheck.result;

import java.util.Map;

/**
 * A row of a comment sheet that was read back, with how it stands now. It never changes a verdict.
 *
 * @param check a check's id, or the verdict of a member that is incomplete or invalid
 * @param cells what the row says
 * @param remark why an acceptance does not hold, or why it is unverified; else empty
 */
public record Comment(
    String member, String check, Map<Column, String> cells, Standing standing, String remark) {
  /** The columns that are read back. */
  public enum Column {
    MEMBER,
    CHECK,
    UTILISATION,
    COMMENT,
    REPLY,
    DECISION,
    REASON,
    NAME,
    INPUT
  }

  /** What has become of a finding. */
  public enum Standing {
    OPEN,
    ACCEPTED,
    /** It was accepted, but for another input or a lower utilisation. */
    LAPSED,
    /** The result no longer has the finding, but the member is gone or that check was not made. */
    UNVERIFIED,
    /** The member was checked again, and no longer has the finding. */
    CLOSED;

    public boolean isGone() {
      return this == UNVERIFIED || this == CLOSED;
    }
  }

  public String cell(Column column) {
    return cells.getOrDefault(column, "");
  }
}
