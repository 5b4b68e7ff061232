package org.clausecheck.input;

import java.util.List;
import java.util.Map;
import org.clausecheck.document.Limits;

/**
 * How to read tables.
 *
 * @param ignored the columns to leave out
 * @param onlyScheduled whether forces of a member that no schedule has are left out, not refused
 * @param mostMembers beyond this many, the input is refused
 * @param designValues whether the single load cases of a force table are factored already
 * @param cases patterns of combinations' names, each with a design situation or {@code skip}
 * @param encoding the code page of texts that are not Unicode; empty to have it judged
 */
public record TableOptions(
    List<String> ignored,
    boolean onlyScheduled,
    int mostMembers,
    boolean designValues,
    Map<String, String> cases,
    String encoding) {

  public static final TableOptions USUAL = new TableOptions(List.of(), false, Limits.MEMBERS);

  /** Options under which single load cases are not taken for design values. */
  public TableOptions(List<String> ignored, boolean onlyScheduled, int mostMembers) {
    this(ignored, onlyScheduled, mostMembers, false, Map.of(), "");
  }
}
