package org.clausecheck.input;

import java.util.List;
import org.clausecheck.document.Limits;

/**
 * How to read tables.
 *
 * @param ignored the columns to leave out
 * @param onlyScheduled whether forces of a member that no schedule has are left out, not refused
 * @param mostMembers beyond this many, the input is refused
 */
public record TableOptions(List<String> ignored, boolean onlyScheduled, int mostMembers) {
  public static final TableOptions USUAL = new TableOptions(List.of(), false, Limits.MEMBERS);
}
